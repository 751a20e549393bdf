package kpc.teach;

import java.util.List;

/** What is to be said, before a {@link Markup} says it. Its strings are text, never markup. */
public record Document(String title, List<Block> blocks) {
  /** One piece of a document. */
  public sealed interface Block permits Heading, Paragraph, Bullets, Table, Program {}

  record Heading(String text) implements Block {}

  /** A paragraph, which opens with {@code lead} in bold unless that is empty. */
  record Paragraph(String lead, String text) implements Block {
    Paragraph(String text) {
      this("", text);
    }
  }

  record Bullets(List<Sentence> lines) implements Block {}

  /** An integer program, set as mathematics. It holds none of the user's names. */
  record Program(List<Line> lines) implements Block {}

  /** The objective or a constraint. It may be broken between any two terms. */
  record Line(String lead, List<Formula> terms, Formula tag) {}
}
