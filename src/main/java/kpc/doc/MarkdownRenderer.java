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

  @Override
  public String title(String text) {
    return "# " + escaped(text) + "\n";
  }

  @Override
  public String heading(String text) {
    return "#" + title(text);
  }

  @Override
  public String paragraph(String lead, String text) {
    return (lead.isEmpty() ? "" : "**" + escaped(lead) + "** ") + escaped(text) + "\n";
  }

  @Override
  public String bullets(List<Sentence> lines) {
    return lines.stream()
        .map(line -> "- " + escaped(line.render(Cell::text)) + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String table(Matrix table) {
    StringBuilder text = new StringBuilder();
    if (!table.caption().isEmpty()) {
      StringJoiner legend = new StringJoiner(", ", " (", ")").setEmptyValue("");
      table.marks().forEach(mark -> legend.add(cell(Cell.word(mark.word()).marked(mark))));
      text.append("**" + escaped(table.caption()) + "**" + legend + "\n\n");
    }
    List<List<Cell>> rows = new ArrayList<>(table.rows());
    if (table.headRows() == 0) {
      rows.add(0, Collections.nCopies(table.columns(), Cell.EMPTY));
    }
    int[] widths = table.widths(cell -> Math.max(3, Printable.width(cell(cell))));
    for (int row = 0; row < rows.size(); row++) {
      StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
      StringJoiner rule = new StringJoiner(" | ", "| ", " |\n");
      for (int column = 0; column < widths.length; column++) {
        String cell = cell(rows.get(row).get(column));
        String padding = " ".repeat(widths[column] - Printable.width(cell));
        line.add(table.isNumeric(column) ? padding + cell : cell + padding);
        rule.add("-".repeat(widths[column] - 1) + (table.isNumeric(column) ? ":" : "-"));
      }
      text.append(line).append(row == 0 ? rule : "");
    }
    return text.toString();
  }

  private static String cell(Cell cell) {
    String text = cell.form() == Cell.Form.NUMBER ? cell.typeset() : escaped(cell.text().strip());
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
  public String program(Document.Equations program) {
    return "$$\n\\begin{alignedat}{3}\n" + Tex.aligned(program) + "\\end{alignedat}\n$$\n";
  }

  private static String escaped(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }
}
