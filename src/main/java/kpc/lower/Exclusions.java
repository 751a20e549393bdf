package kpc.lower;

import kpc.spec.Catalog;
import kpc.spec.Constraint;

/**
 * "a excludes b" is the row {@code a + b <= 1}. If b has k parts it is {@code k a + parts of b <=
 * k}, and a helper item is needed only if both have several parts.
 *
 * <p>One row for all that an item excludes would be shorter, but its relaxation is much weaker than
 * that of a row for each pair.
 */
final class Exclusions {
  private static final LoweringRule RULE =
      new LoweringRule(
          "excludes",
          "Two items that exclude each other both weigh 1 in a new row of capacity 1, which has"
              + " room for only one of them.",
          "x(a) + x(b) <= 1",
          "Nothing changes: the items are the same.");

  private Exclusions() {}

  static void lower(Constraint.Excludes rule, Draft draft) {
    SomeOf some = draft.someOf();
    boolean swap = some.most(rule.item(), some.parts(rule.item(), SomeOf.ANYWHERE)) > 1;
    int single = swap ? rule.other() : rule.item();
    int other = swap ? rule.item() : rule.other();
    Terms row = some.parts(other, SomeOf.ANYWHERE);
    long most = some.most(other, row);
    row.add(some.indicator(single, SomeOf.ANYWHERE, rule.origin()), most);
    Catalog catalog = draft.catalog();
    String name = catalog.label(rule.item()) + " excludes " + catalog.label(rule.other());
    draft.atMost(RULE, rule.origin(), name, row, most);
  }
}
