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
  public String heading(Document.Heading heading) {
    return underlined(heading.text(), heading.minor() ? "." : "-");
  }

  private String underlined(String text, String line) {
    String plain = arrows(text);
    return styled(BOLD, plain) + "\n" + line.repeat(Printable.width(plain)) + "\n";
  }

  @Override
  public String paragraph(String lead, String text) {
    String lines = wrapped("", (lead + " " + text).strip());
    return styled(BOLD, Printable.of(lead)) + lines.substring(lead.length());
  }

  @Override
  public String bullets(List<Sentence> lines) {
    return lines.stream()
        .map(line -> wrapped("  - ", line.render(Cell::text)))
        .collect(Collectors.joining());
  }

  @Override
  public String verdict(String text) {
    return Printable.of(text) + "\n";
  }

  @Override
  public String table(Table table) {
    List<List<String>> lines = table.lines();
    int[] widths = new int[table.header().size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], Printable.width(Printable.of(line.get(column))));
      }
    }
    StringBuilder text =
        new StringBuilder(table.caption().isEmpty() ? "" : verdict(table.caption()));
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = Printable.of(cells.get(column));
        String padding = " ".repeat(widths[column] - Printable.width(cell));
        line.append("  ").append(table.isNumeric(column) ? padding + cell : cell + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  @Override
  public String matrix(Matrix matrix) {
    StringJoiner panels = new StringJoiner("\n");
    int bars = matrix.columnRules().size();
    for (Matrix panel : matrix.panels(TABLE_WIDTH - Math.min(bars, 12), cell -> width(cell) + 1)) {
      panels.add(grid(panel));
    }
    String legend =
        matrix.marks().stream()
            .map(mark -> coloured(Cell.word(mark.word()).marked(mark)).strip())
            .collect(Collectors.joining(" "));
    String caption = (styled(BOLD, Printable.of(matrix.caption())) + "    " + legend).strip();
    return (caption.isEmpty() ? "" : caption + "\n") + panels;
  }

  private String grid(Matrix matrix) {
    int[] widths = matrix.widths(TextRenderer::width);
    StringBuilder rule = new StringBuilder(" ");
    for (int column = 0; column < widths.length; column++) {
      rule.append(matrix.columnRules().contains(column) ? "+-" : column == 0 ? " " : "-");
      rule.append("-".repeat(widths[column]));
    }
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < matrix.rows().size(); row++) {
      if (matrix.rowRules().contains(row)) {
        text.append(rule).append('\n');
      }
      StringBuilder line = new StringBuilder(" ");
      for (int column = 0; column < widths.length; column++) {
        Cell cell = matrix.rows().get(row).get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(matrix.columnRules().contains(column) ? "| " : " ");
        line.append(matrix.isNumeric(column) ? padding + coloured(cell) : coloured(cell) + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A terminal has no mathematics of its own, and TeX is what its users read most easily. */
  @Override
  public String equations(Document.Equations program) {
    return Tex.aligned(program);
  }

  /** Every cell ends in a sign or a blank, which keeps digits under digits. */
  private static String signed(Cell cell) {
    String text = Printable.of(cell.text());
    return switch (cell.mark()) {
      case NONE -> text + " ";
      case NEW -> "[" + text + "]";
      case CHANGED -> text + "*";
      case REMOVED -> "(" + text + ")";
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
    return Printable.of(text).replace("→", "->");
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
