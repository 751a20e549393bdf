package kpc.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Records under a header, one to a line. Numbers with marks and ruled lines make a {@link Matrix}.
 *
 * @param caption what stands above the table, unless it is empty
 * @param alignment a letter for each column: l aligns it to the left, r to the right
 */
public record Table(String caption, String alignment, List<String> header, List<List<String>> rows)
    implements Document.Block {
  /** A table with no caption. */
  public Table(String alignment, List<String> header, List<List<String>> rows) {
    this("", alignment, header, rows);
  }

  /** Returns this table less the column with some heading, if {@code unused} holds. */
  public Table without(String heading, boolean unused) {
    if (!unused) {
      return this;
    }
    int column = header.indexOf(heading);
    List<List<String>> narrower = new ArrayList<>(rows.size());
    for (List<String> row : rows) {
      narrower.add(without(row, column));
    }
    String letters = alignment.substring(0, column) + alignment.substring(column + 1);
    return new Table(caption, letters, without(header, column), narrower);
  }

  private static List<String> without(List<String> cells, int column) {
    List<String> rest = new ArrayList<>(cells);
    rest.remove(column);
    return rest;
  }

  boolean isNumeric(int column) {
    return alignment.charAt(column) == 'r';
  }

  /** Returns the header, then the rows. */
  List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>(List.of(header));
    lines.addAll(rows);
    return lines;
  }

  /** Returns some of the rows as a matrix. */
  Matrix matrix(int from, int to) {
    List<List<Cell>> cells = new ArrayList<>(List.of(header.stream().map(Cell::word).toList()));
    for (List<String> row : rows.subList(from, to)) {
      List<Cell> line = new ArrayList<>();
      for (String text : row) {
        Cell.Form form = isNumeric(line.size()) ? Cell.Form.NUMBER : Cell.Form.WORD;
        line.add(new Cell(text, form, Cell.Mark.NONE));
      }
      cells.add(line);
    }
    return new Matrix(from == 0 ? caption : "", cells, 1, 1, Set.of(1), Set.of());
  }
}
