package kpc.experiment.report;

import java.util.List;

/** A part of the report. All its text is plain; each format escapes it in its own way. */
sealed interface Block {
  record Heading(int level, String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** What nobody may overlook, with a line for each case. */
  record Alert(String text, List<String> cases) implements Block {}

  /**
   * Rows of cells under a header.
   *
   * @param alignment l or r for each column
   */
  record Table(String alignment, List<String> header, List<List<String>> rows) implements Block {}

  /** Plots side by side. */
  record Figures(List<Figure> figures) implements Block {}

  /** A plot, whose name is that of its file. */
  record Figure(String name, String caption, String svg) {
    String file() {
      return "plots/" + name + ".svg";
    }
  }
}
