package kpc.doc;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** LaTeX that needs only the packages of a minimal installation. */
final class LatexRenderer implements Renderer {
  /** How many digits' room a table has, in small type. */
  private static final int TABLE_WIDTH = 100;

  private static final int PAGE_ROWS = 45;

  @Override
  public String whole(Document document, String body) {
    return """
        \\documentclass[a4paper]{article}
        \\usepackage[margin=20mm]{geometry}
        \\usepackage{amsmath}
        \\usepackage{colortbl}
        \\allowdisplaybreaks
        \\setlength{\\parindent}{0pt}
        \\setlength{\\parskip}{6pt}
        \\raggedright
        \\raggedbottom
        \\begin{document}

        """
        + title(document.title())
        + "\n"
        + body
        + "\n\\end{document}\n";
  }

  @Override
  public String fragment(String body) {
    return "% Needs \\usepackage{amsmath, colortbl}.\n" + body;
  }

  @Override
  public String title(String text) {
    return "\\section*{" + Tex.escaped(text) + "}\n";
  }

  @Override
  public String heading(Document.Heading heading) {
    return (heading.minor() ? "\\subsubsection*{" : "\\subsection*{")
        + Tex.escaped(heading.text())
        + "}\n";
  }

  @Override
  public String paragraph(String lead, String text) {
    return (lead.isEmpty() ? "" : "\\textbf{" + Tex.escaped(lead) + "} ")
        + Tex.escaped(text)
        + "\n";
  }

  @Override
  public String bullets(List<Sentence> lines) {
    return lines.stream()
        .map(line -> "\\item[$\\bullet$] " + line.render(LatexRenderer::cell) + "\n")
        .collect(
            Collectors.joining(
                "", "\\begin{itemize}\\setlength{\\itemsep}{0pt}\n", "\\end{itemize}\n"));
  }

  /** A tabular cannot break across pages, so a long table becomes several. */
  @Override
  public String table(Table table) {
    StringJoiner parts = new StringJoiner("\n");
    int rows = table.rows().size();
    for (int from = 0; from == 0 || from < rows; from += PAGE_ROWS) {
      parts.add(matrix(table.matrix(from, Math.min(rows, from + PAGE_ROWS))));
    }
    return parts.toString();
  }

  @Override
  public String matrix(Matrix matrix) {
    StringBuilder caption = new StringBuilder("\\textbf{" + Tex.escaped(matrix.caption()) + "}");
    for (Cell.Mark mark : matrix.marks()) {
      caption.append("\\quad\\colorbox" + colour(mark) + "{" + shaped(mark, mark.word()) + "}");
    }
    StringJoiner panels = new StringJoiner("\n");
    String above = matrix.caption().isEmpty() ? "" : caption + "\\par\\smallskip\n";
    for (Matrix panel : matrix.panels(TABLE_WIDTH, LatexRenderer::width)) {
      // The box keeps a caption on the page of its table.
      panels.add(
          "\\smallskip\\noindent\\begin{minipage}{\\linewidth}\\small\n"
              + "\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.15}\n"
              + above
              + tabular(panel)
              + "\\end{minipage}\\par\\smallskip\n");
      above = "";
    }
    return panels.toString();
  }

  /** Bold letters are wider than digits, and subscripts narrower. */
  private static int width(Cell cell) {
    int length = cell.text().codePoints().map(c -> c < 0x180 ? 1 : 10).sum();
    int brackets = cell.mark() == Cell.Mark.REMOVED ? 2 : 0;
    return 2 + brackets + (cell.form() == Cell.Form.VARIABLE ? length - 1 : length + length / 5);
  }

  private static String tabular(Matrix matrix) {
    StringBuilder tex = new StringBuilder("\\begin{tabular}{");
    for (int column = 0; column < matrix.columns(); column++) {
      tex.append(matrix.columnRules().contains(column) ? "|" : "");
      tex.append(matrix.isNumeric(column) ? 'r' : 'l');
    }
    tex.append("}\n");
    for (int row = 0; row < matrix.rows().size(); row++) {
      tex.append(matrix.rowRules().contains(row) ? "\\hline\n" : "");
      tex.append(
          matrix.rows().get(row).stream()
              .map(LatexRenderer::cell)
              .collect(Collectors.joining(" & ", "", " \\\\\n")));
    }
    return tex + "\\end{tabular}\n";
  }

  private static String cell(Cell cell) {
    String content =
        switch (cell.form()) {
          case WORD -> Tex.escaped(cell.text());
          case NUMBER -> Tex.escaped(cell.typeset());
          case VARIABLE -> "$" + Formula.variable(cell).tex() + "$";
        };
    return cell.mark() == Cell.Mark.NONE
        ? content
        : "\\cellcolor" + colour(cell.mark()) + shaped(cell.mark(), content);
  }

  /** The shapes tell the marks apart in black and white. */
  private static String shaped(Cell.Mark mark, String tex) {
    return switch (mark) {
      case NONE -> tex;
      case NEW -> "\\textbf{" + tex + "}";
      case CHANGED -> "\\textit{" + tex + "}";
      case REMOVED -> "(" + tex + ")";
    };
  }

  private static String colour(Cell.Mark mark) {
    return switch (mark) {
      case NONE -> "[rgb]{1,1,1}";
      case NEW -> "[rgb]{.84,.95,.86}";
      case CHANGED -> "[rgb]{1,.94,.74}";
      case REMOVED -> "[rgb]{1,.87,.86}";
    };
  }

  @Override
  public String equations(Document.Equations program) {
    return "\\begin{alignat*}{3}\n" + Tex.aligned(program) + "\\end{alignat*}\n";
  }
}
