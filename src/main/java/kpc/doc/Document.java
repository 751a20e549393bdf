package kpc.doc;

import java.util.List;

/**
 * What is to be said, before a {@link Markup} says it. Its strings are text, never markup.
 *
 * @param tab what a browser's tab calls it
 */
public record Document(String title, String tab, Look look, List<Block> blocks) {
  /** How a document looks as a page of HTML. */
  public enum Look {
    /** A narrow page for prose, matrices and mathematics, in a light or a dark scheme. */
    LESSON,
    /** A wide page for tables and charts. */
    REPORT
  }

  /** A lesson. */
  public Document(String title, List<Block> blocks) {
    this(title, title, Look.LESSON, blocks);
  }

  /** Returns a report whose tab shows its title. */
  public static Document report(String title, List<Block> blocks) {
    return new Document(title, title, Look.REPORT, blocks);
  }

  /** Returns all charts. Markdown refers to each as a file, which the caller must write. */
  public List<Chart> charts() {
    return blocks.stream()
        .filter(Charts.class::isInstance)
        .flatMap(block -> ((Charts) block).charts().stream())
        .toList();
  }

  /** One piece of a document. */
  public sealed interface Block
      permits Heading, Paragraph, Verdict, Alert, Bullets, Table, Matrix, Equations, Charts {}

  /** The heading of a section, or of a part of one. */
  public record Heading(String text, boolean minor) implements Block {
    /** The heading of a section. */
    public Heading(String text) {
      this(text, false);
    }
  }

  /** A paragraph, which opens with {@code lead} in bold unless that is empty. */
  public record Paragraph(String lead, String text) implements Block {
    /** A paragraph with no lead. */
    public Paragraph(String text) {
      this("", text);
    }
  }

  /** A finding in one line. Text never wraps it, since scripts search for it. */
  public record Verdict(String text) implements Block {}

  /** What nobody may overlook, with a line for each case. */
  public record Alert(String text, List<String> cases) implements Block {}

  /** A list. */
  public record Bullets(List<Sentence> lines) implements Block {}

  /** An integer program, set as mathematics. It holds none of the user's names. */
  public record Equations(List<Equation> lines) implements Block {}

  /** The objective or a constraint. It may be broken between any two terms. */
  public record Equation(String lead, List<Formula> terms, Formula tag) {}

  /** Charts side by side. */
  public record Charts(List<Chart> charts) implements Block {}
}
