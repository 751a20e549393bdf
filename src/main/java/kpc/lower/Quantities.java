package kpc.lower;

import kpc.spec.Constraint;
import kpc.spec.Spec;
import kpc.spec.Sum;

/**
 * A quantity from {@code least} to {@code most} becomes {@code least} fixed units and 0/1 items of
 * 1, 2, 4, ... units, with a last one for the rest. Together they make every quantity in the range
 * and no other, so no row is added and a bounded knapsack stays a kp.
 *
 * <p>A 0/1 item for each unit would need a million items for a stock of a million. Pure powers of
 * two could add up to more than the stock, and so would need a row for each item.
 */
final class Quantities {
  private static final LoweringRule RULE =
      new LoweringRule(
          "quantities",
          "An item that may be taken several times is split into parts of 1, 2, 4, ... units, and"
              + " a last part for the rest. Each part is taken or not, and together they can make"
              + " every allowed quantity and no other.",
          "quantity = least + 1 z1 + 2 z2 + 4 z3 + ... + rest zk",
          "Add up the units of an item's chosen parts, and the least that must be taken.");

  private Quantities() {}

  /** Returns how many parts make every quantity from 0 to {@code spread}. */
  static int parts(long spread) {
    return Long.SIZE - Long.numberOfLeadingZeros(spread);
  }

  /** Returns the units of one of those parts, counted from 0. */
  static long part(long spread, int index) {
    long power = 1L << index;
    return Math.min(power, spread - (power - 1));
  }

  /** Records the parts, which {@link Variables} has laid out. */
  static void explain(Spec spec, Draft draft) {
    Variables variables = draft.variables();
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      for (int item : take.items()) {
        if (variables.most(item) != 1 || variables.fixed(item) > 0) {
          draft
              .step(RULE, take.origin())
              .items()
              .set(variables.start(item, Sum.ANYWHERE), variables.end(item, Sum.ANYWHERE));
        }
      }
    }
  }
}
