package kpc.lower;

import java.math.BigDecimal;
import kpc.model.Column;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Spec;
import kpc.spec.Sum;
import kpc.text.Limits;

/**
 * Refuses a lowering that would pass the limits, before it is built and at the statement to blame.
 */
final class SizeCheck {
  private SizeCheck() {}

  static void items(long count, Origin origin) {
    if (count > Limits.ITEMS) {
      throw origin.error(
          "this would make more than 50 million 0/1 items, which is the limit",
          "each knapsack, and each doubling of a quantity, adds one for every item; use fewer");
    }
  }

  /** Counts the terms that the rows will have, which knapsacks and quantities multiply. */
  static void terms(Spec spec, Variables variables) {
    if (variables.areTheItems()) {
      return;
    }
    long count = 0;
    for (Constraint constraint : spec.constraints()) {
      count += terms(constraint, variables);
      if (count > Limits.TERMS) {
        throw constraint
            .origin()
            .error(
                "with this the rows would have more than 200 million terms, which is the limit",
                "use fewer knapsacks, smaller quantities or fewer rows");
      }
    }
  }

  private static long terms(Constraint constraint, Variables variables) {
    long count = 0;
    if (constraint instanceof Constraint.Inequality row) {
      count = terms(row.left(), variables) + terms(row.right(), variables);
    } else if (constraint instanceof Constraint.Choose choose) {
      for (Constraint.Members members : choose.scope()) {
        count += terms(members.items(), members.knapsack(), variables);
      }
    } else if (constraint instanceof Constraint.Requires rule) {
      count =
          terms(new int[] {rule.item()}, Sum.ANYWHERE, variables)
              + terms(rule.anyOf(), Sum.ANYWHERE, variables);
    } else if (constraint instanceof Constraint.Excludes rule) {
      count = terms(new int[] {rule.item(), rule.other()}, Sum.ANYWHERE, variables);
    }
    return count;
  }

  private static long terms(int[] items, int knapsack, Variables variables) {
    long count = 0;
    for (int item : items) {
      count += variables.end(item, knapsack) - variables.start(item, knapsack);
    }
    return count;
  }

  private static long terms(Sum sum, Variables variables) {
    long count = sum.charges().size();
    for (Sum.Part part : sum.parts()) {
      Column weights = part.weights();
      for (int item = weights.nextNonZero(0);
          item < weights.size();
          item = weights.nextNonZero(item + 1)) {
        count += variables.end(item, part.knapsack()) - variables.start(item, part.knapsack());
      }
    }
    return count;
  }

  /** A longer number could be written, but not read back. */
  static void digits(Column column, BigDecimal constant, Origin origin) {
    boolean fits = Limits.allows(constant);
    for (int item = column.isWide() ? column.nextNonZero(0) : column.size();
        fits && item < column.size();
        item = column.nextNonZero(item + 1)) {
      fits = Limits.allows(column.get(item));
    }
    if (!fits) {
      throw origin.error(
          "this would make a number of more than " + Limits.DIGITS + " digits, which is the limit",
          "change the unit, or round the numbers");
    }
  }
}
