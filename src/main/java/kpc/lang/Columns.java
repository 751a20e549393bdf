package kpc.lang;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import kpc.lang.Statement.Name;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Diagnostic;
import kpc.text.Quotes;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The columns that a model can name: its vectors, its table's, and {@code count}. */
final class Columns {
  /** Numbers under the name that defined them, whatever letter case a statement uses. */
  record Named(String name, Column numbers) {}

  private final Script script;
  private final @Nullable TableData data;
  private final int size;
  private final Map<String, Named> known = new LinkedHashMap<>();
  private final Set<String> missing = new HashSet<>();

  Columns(Script script, @Nullable TableData data, int size) {
    this.script = script;
    this.data = data;
    this.size = size;
  }

  /** Adds a column of a model that the statements extend. */
  void inherit(String name, Column numbers) {
    known.put(Name.key(name), new Named(name, numbers));
  }

  void define(Statement.Define vector) {
    Name name = vector.name();
    if (known.containsKey(name.key()) || !headersLike(name.key()).isEmpty()) {
      script
          .errors()
          .add(
              name.span(),
              "the column '" + name.text() + "' is defined twice",
              "to use it again, write its name alone, as in: "
                  + Quotes.spelled(name.text())
                  + " >= 2");
    } else {
      inherit(name.text(), vector.numbers());
    }
  }

  /** Returns the numbers that a name stands for, or notes an error. */
  Optional<Named> numbers(Name name) {
    if (!known.containsKey(name.key())) {
      if (name.key().equals("count") && headersLike("count").isEmpty()) {
        inherit("count", new ColumnBuilder(size).repeat(BigDecimal.ONE, size).build());
      } else {
        int column = header(name);
        if (column >= 0 && data != null) {
          Column numbers = Objects.requireNonNull(data.numbers().get(column));
          known.put(name.key(), new Named(data.table().headers().get(column), numbers));
        }
      }
    }
    return Optional.ofNullable(known.get(name.key()));
  }

  /** Returns the table's column for the names of items or groups, or -1. */
  int labels(String subject, String usual) {
    List<Name> chosen = new ArrayList<>();
    for (Statement.LabelBy by : script.all(Statement.LabelBy.class)) {
      if (by.subject().key().equals(subject)) {
        chosen.add(by.column());
      }
    }
    if (chosen.size() > 1) {
      script.twice(chosen.get(1).span(), "'" + subject + " by'");
    }
    if (data == null) {
      if (!chosen.isEmpty() && !script.mayHaveSaid("table")) {
        script
            .errors()
            .add(
                chosen.get(0).span(),
                "'" + subject + " by' needs a table",
                "list the names instead: " + subject + ": a b c");
      }
      return -1;
    }
    if (chosen.isEmpty() && headersLike(usual).isEmpty()) {
      return -1;
    }
    return header(chosen.isEmpty() ? new Name(usual, data.span()) : chosen.get(0));
  }

  private int header(Name name) {
    List<Integer> columns = headersLike(name.key());
    if (columns.size() == 1) {
      return columns.get(0);
    }
    if (!missing.add(name.key())) {
      return -1;
    }
    if (columns.size() > 1) {
      script
          .errors()
          .add(
              name.span(),
              "the table has " + columns.size() + " columns named '" + name.text() + "'",
              "rename all but one");
    } else if (!script.mayHaveSaid(name.key()) && !script.mayHaveSaid("table")) {
      script
          .errors()
          .add(
              () ->
                  Diagnostic.of("there is no column '" + name.text() + "'")
                      .at(name.span().location())
                      .withHint(hint(name.text())));
    }
    return -1;
  }

  private String hint(String name) {
    Set<String> names = new LinkedHashSet<>(data == null ? List.of() : data.spelledHeaders());
    known.values().forEach(column -> names.add(Quotes.spelled(column.name())));
    return names.isEmpty()
        ? "give its numbers, as in: " + Quotes.spelled(name) + ": 10 20 30"
        : Spelling.hint(Quotes.spelled(name), names, "the columns are: ");
  }

  private List<Integer> headersLike(String name) {
    return data == null ? List.of() : data.table().columnsNamed(name);
  }
}
