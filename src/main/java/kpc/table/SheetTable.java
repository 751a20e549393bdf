package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kpc.model.Column;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.model.Names;
import kpc.text.Errors;
import kpc.text.Limits;
import kpc.text.ReadLog;

/** The table on a sheet: the rows below its header that are not empty. */
final class SheetTable extends ItemTable {
  private final Grid grid;
  private final int[] rows;
  private final List<String> headers = new ArrayList<>();
  private final ReadLog log;

  /** The model's words that leave out a column's unit, each with that column. */
  private final Map<String, List<Integer>> withoutUnits;

  private int size;
  private boolean hasNotedPoint;

  SheetTable(Grid grid, Header header, Wanted wanted, ReadLog log) {
    this.grid = grid;
    this.log = log;
    rows = new int[grid.rows() - header.body()];
    int widest = header.row() < 0 ? 0 : grid.width(header.row());
    int narrowest = Integer.MAX_VALUE;
    for (int row = afterUnits(header), end = beforeFence(header); row < end; row++) {
      if (grid.nextFilled(row, 0) >= 0) {
        rows[size++] = row;
        widest = Math.max(widest, grid.width(row));
        narrowest = Math.min(narrowest, grid.width(row));
      }
    }
    if (size == 0) {
      throw new KpcException(
          grid.error(
              Math.max(0, header.row()),
              0,
              "no item follows this header",
              "put one item on each line"));
    }
    if (size > Limits.ITEMS) {
      throw new KpcException("the table has more than 50 million items", "that is the limit");
    }
    if (grid.delimiter() != 0 && (narrowest < widest || header.row() >= 0)) {
      checkWidths(header.row(), narrowest == widest);
    }
    for (int column = 0; column < widest; column++) {
      String name = header.row() < 0 ? "" : ItemTable.oneLine(grid.text(header.row(), column));
      checkName(header.row(), column, name.getBytes(UTF_8).length);
      headers.add(name);
    }
    nameByLetters();
    withoutUnits = withoutUnits(wanted);
    noteShape(header.row(), wanted);
  }

  /** Returns the row of the first item, which is a later one if a line of units comes first. */
  private int afterUnits(Header header) {
    List<Integer> top = grid.filledRows(header.body(), 20);
    if (header.row() < 0
        || top.size() < 2
        || !Units.areIn(grid, top.get(0), top.subList(1, top.size()))) {
      return header.body();
    }
    noteAt(
        top.get(0),
        0,
        log,
        "this " + (grid.isTurned() ? "column" : "line") + " gives units, and is left out");
    return top.get(1);
  }

  /** Returns the row after the table, which in text copied from a chat is the one with ```. */
  private int beforeFence(Header header) {
    int last = grid.rows() - 1;
    while (last > header.body() && grid.nextFilled(last, 0) < 0) {
      last--;
    }
    return last > header.body() && grid.filled(last) == 1 && grid.text(last, 0).equals("```")
        ? last
        : grid.rows();
  }

  /** The word "count" has a meaning of its own, which only a column of just that name replaces. */
  private Map<String, List<Integer>> withoutUnits(Wanted wanted) {
    Map<String, List<Integer>> columns = new HashMap<>();
    for (int column = 0; column < headers.size(); column++) {
      String word = Units.without(ItemTable.key(headers.get(column)));
      if (wanted.has(word) && !word.equals("count")) {
        columns.put(word, columns.containsKey(word) ? List.of() : List.of(column));
      }
    }
    return columns;
  }

  @Override
  public List<Integer> columnsNamed(String name) {
    List<Integer> exact = super.columnsNamed(name);
    return exact.isEmpty() ? withoutUnits.getOrDefault(ItemTable.key(name), exact) : exact;
  }

  private void noteShape(int header, Wanted wanted) {
    if (grid.isTurned()) {
      log.note(
          grid.locate(header, 0).file()
              + ": the items run across the columns, so each row is read as a column");
    } else if (header >= 0 && grid.delimiter() != 0) {
      noteShortLines(header);
    } else if (grid.delimiter() == ','
        && headers.size() == 2
        && !wanted.has("b")
        && mayBeDecimals()) {
      noteAt(
          rows[0],
          0,
          log,
          "the comma separates two columns; if it is a decimal mark, write a point");
    }
  }

  private boolean mayBeDecimals() {
    int end = end(0, 0, start(0, 0));
    return start(0, 1) == end + 1 && ShownNumber.isNumber(cell(0, 0) + "," + cell(0, 1));
  }

  private SheetTable(SheetTable whole, BitSet lines) {
    grid = whole.grid;
    log = whole.log;
    withoutUnits = whole.withoutUnits;
    headers.addAll(whole.headers);
    rows = new int[lines.cardinality()];
    for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
      rows[size++] = whole.rows[line];
    }
  }

  /** A stray delimiter shifts the cells after it, which would then be read as other columns. */
  private void checkWidths(int header, boolean even) {
    int model = header < 0 ? rows[0] : header;
    Errors errors = new Errors();
    for (int item = 0; item < size; item++) {
      int row = rows[item];
      int width = grid.width(model);
      boolean longer = grid.width(row) > width && (!even || grid.nextFilled(row, width) >= 0);
      if (longer || ((header < 0 || grid.delimiter() == ' ') && grid.width(row) < width)) {
        errors.add(
            () ->
                grid.error(
                    row,
                    width,
                    "this line has "
                        + grid.width(row)
                        + (grid.width(row) == 1 ? " cell" : " cells")
                        + (header < 0 ? ", but the first has " : ", but the header has ")
                        + width,
                    grid.delimiter() == ' '
                        ? "give every column a cell, and put a name that has blanks in quotes"
                        : "give every column a cell and a name; put a cell that holds the separator in"
                            + " quotes, as in \"1,5\""));
      }
    }
    errors.check();
  }

  /** Some programs leave off a line's empty last cells, but a cell may as well be lost mid-line. */
  private void noteShortLines(int header) {
    for (int item = 0; item < size; item++) {
      int cells = grid.width(rows[item]);
      if (cells < grid.width(header) && grid.nextFilled(header, cells) >= 0) {
        log.note(
            grid.locate(rows[item], 0),
            /* needsColumn= */ true,
            "this line has fewer cells than the header; in such lines the last ones are taken to be missing");
        break;
      }
    }
  }

  private void nameByLetters() {
    Set<String> taken = new HashSet<>();
    for (String name : headers) {
      taken.add(ItemTable.key(name));
    }
    BitSet filled = new BitSet();
    for (int item = 0; item < size && taken.contains(""); item++) {
      for (int column = filled.nextClearBit(0); column < grid.width(rows[item]); column++) {
        filled.set(column, filled.get(column) || !grid.isEmpty(rows[item], column));
      }
    }
    for (int column = 0; column < headers.size(); column++) {
      if (headers.get(column).isEmpty()
          && filled.get(column)
          && !taken.contains(ItemTable.key(Grid.letter(column)))) {
        headers.set(column, Grid.letter(column));
      }
    }
  }

  private void checkName(int row, int column, int bytes) {
    if (bytes > Limits.NAME_BYTES) {
      throw new KpcException(Limits.nameTooLong().at(grid.locate(row, column)));
    }
  }

  @Override
  public List<String> headers() {
    return headers;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Map<Integer, Column> numbers(
      List<Integer> columns, Map<Integer, BitSet> gaps, Errors errors) {
    List<NumberColumn> begun = new ArrayList<>();
    int marks = 0;
    for (int column : columns) {
      NumberColumn numbers = new NumberColumn(grid, rows, size, column, headers.get(column));
      marks |= numbers.mark();
      begun.add(numbers);
    }
    Map<Integer, Column> decoded = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      decoded.put(columns.get(i), begun.get(i).decode(marks, gaps.get(columns.get(i)), errors));
      notePoint(begun.get(i).doubtfulPoint(marks), columns.get(i));
    }
    return decoded;
  }

  private void notePoint(int row, int column) {
    if (row >= 0 && !hasNotedPoint) {
      hasNotedPoint = true;
      noteAt(
          row,
          column,
          log,
          "'"
              + grid.text(row, column)
              + "' in column '"
              + headers.get(column)
              + "' is read as a decimal; if the point marks thousands, save the table without such points");
    }
  }

  @Override
  public Names names(int column) {
    Names.Builder names = new Names.Builder();
    for (int item = 0; item < size; item++) {
      int start = grid.start(rows[item], column);
      int end = grid.end(rows[item], column, start);
      checkName(rows[item], column, end - start);
      names.add(grid.bytes(), start, end);
    }
    return names.build();
  }

  @Override
  public String cell(int item, int column) {
    return grid.text(rows[item], column);
  }

  @Override
  public boolean repeats(int item, int column) {
    int start = grid.start(rows[item], column);
    int above = grid.start(rows[item - 1], column);
    return Arrays.equals(
        grid.bytes(),
        start,
        grid.end(rows[item], column, start),
        grid.bytes(),
        above,
        grid.end(rows[item - 1], column, above));
  }

  @Override
  public Location locate(int item, int column) {
    return grid.locate(rows[item], column);
  }

  @Override
  public ItemTable keep(BitSet lines) {
    return lines.cardinality() == size ? this : new SheetTable(this, lines);
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  byte[] bytes() {
    return grid.bytes();
  }

  @Override
  int start(int item, int column) {
    return grid.start(rows[item], column);
  }

  @Override
  int end(int item, int column, int start) {
    return grid.end(rows[item], column, start);
  }

  /**
   * A workbook's grid has no empty rows, and a quoted cell of a CSV file may take several lines.
   */
  @Override
  boolean followsGap(int item) {
    return item > 0
        && (rows[item] > rows[item - 1] + 1
            || (grid.delimiter() == 0 && grid.line(rows[item]) > grid.line(rows[item - 1]) + 1));
  }

  @Override
  BitSet formulaLines() {
    BitSet lines = new BitSet();
    for (int item = 0; grid.hasFormulas() && item < size; item++) {
      lines.set(item, grid.hasColumnFormula(rows[item]));
    }
    return lines;
  }

  @Override
  boolean favoursCommas() {
    return grid.delimiter() == ';';
  }

  @Override
  void note(int item, int column, String text, ReadLog notes) {
    noteAt(rows[item], column, notes, text);
  }

  /** In a table that was turned, all items share their lines of the file. */
  private void noteAt(int row, int column, ReadLog notes, String text) {
    notes.note(grid.locate(row, column), grid.isTurned(), text);
  }
}
