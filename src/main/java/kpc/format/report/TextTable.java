package kpc.format.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kpc.text.Printable;

/** Aligned columns for a terminal. */
public final class TextTable {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with a letter for each column: l aligns it left, r right, and - hides it. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a line. */
  public TextTable add(String... cells) {
    rows.add(Arrays.stream(cells).map(Printable::of).toList());
    return this;
  }

  @Override
  public String toString() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], Printable.width(row.get(column))));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - Printable.width(cell));
        if (alignment.charAt(column) != '-') {
          line.append("  ")
              .append(alignment.charAt(column) == 'l' ? cell + padding : padding + cell);
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
