package kpc.doc;

import java.util.List;

/** What is to be said, before a {@link Markup} says it. Its strings are text, never markup. */
public record Document(String title, List<Block> blocks) {
  /** One piece of a document. */
  public sealed interface Block permits Heading, Paragraph, Bullets, Matrix, Equations {}

  public record Heading(String text) implements Block {}

  /** A paragraph, which opens with {@code lead} in bold unless that is empty. */
  public record Paragraph(String lead, String text) implements Block {
    public Paragraph(String text) {
      this("", text);
    }
  }

  public record Bullets(List<Sentence> lines) implements Block {}

  /** An integer program, set as mathematics. It holds none of the user's names. */
  public record Equations(List<Equation> lines) implements Block {}

  /** The objective or a constraint. It may be broken between any two terms. */
  public record Equation(String lead, List<Formula> terms, Formula tag) {}
}
