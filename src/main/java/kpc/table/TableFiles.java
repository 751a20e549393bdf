package kpc.table;

import java.util.List;
import java.util.Set;
import kpc.model.KpcException;
import kpc.text.Input;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the table in a CSV, TSV or xlsx file. */
public final class TableFiles {
  private TableFiles() {}

  /** Returns whether most of a text's first lines have the same delimiter. */
  public static boolean isDelimited(Source source) {
    return new Delimiters(source).isRegular();
  }

  /** Returns whether a cell is a number in any of the forms that spreadsheets show. */
  public static boolean isNumber(String cell) {
    return ShownNumber.of(cell) != null;
  }

  /**
   * Reads a table.
   *
   * @param sheet the sheet of a workbook, or null for the one that has the wanted columns
   * @param wanted the columns that the model surely names, by which the header is told from a title
   * @param perhaps the model's other words, each of which may be a column, an item or a text value
   */
  public static ItemTable read(
      Input input, @Nullable String sheet, Set<String> wanted, Set<String> perhaps, ReadLog log) {
    if (input.isZip()) {
      return fromWorkbook(input, sheet, wanted, log);
    }
    if (sheet != null) {
      throw new KpcException(
          "'" + input.name() + "' is no xlsx workbook, and so has no sheets", "leave out 'sheet'");
    }
    Source source = input.text(log);
    Delimiters delimiters = new Delimiters(source);
    Grid grid = new CsvCells(source, delimiters.best()).read();
    int first = delimiters.isDeclared() ? 1 : 0;
    if (isEmpty(grid, first)) {
      throw empty(input);
    }
    Header header = Header.find(grid, first, wanted);
    return new SheetTable(grid, header).notingShortLines(header.row(), log);
  }

  private static ItemTable fromWorkbook(
      Input input, @Nullable String sheet, Set<String> wanted, ReadLog log) {
    List<Workbook.Page> pages = new Workbook(input).pages(sheet);
    pages.removeIf(page -> isEmpty(page.grid(), 0));
    if (pages.isEmpty()) {
      throw empty(input);
    }
    List<Workbook.Page> fitting =
        pages.stream().filter(page -> Header.find(page.grid(), 0, wanted).fits()).toList();
    if (pages.size() > 1 && fitting.size() != 1) {
      List<String> names =
          (fitting.isEmpty() ? pages : fitting).stream().map(Workbook.Page::name).toList();
      throw new KpcException(
          (fitting.isEmpty()
                  ? "no sheet of '" + input.name() + "' has all the model's columns: "
                  : "'" + input.name() + "' has several sheets that may be meant: ")
              + Spelling.listed(names),
          "name one in a .kp file, as in: table from \""
              + input.name()
              + "\" sheet \""
              + names.get(0)
              + "\"");
    }
    Workbook.Page page = (fitting.isEmpty() ? pages : fitting).get(0);
    if (page.hiddenRows() > 0) {
      log.note(
          input.name() + ": the hidden rows of '" + page.name() + "' are read like the others");
    }
    return new SheetTable(page.grid(), Header.find(page.grid(), 0, wanted));
  }

  private static boolean isEmpty(Grid grid, int first) {
    for (int row = first; row < grid.rows(); row++) {
      if (grid.nextFilled(row, 0) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static KpcException empty(Input input) {
    return new KpcException(
        "the table in '" + input.name() + "' is empty",
        "it needs a header, and one item on each line");
  }
}
