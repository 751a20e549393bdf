package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
final class SheetTable implements ItemTable {
  private final Grid grid;
  private final int[] rows;
  private final List<String> headers = new ArrayList<>();
  private int size;

  SheetTable(Grid grid, Header header) {
    this.grid = grid;
    rows = new int[grid.rows() - header.body()];
    int widest = header.row() < 0 ? 0 : grid.width(header.row());
    int narrowest = Integer.MAX_VALUE;
    for (int row = header.body(); row < grid.rows(); row++) {
      if (grid.nextFilled(row, 0) >= 0) {
        rows[size++] = row;
        widest = Math.max(widest, grid.width(row));
        narrowest = Math.min(narrowest, grid.width(row));
      }
    }
    if (size == 0) {
      throw new KpcException(
          grid.error(header.row(), 0, "no item follows this header", "put one item on each line"));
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
  }

  private SheetTable(SheetTable whole, BitSet lines) {
    grid = whole.grid;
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
      if (longer || (header < 0 && grid.width(row) < width)) {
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
                    "give every column a cell and a name; put a cell that holds the separator in"
                        + " quotes, as in \"1,5\""));
      }
    }
    errors.check();
  }

  /** Some programs leave off a line's empty last cells, but a cell may as well be lost mid-line. */
  SheetTable notingShortLines(int header, ReadLog log) {
    for (int item = 0; item < size && header >= 0; item++) {
      int cells = grid.width(rows[item]);
      if (cells < grid.width(header) && grid.nextFilled(header, cells) >= 0) {
        log.note(
            grid.locate(rows[item], 0)
                + ": this line has fewer cells than the header; in such lines the last ones are taken to be missing");
        break;
      }
    }
    return this;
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
  public Map<Integer, Column> numbers(List<Integer> columns, Errors errors) {
    List<NumberColumn> begun = new ArrayList<>();
    int marks = 0;
    for (int column : columns) {
      NumberColumn numbers = new NumberColumn(grid, rows, size, column, headers.get(column));
      marks |= numbers.mark();
      begun.add(numbers);
    }
    Map<Integer, Column> decoded = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      decoded.put(columns.get(i), begun.get(i).decode(marks, errors));
    }
    return decoded;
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
}
