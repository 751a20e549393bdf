package kpc.lang;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kpc.lang.Statement.Name;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Names;
import org.jspecify.annotations.Nullable;

/** The columns that a model can name: its vectors, its table's, and {@code count}. */
final class Columns {
  /** Numbers under the name that defined them, whatever letter case a statement uses. */
  record Named(String name, Column numbers) {}

  private final Script script;
  private final @Nullable Table table;
  private final int size;
  private final Map<String, Named> known = new LinkedHashMap<>();

  Columns(Script script, @Nullable Table table, int size) {
    this.script = script;
    this.table = table;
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
        if (column >= 0 && table != null) {
          inherit(table.headers().get(column), table.numbers(column, script.errors()));
        }
      }
    }
    return Optional.ofNullable(known.get(name.key()));
  }

  /** Returns the table's names for the items or groups: by a statement, or in the usual column. */
  Optional<Names> labels(String subject, String usual) {
    List<Name> chosen = new ArrayList<>();
    for (Statement.LabelBy by : script.all(Statement.LabelBy.class)) {
      if (by.subject().key().equals(subject)) {
        chosen.add(by.column());
      }
    }
    if (chosen.size() > 1) {
      script.twice(chosen.get(1).span(), "'" + subject + " by'");
    }
    if (table == null) {
      if (!chosen.isEmpty() && !script.mayHaveSaid("table")) {
        script
            .errors()
            .add(
                chosen.get(0).span(),
                "'" + subject + " by' needs a table",
                "list the names instead: " + subject + ": a b c");
      }
      return Optional.empty();
    }
    List<Integer> columns = chosen.isEmpty() ? headersLike(usual) : List.of(header(chosen.get(0)));
    return columns.isEmpty() || columns.get(0) < 0
        ? Optional.empty()
        : Optional.of(table.names(columns.get(0)));
  }

  private int header(Name name) {
    List<Integer> columns = headersLike(name.key());
    if (columns.size() > 1) {
      script
          .errors()
          .add(
              name.span(),
              "the table has " + columns.size() + " columns named '" + name.text() + "'",
              "rename all but one");
    } else if (columns.isEmpty()
        && !script.mayHaveSaid(name.key())
        && !script.mayHaveSaid("table")) {
      Set<String> names = new LinkedHashSet<>(table == null ? List.of() : table.headers());
      known.values().forEach(column -> names.add(column.name()));
      script
          .errors()
          .add(
              name.span(),
              "there is no column '" + name.text() + "'",
              names.isEmpty()
                  ? "give its numbers, as in: " + Quotes.spelled(name.text()) + ": 10 20 30"
                  : Spelling.hint(
                      name.text(),
                      names.stream().map(Quotes::spelled).toList(),
                      "the columns are: "));
    }
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  private List<Integer> headersLike(String key) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; table != null && column < table.headers().size(); column++) {
      if (Name.key(table.headers().get(column)).equals(key)) {
        columns.add(column);
      }
    }
    return columns;
  }
}
