package kpc.lang.check;

import java.util.List;
import java.util.Set;
import kpc.lang.syntax.Statement;
import kpc.table.ItemTable;
import kpc.text.Quotes;

/** Notes what is valid, but usually gives the answer to another question than was meant. */
final class Slips {
  /** Words that mark a column as saying how many of an item there are. */
  private static final Set<String> QUANTITIES =
      Set.of(
          "quantity",
          "quantities",
          "qty",
          "stock",
          "pieces",
          "pcs",
          "units",
          "copies",
          "inventory",
          "supply",
          "count",
          "menge",
          "anzahl",
          "cantidad");

  private Slips() {}

  static void note(Script script, Usage usage, List<Statement.Define> vectors, Columns columns) {
    for (Statement.Define vector : vectors) {
      if (!usage.has(vector.name().key())) {
        script.note(
            vector.span(),
            vector.name().key().equals("knapsacks")
                ? "'knapsacks:' with numbers is a column, and is not used; for several knapsacks, write 'knapsacks 5' or 'knapsacks: van truck'"
                : "the column '"
                    + vector.name().text()
                    + "' is not used; a row needs a bound, as in: "
                    + Quotes.spelled(vector.name().text())
                    + " <= 30");
      }
    }
    TableData data = columns.data();
    if (data == null) {
      return;
    }
    List<Integer> own = columns.headersLike("count");
    if (usage.computed.contains("count") && own.size() == 1) {
      script
          .log()
          .note(
              "'count' is the table's column '"
                  + data.table().headers().get(own.get(0))
                  + "' here, and not the number of items taken; for that number, rename the column, or write: choose at most 3");
    }
    if (script.all(Statement.Take.class).isEmpty()) {
      noteQuantity(script, usage, data.table(), columns);
    }
  }

  private static void noteQuantity(Script script, Usage usage, ItemTable table, Columns columns) {
    for (int column = 0; column < table.headers().size(); column++) {
      String header = table.headers().get(column);
      if (isQuantity(ItemTable.key(header))
          && !usage.has(ItemTable.key(header))
          && !columns.decoded().contains(column)
          && columns.isNumeric(column)) {
        script
            .log()
            .note(
                "the column '"
                    + header
                    + "' is not used, so each item is taken at most once; for quantities, add: take up to "
                    + Quotes.spelled(header));
        return;
      }
    }
  }

  private static boolean isQuantity(String key) {
    int start = 0;
    for (int at = 0; at <= key.length(); at++) {
      if (at == key.length() || !Character.isLetter(key.charAt(at))) {
        if (QUANTITIES.contains(key.substring(start, at))) {
          return true;
        }
        start = at + 1;
      }
    }
    return key.equals("available") || key.equals("on hand");
  }
}
