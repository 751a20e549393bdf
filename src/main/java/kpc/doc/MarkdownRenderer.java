package kpc.doc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kpc.text.Printable;

/** Markdown with GitHub's tables, and mathematics between dollar signs. */
final class MarkdownRenderer implements Renderer {
  /** An underscore inside a word is no markup; the last three would make links and emoji. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|~&$#]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|@|:(?=\\S)|(?<=www)\\.");

  /** What would start a list, or underline a heading. */
  private static final Pattern OPENING = Pattern.compile("^([0-9]*)([-+.)=])");

  @Override
  public String title(String text) {
    return "# " + escaped(text) + "\n";
  }

  @Override
  public String heading(Document.Heading heading) {
    return (heading.minor() ? "##" : "#") + title(heading.text());
  }

  @Override
  public String paragraph(String lead, String text) {
    return (lead.isEmpty() ? line(text) : "**" + escaped(lead) + "** " + escaped(text)) + "\n";
  }

  @Override
  public String bullets(List<Sentence> lines) {
    return lines.stream()
        .map(line -> "- " + line(line.render(Cell::text)) + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String alert(Document.Alert alert) {
    return alert.cases().stream()
        .map(each -> "> - " + line(each) + "\n")
        .collect(Collectors.joining("", "> **" + escaped(alert.text()) + "**\n", ""));
  }

  @Override
  public String charts(List<Chart> charts) {
    return charts.stream()
        .map(chart -> "![" + escaped(chart.title()) + "](" + chart.file() + ")\n")
        .collect(Collectors.joining());
  }

  @Override
  public String table(Table table) {
    return (table.caption().isEmpty() ? "" : paragraph("", table.caption()) + "\n")
        + row(table.header())
        + "|"
        + table.alignment().replace("l", "---|").replace("r", "--:|")
        + "\n"
        + table.rows().stream().map(MarkdownRenderer::row).collect(Collectors.joining());
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(MarkdownRenderer::escaped)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  @Override
  public String matrix(Matrix matrix) {
    StringBuilder text = new StringBuilder();
    if (!matrix.caption().isEmpty()) {
      StringJoiner legend = new StringJoiner(", ", " (", ")").setEmptyValue("");
      matrix.marks().forEach(mark -> legend.add(cell(Cell.word(mark.word()).marked(mark))));
      text.append("**" + escaped(matrix.caption()) + "**" + legend + "\n\n");
    }
    List<List<Cell>> rows = new ArrayList<>(matrix.rows());
    if (matrix.headRows() == 0) {
      rows.add(0, Collections.nCopies(matrix.columns(), Cell.EMPTY));
    }
    int[] widths = matrix.widths(cell -> Math.max(3, Printable.width(cell(cell))));
    for (int row = 0; row < rows.size(); row++) {
      StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
      StringJoiner rule = new StringJoiner(" | ", "| ", " |\n");
      for (int column = 0; column < widths.length; column++) {
        String cell = cell(rows.get(row).get(column));
        String padding = " ".repeat(widths[column] - Printable.width(cell));
        line.add(matrix.isNumeric(column) ? padding + cell : cell + padding);
        rule.add("-".repeat(widths[column] - 1) + (matrix.isNumeric(column) ? ":" : "-"));
      }
      text.append(line).append(row == 0 ? rule : "");
    }
    return text.toString();
  }

  private static String cell(Cell cell) {
    String text = escaped(cell.form() == Cell.Form.NUMBER ? cell.typeset() : cell.text().strip());
    String mark =
        switch (cell.mark()) {
          case NONE -> "";
          case NEW -> "**";
          case CHANGED -> "*";
          case REMOVED -> "~~";
        };
    return text.isEmpty() ? "" : mark + text + mark;
  }

  @Override
  public String equations(Document.Equations program) {
    return "$$\n\\begin{alignedat}{3}\n" + Tex.aligned(program) + "\\end{alignedat}\n$$\n";
  }

  private static String line(String text) {
    return OPENING.matcher(escaped(text).strip()).replaceFirst("$1\\\\$2");
  }

  private static String escaped(String text) {
    return SPECIAL.matcher(Printable.of(text)).replaceAll("\\\\$0");
  }
}
