package kpc.lang;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kpc.model.Column;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.table.ItemTable;
import kpc.table.SummaryLines;
import kpc.table.TableFiles;
import kpc.text.Input;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A model's table with the numbers of the columns that it uses.
 *
 * @param span where errors about the whole table point
 */
record TableData(ItemTable table, Map<Integer, Column> numbers, Span span) {
  /** Opens the table of a statement, or notes why that fails and returns null. */
  static @Nullable TableData open(Statement.Data data, Script script) {
    Set<String> used = script.borrowedColumns();
    Set<String> wanted = new LinkedHashSet<>(used);
    wanted.remove("count");
    for (Statement.LabelBy by : script.all(Statement.LabelBy.class)) {
      wanted.add(by.column().key());
    }
    ItemTable table;
    try {
      table = table(data, wanted, script.log());
    } catch (KpcException e) {
      for (Diagnostic error : e.diagnostics()) {
        boolean placed = error.location().isPresent() || data instanceof Statement.Bare;
        script.errors().add(() -> placed ? error : error.at(data.span().location()));
      }
      return null;
    }
    List<Integer> columns = new ArrayList<>();
    for (String name : used) {
      List<Integer> named = table.columnsNamed(name);
      if (named.size() == 1 && !columns.contains(named.get(0))) {
        columns.add(named.get(0));
      }
    }
    BitSet items = SummaryLines.find(table, new BitSet(), script.errors(), script.log());
    items.flip(0, table.size());
    table = table.keep(items);
    return new TableData(table, table.numbers(columns, script.errors()), data.span());
  }

  private static ItemTable table(Statement.Data data, Set<String> wanted, ReadLog log) {
    if (data instanceof Statement.Inline inline) {
      return inline.table();
    }
    if (data instanceof Statement.Bare bare) {
      return TableFiles.read(bare.input(), bare.sheet(), wanted, Set.of(), log);
    }
    Statement.TableFrom from = (Statement.TableFrom) data;
    Optional<Path> folder = from.span().source().folder();
    if (folder.isEmpty()) {
      throw new KpcException(
          "a model that is given as text cannot read files",
          "write the table in place, between 'table' and 'end'");
    }
    try {
      Path file = folder.get().resolve(from.file());
      log.opened(file);
      return TableFiles.read(Input.of(file), from.sheet(), wanted, Set.of(), log);
    } catch (InvalidPathException e) {
      throw new KpcException("this is not a possible file name here", "rename the file");
    }
  }

  /** Returns the columns' names as a statement would spell them. */
  List<String> spelledHeaders() {
    return table.headers().stream().filter(name -> !name.isEmpty()).map(Quotes::spelled).toList();
  }

  /** Returns statements that would make a model of this table, for an error to show. */
  String example() {
    List<String> numeric = new ArrayList<>();
    for (int column = 0; column < table.headers().size(); column++) {
      String name = table.headers().get(column);
      if (table.size() > 0
          && TableFiles.isNumber(table.cell(0, column))
          && !ItemTable.key(name).matches("item|group|id|index|no\\.?|nr\\.?|#|unnamed: \\d+")) {
        numeric.add(name);
      }
    }
    String goal = take(numeric, "profit|value|revenue|benefit|npv|score", "profit");
    String row = take(numeric, "weight|cost|price|size", "count");
    return "maximize "
        + goal
        + "; "
        + row
        + " <= 10"
        + (table.columnsNamed("group").isEmpty() ? "" : "; choose exactly one");
  }

  private static String take(List<String> names, String likely, String otherwise) {
    String name =
        names.stream()
            .filter(each -> ItemTable.key(each).matches(".*(" + likely + ").*"))
            .findFirst()
            .orElse(names.isEmpty() ? otherwise : names.get(0));
    names.remove(name);
    return Quotes.spelled(name);
  }
}
