package kpc.lower;

import kpc.spec.Catalog;
import kpc.spec.Constraint;

/**
 * "a requires any of b, c" is the row {@code a - b - c <= 0}. If a has k parts, they count together
 * against k times the parts of the others, which needs no helper item.
 *
 * <p>Written as the demand {@code b + c - a >= 0} it would make an mkp an mdmkp for nothing.
 */
final class Requirements {
  private static final LoweringRule RULE =
      new LoweringRule(
          "requires",
          "An item that requires another weighs 1 in a new row of capacity 0, and the other weighs"
              + " -1. So the first fits only when the second is taken too.",
          "x(a) - x(b) <= 0, or for 'any of': x(a) - x(b) - x(c) <= 0",
          "Nothing changes: the items are the same.");

  private Requirements() {}

  static void lower(Constraint.Requires rule, Draft draft) {
    SomeOf some = draft.someOf();
    Terms row = some.parts(rule.item(), SomeOf.ANYWHERE);
    long most = some.most(rule.item(), row);
    for (int other : rule.anyOf()) {
      row.add(some.parts(other, SomeOf.ANYWHERE), -most);
    }
    Catalog catalog = draft.catalog();
    String needed = catalog.label(rule.anyOf()[0]) + (rule.anyOf().length > 1 ? " or another" : "");
    draft.atMost(RULE, rule.origin(), catalog.label(rule.item()) + " requires " + needed, row, 0);
  }
}
