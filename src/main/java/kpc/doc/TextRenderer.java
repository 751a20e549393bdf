package kpc.doc;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import kpc.doc.Cell.Mark;
import kpc.text.Printable;

/** Text for a terminal. Changes are marked by signs, so colour only adds to them. */
record TextRenderer(boolean colour) implements Renderer {
  private static final int PROSE_WIDTH = 88;
  private static final int TABLE_WIDTH = 104;
  private static final String BOLD = "1";

  @Override
  public String title(String text) {
    return underlined(text, "=");
  }

  @Override
  public String heading(String text) {
    return underlined(text, "-");
  }

  private String underlined(String text, String line) {
    String plain = arrows(text);
    return styled(BOLD, plain) + "\n" + line.repeat(Printable.width(plain)) + "\n";
  }

  @Override
  public String paragraph(String lead, String text) {
    String lines = wrapped("", (lead + " " + text).strip());
    return styled(BOLD, lead) + lines.substring(lead.length());
  }

  @Override
  public String bullets(List<Sentence> lines) {
    return lines.stream()
        .map(line -> wrapped("  - ", line.render(Cell::text)))
        .collect(Collectors.joining());
  }

  @Override
  public String table(Matrix table) {
    StringJoiner panels = new StringJoiner("\n");
    int bars = table.columnRules().size();
    for (Matrix panel : table.panels(TABLE_WIDTH - Math.min(bars, 12), cell -> width(cell) + 1)) {
      panels.add(grid(panel));
    }
    String legend =
        table.marks().stream()
            .map(mark -> coloured(Cell.word(mark.word()).marked(mark)).strip())
            .collect(Collectors.joining(" "));
    String caption = (styled(BOLD, table.caption()) + "    " + legend).strip();
    return (caption.isEmpty() ? "" : caption + "\n") + panels;
  }

  private String grid(Matrix table) {
    int[] widths = table.widths(TextRenderer::width);
    StringBuilder rule = new StringBuilder(" ");
    for (int column = 0; column < widths.length; column++) {
      rule.append(table.columnRules().contains(column) ? "+-" : column == 0 ? " " : "-");
      rule.append("-".repeat(widths[column]));
    }
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < table.rows().size(); row++) {
      if (table.rowRules().contains(row)) {
        text.append(rule).append('\n');
      }
      StringBuilder line = new StringBuilder(" ");
      for (int column = 0; column < widths.length; column++) {
        Cell cell = table.rows().get(row).get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(table.columnRules().contains(column) ? "| " : " ");
        line.append(table.isNumeric(column) ? padding + coloured(cell) : coloured(cell) + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A terminal has no mathematics of its own, and TeX is what its users read most easily. */
  @Override
  public String program(Document.Equations program) {
    return Tex.aligned(program);
  }

  /** Every cell ends in a sign or a blank, which keeps digits under digits. */
  private static String signed(Cell cell) {
    return switch (cell.mark()) {
      case NONE -> cell.text() + " ";
      case NEW -> "[" + cell.text() + "]";
      case CHANGED -> cell.text() + "*";
      case REMOVED -> "(" + cell.text() + ")";
    };
  }

  private static int width(Cell cell) {
    return Printable.width(signed(cell));
  }

  private String coloured(Cell cell) {
    Mark mark = cell.mark();
    String code = mark == Mark.NEW ? "32" : mark == Mark.CHANGED ? "33" : "31";
    return mark == Mark.NONE ? signed(cell) : styled(code, signed(cell));
  }

  private String styled(String code, String text) {
    return colour && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  private static String arrows(String text) {
    return text.replace("→", "->");
  }

  private static String wrapped(String marker, String text) {
    StringBuilder lines = new StringBuilder(marker);
    int used = 0;
    for (String word : arrows(text).split(" ", -1)) {
      if (used > 0 && marker.length() + used + 1 + Printable.width(word) > PROSE_WIDTH) {
        lines.append('\n').append(" ".repeat(marker.length()));
        used = 0;
      } else if (used > 0) {
        lines.append(' ');
        used++;
      }
      lines.append(word);
      used += Printable.width(word);
    }
    return lines + "\n";
  }
}
