package kpc.doc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A grid of cells with ruled lines and marks, such as a model's numbers. A narrow page cuts it into
 * panels.
 *
 * @param headRows how many rows at the top name the columns
 * @param headColumns how many columns at the left name the rows
 * @param rowRules the rows that have a line above them
 * @param columnRules the columns that have a line to their left
 */
public record Matrix(
    String caption,
    List<List<Cell>> rows,
    int headRows,
    int headColumns,
    Set<Integer> rowRules,
    Set<Integer> columnRules)
    implements Document.Block {

  /** Returns a table with one row of headings, and no other lines. */
  public static Matrix plain(List<String> headings, List<List<Cell>> body) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(headings.stream().map(Cell::word).toList());
    rows.addAll(body);
    return new Matrix("", rows, 1, 0, Set.of(1), Set.of());
  }

  public int columns() {
    return rows.get(0).size();
  }

  public List<Cell> column(int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  /** Columns of numbers align to the right. */
  boolean isNumeric(int column) {
    return column(column).stream()
        .anyMatch(cell -> cell.form() == Cell.Form.NUMBER && !cell.equals(Cell.GAP));
  }

  /** Returns the marks in use, for a legend. */
  List<Cell.Mark> marks() {
    return rows.stream()
        .flatMap(List::stream)
        .map(Cell::mark)
        .filter(mark -> mark != Cell.Mark.NONE)
        .distinct()
        .sorted()
        .toList();
  }

  public Matrix transposed() {
    List<List<Cell>> turned = IntStream.range(0, columns()).mapToObj(this::column).toList();
    return new Matrix(caption, turned, headColumns, headRows, columnRules, rowRules);
  }

  /** Cuts the table into parts that fit a width, each of which repeats the naming columns. */
  List<Matrix> panels(int width, ToIntFunction<Cell> measure) {
    int[] widths = widths(measure);
    int room = width - Arrays.stream(widths, 0, headColumns).sum();
    int needed = Arrays.stream(widths, headColumns, widths.length).sum();
    // Even parts, so that the last is not a lone column.
    int share = needed / Math.max(1, (needed + room - 1) / Math.max(1, room));
    boolean grouped =
        IntStream.range(headColumns + 1, widths.length)
            .anyMatch(column -> groupWidth(column, widths) > 0);
    List<Matrix> panels = new ArrayList<>();
    int from = headColumns;
    int used = 0;
    for (int column = headColumns; column < widths.length; column++) {
      int group = groupWidth(column, widths);
      boolean cut = group > 0 ? group <= room && used + group > room : !grouped && used >= share;
      if (column > from && needed > room && (cut || used + widths[column] > room)) {
        panels.add(part(from, column));
        from = column;
        used = 0;
      }
      used += widths[column];
    }
    panels.add(part(from, widths.length));
    return panels;
  }

  /** Returns the width of the group that starts at a column, or 0. The last one has the bounds. */
  private int groupWidth(int column, int[] widths) {
    if (!columnRules.contains(column) || column == widths.length - 1) {
      return 0;
    }
    int end = column + 1;
    while (end < widths.length && (!columnRules.contains(end) || end == widths.length - 1)) {
      end++;
    }
    return Arrays.stream(widths, column, end).sum();
  }

  int[] widths(ToIntFunction<Cell> measure) {
    return IntStream.range(0, columns())
        .map(column -> column(column).stream().mapToInt(measure).max().orElse(0))
        .toArray();
  }

  private Matrix part(int from, int to) {
    List<Integer> kept =
        IntStream.concat(IntStream.range(0, headColumns), IntStream.range(from, to))
            .boxed()
            .toList();
    Set<Integer> rules = new HashSet<>();
    for (int column = 1; column < kept.size(); column++) {
      if (columnRules.contains(column == headColumns ? column : kept.get(column))) {
        rules.add(column);
      }
    }
    List<List<Cell>> cut = rows.stream().map(row -> kept.stream().map(row::get).toList()).toList();
    return new Matrix(caption, cut, headRows, headColumns, rowRules, rules);
  }
}
