package kpc.lower;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.spec.Origin;
import kpc.spec.Sum;

/**
 * "Some of this item is taken", as a 0/1 number. For an item that is taken at most once, that is
 * the sum of its variables. Otherwise a helper item y is tied to the item's k parts z by {@code z1
 * + ... + zk <= k y} and {@code y <= z1 + ... + zk}.
 *
 * <p>The usual {@code quantity <= most * y} has a coefficient as large as the stock, with which a
 * solver's tolerance lets units through for nothing. Counting parts keeps it under 61 for each
 * knapsack.
 */
final class SomeOf {
  private static final LoweringRule RULE =
      new LoweringRule(
          "some of an item",
          "A statement asks whether any of an item is taken, and the item has several parts. A"
              + " helper item y says so: two rows make it 1 exactly when one of the k parts is.",
          "z1 + ... + zk <= k y   and   y <= z1 + ... + zk",
          "Leave out the helper items.");

  private record Key(int item, List<Integer> knapsacks) {}

  /** The knapsacks to pass for "whichever". */
  static final List<Integer> ANYWHERE = List.of(Sum.ANYWHERE);

  private final Draft draft;
  private final Map<Key, Integer> helpers = new HashMap<>();

  SomeOf(Draft draft) {
    this.draft = draft;
  }

  /** Returns a sum that is 0 if none of an item is in these knapsacks, and otherwise at least 1. */
  Terms parts(int item, List<Integer> knapsacks) {
    Variables variables = draft.variables();
    Terms parts = new Terms();
    if (variables.fixed(item) > 0 || (variables.least(item) > 0 && knapsacks.equals(ANYWHERE))) {
      return parts.addConstant(BigDecimal.ONE);
    }
    for (int knapsack : knapsacks) {
      parts.add(variables.start(item, knapsack), variables.end(item, knapsack), BigDecimal.ONE);
    }
    return parts;
  }

  /** Returns the most that an item's {@link #parts} can come to, but at least 1. */
  long most(int item, Terms parts) {
    return Math.max(1, Math.min(parts.size(), draft.variables().most(item)));
  }

  /** Returns a sum that is 1 if some of an item is in these knapsacks, and otherwise 0. */
  Terms indicator(int item, List<Integer> knapsacks, Origin origin) {
    Terms parts = parts(item, knapsacks);
    if (most(item, parts) == 1) {
      return parts;
    }
    Key key = new Key(item, knapsacks);
    Integer helper = helpers.get(key);
    if (helper == null) {
      String name = "some " + draft.catalog().label(item) + place(knapsacks);
      helper = draft.helper(RULE, origin, name);
      helpers.put(key, helper);
      Terms ifAny = new Terms().add(parts, 1).add(helper, BigDecimal.valueOf(-most(item, parts)));
      draft.atMost(RULE, origin, name + " if any", ifAny, 0);
      draft.atMost(
          RULE,
          origin,
          name + " only if any",
          new Terms().add(parts, -1).add(helper, BigDecimal.ONE),
          0);
    }
    return new Terms().add(helper, BigDecimal.ONE);
  }

  private String place(List<Integer> knapsacks) {
    if (knapsacks.equals(ANYWHERE)) {
      return "";
    }
    String first = " in " + draft.catalog().knapsacks().get(knapsacks.get(0));
    return knapsacks.size() == 1 ? first : first + " or others";
  }
}
