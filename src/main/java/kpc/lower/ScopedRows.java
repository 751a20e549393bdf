package kpc.lower;

import java.util.Optional;
import kpc.model.Column;
import kpc.spec.Constraint;
import kpc.spec.Origin;

/**
 * A row with {@code where} has a zero for each line outside its scope, one with {@code per} is a
 * row for each category, and items on the right side move to the left with their sign changed.
 *
 * <p>The zeros are not stored: a full column for each category would make time and memory grow with
 * items times categories.
 */
final class ScopedRows {
  private static final LoweringRule RULE =
      new LoweringRule(
          "rows with a scope",
          "A row with 'where' gives the weight 0 to each item outside its scope, and one with 'per'"
              + " becomes a row for each category. Items that stand on the right side move to the"
              + " left, with their signs changed.",
          "sum of weight(j) x(j) over the items j of the category <= bound",
          "Nothing changes: the items are the same.");

  private ScopedRows() {}

  static void lower(Constraint.Inequality row, Draft draft) {
    Origin origin = row.origin();
    if (!row.right().isZero()
        || !row.title().file().equals(row.title().report())
        || !origin.category().isEmpty()) {
      draft.record(RULE, origin, row.isDemand());
    }
    Optional<Column> column = row.left().column();
    if (column.isPresent() && row.right().isZero() && draft.variables().areTheItems()) {
      draft.add(origin, row.title().file(), column.get(), row.isDemand(), row.bound());
    } else {
      Terms terms = draft.terms(row.left(), origin).add(draft.terms(row.right(), origin), -1);
      draft.add(origin, row.title().file(), terms, row.isDemand(), row.bound());
    }
  }
}
