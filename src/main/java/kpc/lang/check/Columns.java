package kpc.lang.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kpc.lang.check.Meaning.Field;
import kpc.lang.syntax.Name;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Diagnostic;
import kpc.table.ItemTable;
import kpc.table.TableFiles;
import kpc.text.Errors;
import kpc.text.Quotes;
import org.jspecify.annotations.Nullable;

/** The columns that a model can name: its vectors, its table's, and {@code count}. */
final class Columns {
  /** So many filled cells decide whether a column holds numbers or text. */
  private static final int SAMPLE = 1000;

  private final Script script;
  private final @Nullable TableData data;
  private final int size;
  private final Map<String, Field> vectors = new LinkedHashMap<>();
  private final Map<Integer, Field> decoded = new HashMap<>();
  private final Map<Integer, Categories> texts = new HashMap<>();

  /** The columns whose fault has been reported, which is done once. */
  private final BitSet reported = new BitSet();

  private @Nullable Field count;

  Columns(Script script, @Nullable TableData data, int size) {
    this.script = script;
    this.data = data;
    this.size = size;
  }

  int size() {
    return size;
  }

  @Nullable TableData data() {
    return data;
  }

  private ItemTable table() {
    return Objects.requireNonNull(data).table();
  }

  /** Adds a column of a model that the statements extend. */
  void inherit(String name, Column numbers) {
    vectors.put(Name.key(name), new Field(name, numbers, List.of()));
  }

  void define(Name name, Column numbers) {
    if (isDefined(name.key())) {
      script
          .errors()
          .add(
              name.span(),
              "the column '" + name.text() + "' is defined twice",
              "to use it again, write its name alone, as in: "
                  + Quotes.spelled(name.text())
                  + " >= 2");
    } else {
      inherit(name.text(), numbers);
    }
  }

  /** Returns whether a vector or the table has a column of this name. */
  boolean isDefined(String key) {
    return vectors.containsKey(key) || !headersLike(key).isEmpty();
  }

  List<Integer> headersLike(String key) {
    return data == null ? List.of() : table().columnsNamed(key);
  }

  /** Returns the table's column of a name, or -1. Several are an error. */
  int header(Name name) {
    List<Integer> columns = headersLike(name.key());
    if (columns.size() > 1) {
      if (!reported.get(columns.get(0))) {
        reported.set(columns.get(0));
        script
            .errors()
            .add(
                name.span(),
                "the table has " + columns.size() + " columns named '" + name.text() + "'",
                "rename all but one");
      }
      throw new Refused();
    }
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  /**
   * Decodes the table's columns that the model computes with. That is done for all at once, since
   * one column may show which decimal mark the others use.
   */
  void decode(Usage usage) {
    Set<Integer> columns = new LinkedHashSet<>();
    Map<Integer, BitSet> gaps = new HashMap<>();
    Set<String> keys = new LinkedHashSet<>(usage.summed);
    keys.addAll(usage.computed);
    keys.addAll(usage.scoping);
    for (String key : keys) {
      List<Integer> named = usage.defines(key) ? List.of() : headersLike(key);
      if (named.size() == 1
          && !columns.contains(named.get(0))
          && (usage.computed.contains(key) || isNumeric(named.get(0)))) {
        columns.add(named.get(0));
        if (!usage.summed.contains(key)) {
          gaps.put(named.get(0), new BitSet());
        }
      }
    }
    decode(List.copyOf(columns), gaps);
  }

  private void decode(List<Integer> columns, Map<Integer, BitSet> gaps) {
    for (Map.Entry<Integer, Column> entry :
        table().numbers(columns, gaps, script.errors()).entrySet()) {
      int column = entry.getKey();
      BitSet lines = gaps.getOrDefault(column, new BitSet());
      BitSet empty = new BitSet();
      for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
        empty.set(line, Categories.isEmpty(table().cell(line, column)));
      }
      decoded.put(
          column,
          new Field(
              table().headers().get(column),
              entry.getValue(),
              lines.isEmpty() ? List.of() : List.of(new Meaning.Gaps(column, lines, empty))));
    }
  }

  /** Returns the table's columns that have been decoded as numbers. */
  Set<Integer> decoded() {
    return decoded.keySet();
  }

  /** Returns the numbers that a name stands for, or null if it is no column. */
  @Nullable Field field(Name name) {
    Field vector = vectors.get(name.key());
    if (vector != null) {
      return vector;
    }
    int column = header(name);
    if (column >= 0) {
      if (!decoded.containsKey(column)) {
        decode(List.of(column), Map.of(column, new BitSet()));
      }
      return decoded.get(column);
    }
    if (name.key().equals("count") && count == null) {
      count = new Field("count", ones(size), List.of());
    }
    return name.key().equals("count") ? count : null;
  }

  /** Returns whether this is the built-in column of ones. */
  boolean isCount(Field field) {
    return count != null && field.name().equals("count") && !isDefined("count");
  }

  /** Returns whether a column has text, and not one number. */
  boolean isAllText(Field field) {
    return field.gaps().stream()
        .anyMatch(gaps -> gaps.lines().cardinality() == size && gaps.empty().cardinality() < size);
  }

  /** Returns a column's numbers on some lines. A cell among them that has none is an error. */
  Column numbers(Field field, Lines lines) {
    for (Meaning.Gaps gaps : field.gaps()) {
      Lines needed = lines.within(gaps.lines());
      if (needed.size() > 0) {
        // Decoding again, without leniency, gives each cell the error that fits it.
        BitSet again = Lines.all(size).without(gaps.lines()).toSet();
        again.or(needed.toSet());
        if (!reported.get(gaps.column())) {
          reported.set(gaps.column());
          refuseCells(again, needed.get(0), gaps.column());
        }
        throw new Refused();
      }
    }
    return isCount(field) && lines.size() < size
        ? ones(lines.size())
        : lines.gather(field.numbers());
  }

  private static Column ones(int size) {
    ColumnBuilder ones = new ColumnBuilder(size);
    for (int line = 0; line < size; line++) {
      ones.add(1, 0);
    }
    return ones.build();
  }

  private void refuseCells(BitSet lines, int first, int column) {
    Errors errors = new Errors();
    table().keep(lines).numbers(List.of(column), errors);
    if (!errors.any()) {
      errors.add(
          () ->
              Diagnostic.of(
                      "'"
                          + table().cell(first, column)
                          + "' could be a decimal or a number with thousands")
                  .at(table().locate(first, column))
                  .withHint("write all numbers of the table in one way"));
    }
    script.errors().add(errors);
  }

  /** Returns whether a column of the table holds numbers, empty cells aside. */
  boolean isNumeric(int column) {
    int filled = 0;
    for (int line = 0; line < size && filled < SAMPLE; line++) {
      String cell = table().cell(line, column);
      if (!Categories.isEmpty(cell)) {
        if (!TableFiles.isNumber(cell)) {
          return false;
        }
        filled++;
      }
    }
    return filled > 0;
  }

  /** Returns a column of the table as text. */
  Categories text(int column) {
    return texts.computeIfAbsent(
        column,
        unused ->
            Categories.of(table().headers().get(column), size, line -> table().cell(line, column)));
  }

  /** Returns all columns' names as a statement would spell them. */
  Set<String> spelled() {
    Set<String> names = new LinkedHashSet<>(data == null ? List.of() : data.spelledHeaders());
    for (Field vector : vectors.values()) {
      names.add(Quotes.spelled(vector.name()));
    }
    return names;
  }
}
