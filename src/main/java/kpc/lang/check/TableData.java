package kpc.lang.check;

import java.util.ArrayList;
import java.util.List;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.table.InlineTable;
import kpc.table.ItemTable;
import kpc.table.TableFiles;
import kpc.text.Quotes;
import kpc.text.Span;

/** A model's table, and the statement that brings it in. */
record TableData(ItemTable table, Statement.Data statement) {
  /**
   * Opens the table of a statement.
   *
   * @throws KpcException with all errors so far, as without it every column would be one more
   */
  static TableData open(Statement.Data data, TableSource files, Usage usage, Script script) {
    try {
      return new TableData(
          data instanceof Statement.Inline inline
              ? new InlineTable(inline.body(), script.errors(), script.log())
              : files.open(data, usage.sure(), usage.perhaps(), script.log()),
          data);
    } catch (KpcException e) {
      for (Diagnostic error : e.diagnostics()) {
        boolean placed = error.location().isPresent() || data instanceof Statement.Bare;
        script.errors().add(() -> placed ? error : error.at(data.span().location()));
      }
      script.errors().check();
      throw e;
    }
  }

  /** Returns where errors about the whole table point. */
  Span span() {
    return statement.span();
  }

  /** Returns the columns' names as a statement would spell them. */
  List<String> spelledHeaders() {
    return table.headers().stream().filter(name -> !name.isEmpty()).map(Quotes::spelled).toList();
  }

  /** Returns the error for a model that has only this table, with statements that would do. */
  Diagnostic lacksObjective() {
    String columns = "the columns are: " + String.join(", ", spelledHeaders());
    if (!(statement instanceof Statement.Bare)) {
      return Diagnostic.of("the model has no objective; " + columns)
          .at(span().location())
          .withHint("add statements, as in: " + example());
    }
    String file = span().source().name();
    return Diagnostic.of("'" + file + "' is a table, and needs an objective; " + columns)
        .withHint(
            "add statements, as in: kpc solve "
                + forShell(file.equals("<stdin>") ? "-" : file)
                + " -e "
                + forShell(example()));
  }

  private static String forShell(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Returns statements that would make a model of this table, for an error to show. */
  private String example() {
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
