package kpc.lang.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Relation;
import kpc.lang.syntax.Statement;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Sum;

/** Checks rows, and gives an inequality for each of their bounds and categories. */
final class Rows {
  private final Glossary glossary;
  private final Scopes scopes;
  private final Sums sums;

  /** The left side, the direction and the scope of each row that has a number for its bound. */
  private final Set<String> stated = new HashSet<>();

  Rows(Glossary glossary, Scopes scopes, Sums sums) {
    this.glossary = glossary;
    this.scopes = scopes;
    this.sums = sums;
  }

  void add(Statement.Limit written, List<Constraint> constraints) {
    Statement.Limit row = withSumOnTheLeft(written);
    boolean known = glossary.isKnown(row.left(), Glossary.Place.SUM);
    for (Statement.Bound bound : row.bounds()) {
      known &= glossary.isKnown(bound.value(), Glossary.Place.BOUND);
    }
    List<Category> categories = scopes.of(row.scope(), row.span());
    if (!known) {
      throw new Refused();
    }
    String name = sums.name(row.left());
    List<String> hints = new ArrayList<>();
    for (Statement.Bound bound : row.bounds()) {
      hints.add(otherwise(row, bound));
    }
    for (Category category : categories) {
      Origin origin = Origin.of(row.span()).in(category.label());
      Constraint.Title title = category.title(name);
      Sum left = sums.summed(row.left(), category);
      for (int side = 0; side < hints.size(); side++) {
        Statement.Bound bound = row.bounds().get(side);
        Sums.Bound right = sums.bound(bound.value(), category, hints.get(side));
        if (bound.relation() != Relation.AT_LEAST) {
          constraints.add(
              new Constraint.Inequality(origin, title, left, false, right.sum(), right.number()));
        }
        if (bound.relation() != Relation.AT_MOST) {
          constraints.add(
              new Constraint.Inequality(origin, title, left, true, right.sum(), right.number()));
        }
      }
    }
    noteRepeat(row, name);
  }

  /**
   * "2 <= count" can only mean "count >= 2". A numeral that names a column is left for its error.
   */
  private Statement.Limit withSumOnTheLeft(Statement.Limit row) {
    Statement.Bound bound = row.bounds().get(0);
    boolean isTurned =
        row.bounds().size() == 1
            && sums.isNumber(row.left())
            && !sums.isNumber(bound.value())
            && !glossary.columns().isDefined(Name.key(row.left().span().text()));
    if (!isTurned) {
      return row;
    }
    Statement.Bound mirrored = new Statement.Bound(bound.relation().mirrored(), row.left());
    return new Statement.Limit(bound.value(), List.of(mirrored), row.scope(), row.span());
  }

  /** Returns the hint for a bound that names a column with several values. */
  private static String otherwise(Statement.Limit row, Statement.Bound bound) {
    Expression right = bound.value();
    String text = Texts.of(right.span());
    return "to limit the quantity of each item, write: take up to {}; to compare two sums, write: "
        + Texts.of(row.left().span())
        + (right instanceof Expression.Addition ? " - (" + text + ") " : " - " + text + " ")
        + bound.relation()
        + " 0";
  }

  /** Someone who adds "weight <= 12" with -e may well think that it replaces "weight <= 10". */
  private void noteRepeat(Statement.Limit row, String name) {
    StringBuilder key = new StringBuilder(row.left().span().text());
    if (row.scope().where() != null) {
      key.append('\n').append(row.scope().where().span().text());
    }
    for (Name column : row.scope().per()) {
      key.append("\n\n").append(column.key());
    }
    for (Statement.Bound bound : row.bounds()) {
      String right = sums.isNumber(bound.value()) ? "" : bound.value().span().text();
      if (!stated.add(Name.key(key + "\n" + bound.relation() + right).replace(" ", ""))) {
        glossary
            .script()
            .note(
                row.span(),
                "the row '"
                    + name
                    + " "
                    + bound.relation()
                    + " ...' is stated twice; both hold, and the second does not replace the first");
      }
    }
  }
}
