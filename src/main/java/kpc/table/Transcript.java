package kpc.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kpc.model.Column;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.text.Errors;
import kpc.text.Printable;
import kpc.text.Quotes;
import kpc.text.ReadLog;

/**
 * A file's table, rewritten as a table in a model. Numbers lose their currency and separators. A
 * cell that cannot be read safely is put in quotes, so that using it is an error and never a guess.
 */
public final class Transcript {
  /** A wider cell does not push the other lines apart. */
  private static final int WIDEST_PADDED = 24;

  private static final String MEND = "mend the column before you use it";

  private final ItemTable whole;
  private final BitSet summaries;
  private final ItemTable items;
  private final ReadLog log;

  /** For each column that is mostly numbers, those that could be read, by item. */
  private final Map<Integer, Map<Integer, BigDecimal>> numbers = new HashMap<>();

  /** Reads a table's numbers, and finds its summary lines. */
  public Transcript(ItemTable table, ReadLog log) {
    this.log = log;
    whole = table;
    Errors doubts = new Errors();
    summaries = SummaryLines.find(table, new BitSet(), doubts, log);
    note(doubts, "it is kept as an item");
    BitSet kept = (BitSet) summaries.clone();
    kept.flip(0, table.size());
    items = table.keep(kept);
    List<Integer> full = new ArrayList<>();
    for (int column : columns()) {
      BitSet lines = numeric(column);
      if (lines.cardinality() == items.size()) {
        full.add(column);
      } else if (2 * lines.cardinality() >= items.size()) {
        Errors gaps = new Errors();
        items.numbers(List.of(column), gaps);
        note(gaps, MEND);
        decode(List.of(column), lines);
      }
    }
    BitSet all = new BitSet();
    all.set(0, items.size());
    decode(full, all);
  }

  /** Columns settle each other's decimal marks, so they are read together where all of them can. */
  private void decode(List<Integer> columns, BitSet lines) {
    Errors errors = new Errors();
    Map<Integer, Column> together = items.keep(lines).numbers(columns, errors);
    if (errors.any() && columns.size() > 1) {
      decode(columns.subList(0, columns.size() / 2), lines);
      decode(columns.subList(columns.size() / 2, columns.size()), lines);
      return;
    }
    note(errors, MEND);
    together.forEach(
        (column, values) -> {
          Map<Integer, BigDecimal> byItem = new HashMap<>();
          if (!errors.any()) {
            lines.stream().forEach(item -> byItem.put(item, values.get(byItem.size())));
          }
          numbers.put(column, byItem);
        });
  }

  private List<Integer> columns() {
    List<String> headers = whole.headers();
    return IntStream.range(0, headers.size())
        .filter(each -> !headers.get(each).isEmpty())
        .boxed()
        .toList();
  }

  private BitSet numeric(int column) {
    BitSet lines = new BitSet();
    for (int item = 0; item < items.size(); item++) {
      lines.set(item, ShownNumber.isNumber(items.cell(item, column)));
    }
    return lines;
  }

  private void note(Errors errors, String consequence) {
    try {
      errors.check();
    } catch (KpcException refusal) {
      Diagnostic first = refusal.diagnostics().get(0);
      log.note(first.message() + "; " + consequence);
    }
  }

  /** Returns the table without its summary lines. */
  public ItemTable items() {
    return items;
  }

  /** Returns whether at least half of a column's cells are numbers. */
  public boolean isNumeric(int column) {
    return numbers.containsKey(column);
  }

  /** Returns those of a column's numbers that could be read. */
  public Collection<BigDecimal> numbers(int column) {
    return numbers.getOrDefault(column, Map.of()).values();
  }

  /** Returns the column that names the items if the model does not say, or -1. */
  public int nameColumn() {
    List<Integer> own = items.columnsNamed("item");
    List<Integer> groups = items.columnsNamed("group");
    return own.isEmpty()
        ? ItemNames.column(items, Set.of(), groups.isEmpty() ? -1 : groups.get(0), log)
        : own.get(0);
  }

  /** Returns the lines from {@code table} to {@code end}. Summary lines become comments. */
  public String text() {
    List<StringBuilder> lines = new ArrayList<>();
    for (int line = -1; line < whole.size(); line++) {
      lines.add(new StringBuilder(line >= 0 && summaries.get(line) ? "# " : "  "));
    }
    for (int column : columns()) {
      List<String> cells = cells(column);
      int width =
          cells.stream()
              .mapToInt(String::length)
              .filter(each -> each <= WIDEST_PADDED)
              .max()
              .orElse(0);
      for (int line = 0; line < cells.size(); line++) {
        String padding = " ".repeat(Math.max(0, width - cells.get(line).length()));
        lines
            .get(line)
            .append(
                numbers.containsKey(column) ? padding + cells.get(line) : cells.get(line) + padding)
            .append("  ");
      }
    }
    StringBuilder text = new StringBuilder("table\n");
    lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
    return text.append("end\n").toString();
  }

  /** Returns a column's header, and its cell on every line. */
  private List<String> cells(int column) {
    Map<Integer, BigDecimal> values = numbers.getOrDefault(column, Map.of());
    List<String> cells = new ArrayList<>(List.of(word(whole.headers().get(column))));
    int item = 0;
    for (int line = 0; line < whole.size(); line++) {
      String cell = whole.cell(line, column);
      if (summaries.get(line)) {
        cells.add(Printable.of(ItemTable.oneLine(cell)));
        continue;
      }
      BigDecimal number = values.get(item++);
      cells.add(
          number == null || isDigits(cell)
              ? word(cell)
              : number.stripTrailingZeros().toPlainString());
    }
    return cells;
  }

  /** In a table only "end" is a keyword. Digits stay as they are, since 007 may be a name. */
  private static String word(String cell) {
    boolean isBare =
        isDigits(cell) || (!cell.equalsIgnoreCase("end") && cell.matches("\\p{L}[\\p{L}\\d_/-]*"));
    return isBare ? cell : Quotes.quoted(cell);
  }

  private static boolean isDigits(String cell) {
    return !cell.isEmpty() && cell.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
