package kpc.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kpc.model.KpcException;
import kpc.text.Input;
import kpc.text.Limits;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the table in a file: CSV, TSV, xlsx, Markdown, or text with blanks between the cells. */
public final class TableFiles {
  private TableFiles() {}

  /** Returns whether most of a text's first lines have the same delimiter. */
  public static boolean isDelimited(Source source) {
    return new Delimiters(source).isRegular() || PipeCells.hasRule(source);
  }

  /** Returns whether a text looks like a header and items with blanks between their cells. */
  public static boolean hasWordsAboveNumbers(Source source) {
    return BlankCells.hasWordsAboveNumbers(source);
  }

  /** Returns whether a cell is a number in any of the forms that spreadsheets show. */
  public static boolean isNumber(String cell) {
    return ShownNumber.isNumber(cell);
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
    Wanted words = Wanted.of(wanted, perhaps);
    if (input.isZip()) {
      return fromWorkbook(input, sheet, words, log).table(words, log);
    }
    if (sheet != null) {
      throw new KpcException(
          "'" + input.name() + "' is no xlsx workbook, and so has no sheets", "leave out 'sheet'");
    }
    input.text(log);
    return fromText(input, words).table(words, log);
  }

  /** Returns the names of a workbook's visible sheets that hold something. */
  public static List<String> sheets(Input workbook) {
    return new Workbook(workbook).pages(null).stream().map(Workbook.Page::name).toList();
  }

  /** Tries the likeliest separator first, and takes the first that shows the model's columns. */
  private static Reading fromText(Input input, Wanted wanted) {
    Source source = input.text();
    Limits.checkLines(source.span(0, source.bytes().length));
    Reading drawn = PipeCells.hasRule(source) ? withBars(input, wanted) : null;
    if (drawn != null) {
      return drawn;
    }
    Delimiters delimiters = new Delimiters(source);
    boolean isCsv = input.name().toLowerCase(Locale.ROOT).replace(".gz", "").endsWith(".csv");
    Reading delimited;
    try {
      delimited = delimiters.isRegular() || isCsv ? delimited(input, delimiters, wanted) : null;
    } catch (KpcException badQuotes) {
      // The commas may have been decimal marks, between blanks and quoted names.
      Reading blanks = withBlanks(source, wanted);
      if (blanks == null || !blanks.fitsEvenly()) {
        throw badQuotes;
      }
      return blanks;
    }
    if (delimited != null && delimited.header().fits()) {
      return delimited;
    }
    Reading barred = withBars(input, wanted);
    if (barred != null && barred.fitsEvenly()) {
      return barred;
    }
    Reading blanks = withBlanks(source, wanted);
    if (blanks != null && (delimited == null ? blanks.header().fits() : blanks.fitsEvenly())) {
      return blanks;
    }
    if (delimited != null) {
      return delimited;
    }
    if (barred != null) {
      return barred;
    }
    return blanks != null && hasWordsAboveNumbers(source)
        ? blanks
        : delimited(input, delimiters, wanted);
  }

  private static Reading delimited(Input input, Delimiters delimiters, Wanted wanted) {
    Grid grid = new CsvCells(input.text(), delimiters.best()).read();
    int first = delimiters.isDeclared() ? 1 : 0;
    if (grid.filledRows(first, 1).isEmpty()) {
      throw empty(input);
    }
    return Reading.of(grid, first, wanted);
  }

  private static @Nullable Reading withBars(Input input, Wanted wanted) {
    List<Reading> tables = new ArrayList<>();
    for (Grid grid : PipeCells.read(input.text())) {
      if (!grid.filledRows(0, 1).isEmpty()) {
        tables.add(Reading.of(grid, 0, wanted));
      }
    }
    List<Integer> best = best(tables);
    if (best.size() > 1) {
      throw new KpcException(
          tables
              .get(best.get(1))
              .grid()
              .error(
                  0, 0, "this is a second table that may be meant", "keep one table in the file"));
    }
    return tables.isEmpty() ? null : tables.get(best.isEmpty() ? 0 : best.get(0));
  }

  /** Returns null for a text with a single column, in which a blank is part of a name. */
  private static @Nullable Reading withBlanks(Source source, Wanted wanted) {
    Grid words = BlankCells.read(source, false);
    List<Integer> rows = words.filledRows(0, Header.SAMPLE);
    if (rows.isEmpty() || words.width(rows.get(rows.size() / 2)) < 2) {
      return null;
    }
    Reading narrow = Reading.of(words, 0, wanted);
    if (narrow.fitsEvenly()) {
      return narrow;
    }
    Reading aligned = Reading.of(BlankCells.read(source, true), 0, wanted);
    if (!aligned.header().fits()) {
      return narrow;
    }
    return aligned.grid().width(rows.get(rows.size() / 2)) > 1 ? aligned : null;
  }

  private static Reading fromWorkbook(
      Input input, @Nullable String sheet, Wanted wanted, ReadLog log) {
    List<Workbook.Page> pages = new Workbook(input).pages(sheet);
    pages.removeIf(page -> page.grid().filledRows(0, 1).isEmpty());
    if (pages.isEmpty()) {
      throw empty(input);
    }
    List<Reading> tables = pages.stream().map(page -> Reading.of(page.grid(), 0, wanted)).toList();
    List<Integer> best = pages.size() == 1 ? List.of(0) : best(tables);
    if (best.size() != 1) {
      List<String> names =
          (best.isEmpty() ? pages.stream() : best.stream().map(pages::get))
              .map(Workbook.Page::name)
              .toList();
      String name = Quotes.quoted(names.get(0));
      throw new KpcException(
          (best.isEmpty()
                  ? "no sheet of '" + input.name() + "' has all the model's columns: "
                  : "'" + input.name() + "' has several sheets that may be meant: ")
              + Spelling.listed(names),
          "name one, as in --sheet "
              + name
              + ", or in a .kp file: table from \""
              + input.name()
              + "\" sheet "
              + name);
    }
    Workbook.Page page = pages.get(best.get(0));
    if (page.hiddenRows() > 0) {
      log.note(
          input.name() + ": the hidden rows of '" + page.name() + "' are read like the others");
    }
    return tables.get(best.get(0));
  }

  /** Returns the tables that fit best. One that runs downwards goes before one that was turned. */
  private static List<Integer> best(List<Reading> tables) {
    List<Integer> best = new ArrayList<>();
    int most = 0;
    for (int index = 0; index < tables.size(); index++) {
      Reading table = tables.get(index);
      int score =
          table.header().fits()
              ? 2 * table.header().hits() + (table.grid().isTurned() ? 0 : 1)
              : -1;
      if (score > most) {
        best.clear();
        most = score;
      }
      if (score == most) {
        best.add(index);
      }
    }
    return best;
  }

  private static KpcException empty(Input input) {
    return new KpcException(
        "the table in '" + input.name() + "' is empty",
        "it needs a header, and one item on each line");
  }
}
