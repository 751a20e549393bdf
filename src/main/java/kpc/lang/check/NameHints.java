package kpc.lang.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Relation;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.model.Names;
import kpc.table.ItemTable;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.Span;
import kpc.text.Spelling;

/** Guesses what was meant by a name or a numeral that means nothing. */
final class NameHints {
  /** So many items, lines or columns are searched for a likeness. */
  private static final int SEARCHED = 20_000;

  private final Glossary glossary;

  NameHints(Glossary glossary) {
    this.glossary = glossary;
  }

  Diagnostic ofUnknown(Name name, Glossary.Place place) {
    boolean isBound = place == Glossary.Place.BOUND;
    Set<String> columns = glossary.columns().spelled();
    columns.addAll(glossary.lets().spelled());
    Set<String> numbers = new LinkedHashSet<>(columns);
    numbers.addAll(glossary.params().names());
    String spelled = Quotes.spelled(name.text());
    Optional<String> hint =
        ofForm(name).or(() -> Spelling.nearest(spelled, numbers).map(NameHints::meant));
    Optional<String> item = hint.isPresent() ? Optional.empty() : ofItemLike(name.text());
    String usual =
        isBound
            ? glossary.params().hint(name.text())
            : columns.isEmpty()
                ? "give its numbers, as in: " + spelled + ": 10 20 30"
                : "the columns are: " + Spelling.listed(columns);
    return Diagnostic.of(
            "there is no "
                + (isBound ? "param" : "column")
                + (item.isPresent() ? " or item '" : " '")
                + name.text()
                + "'")
        .at(name.span().location())
        .withHint(hint.or(() -> item).or(() -> ofAssignment(name)).orElse(usual));
  }

  /** Returns the error, without its place, for a name that should be an item's. */
  Diagnostic ofUnknownItem(String name) {
    Names names = glossary.inventory().names();
    String hint;
    if (!glossary.knapsacksNamed(name).isEmpty()) {
      hint = "a knapsack's name is 1 if it is used, so write a row such as: van <= truck";
    } else if (!names.any()) {
      hint = "the items have no names; give them some with 'items: a b c' or 'items by COLUMN'";
    } else {
      hint =
          ofItemLike(name)
              .or(() -> ofValue(name))
              .orElse("the items are: " + Spelling.listed(spelled(names)));
    }
    return Diagnostic.of("there is no item '" + name + "'").withHint(hint);
  }

  /** Returns the error for something like 10kg or 2x. */
  Diagnostic ofNumeral(Span span) {
    String text = span.text();
    Diagnostic error = Numerals.fault(text, span.quoted()).at(span.location());
    Matcher product = Pattern.compile("([\\d.]+)(\\D.*)").matcher(text);
    if (isName(text)) {
      return error.withHint(
          "put a name that starts with a digit in quotes: " + Quotes.quoted(text));
    }
    return product.matches() && isName(product.group(2))
        ? error.withHint(
            "write a product with *, as in: " + product.group(1) + " * " + product.group(2))
        : error;
  }

  private Optional<String> ofForm(Name name) {
    String text = name.text();
    List<String> parts = List.of(text.split("-", -1));
    if (parts.size() > 1
        && parts.stream().allMatch(part -> isName(part) || Numerals.parse(part).isPresent())) {
      return Optional.of(
          "a hyphen is part of a name; to subtract, put blanks round it: "
              + String.join(" - ", parts));
    }
    if (text.matches("\\p{Sc}[\\d.]+")) {
      return Optional.of("write the number without its currency: " + text.substring(1));
    }
    return switch (name.key()) {
      case "knapsack", "knapsacks" ->
          Optional.of(
              glossary.knapsacks().isEmpty()
                  ? "first say which knapsacks there are, as in 'knapsacks 5' or 'knapsacks: van truck'"
                  : "'knapsack' serves in 'where' and 'per'; 'knapsacks' is the number of those in use");
      case "group" ->
          Optional.of(
              "for groups, put bars (|) in a vector, or write 'groups by COLUMN'; 'group' then serves in 'where' and 'per'");
      default -> ofValue(text);
    };
  }

  private boolean isName(String text) {
    return glossary.isDefined(Name.key(text))
        || text.equals("count")
        || !glossary.items(text).isEmpty();
  }

  /** In "RB <= 3", RB is a value in some column, and the row is meant to count its lines. */
  private Optional<String> ofValue(String text) {
    TableData data = glossary.columns().data();
    String key = ItemTable.key(text);
    for (int column = 0;
        data != null && column < Math.min(data.table().headers().size(), 100);
        column++) {
      for (int line = 0; line < Math.min(data.table().size(), SEARCHED); line++) {
        if (ItemTable.key(data.table().cell(line, column)).equals(key)) {
          String header = Quotes.spelled(data.table().headers().get(column));
          return Optional.of(
              "it stands in the column "
                  + header
                  + "; to count those lines, write a row such as: count <= 3 where "
                  + header
                  + " = "
                  + Quotes.spelled(text));
        }
      }
    }
    return Optional.empty();
  }

  /** "capacity = 6" is a row, but was meant to name a number. */
  private Optional<String> ofAssignment(Name name) {
    for (Statement.Limit row : glossary.script().all(Statement.Limit.class)) {
      Statement.Bound bound = row.bounds().get(0);
      if (row.left().span().equals(name.span()) && bound.relation() == Relation.EQUAL) {
        String value = bound.value().span().text();
        String assignment = name.span().text() + " = " + value;
        return Optional.of(
            bound.value() instanceof Expression.Numeral
                ? "to limit a column, write a row such as: weight <= "
                    + value
                    + "; to name the number, write: param "
                    + assignment
                : "to define a column or a number, write: let " + assignment);
      }
    }
    return Optional.empty();
  }

  private Optional<String> ofItemLike(String name) {
    String spelled = Quotes.spelled(name);
    if (spelled(glossary.inventory().skipped()).stream().anyMatch(spelled::equalsIgnoreCase)) {
      return Optional.of("'skip' has dropped that item");
    }
    Names names = glossary.inventory().names();
    List<String> plain = new ArrayList<>();
    for (int item = 0; item < Math.min(names.size(), SEARCHED); item++) {
      plain.add(names.get(item));
    }
    String start = ItemTable.key(name) + " ";
    return plain.stream()
        .filter(each -> ItemTable.key(each).startsWith(start))
        .findFirst()
        .or(() -> Spelling.nearest(name, plain))
        .map(item -> meant(Quotes.spelled(item)));
  }

  private static List<String> spelled(Names names) {
    List<String> spelled = new ArrayList<>();
    for (int item = 0; item < Math.min(names.size(), SEARCHED); item++) {
      spelled.add(Quotes.spelled(names.get(item)));
    }
    return spelled;
  }

  private static String meant(String spelled) {
    return "did you mean '" + spelled + "'?";
  }
}
