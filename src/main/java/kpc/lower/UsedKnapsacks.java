package kpc.lower;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Spec;
import kpc.spec.Sum;

/**
 * "This knapsack is used" is a helper item u, tied to the knapsack's contents z by {@code sum w z
 * <= M u} and {@code u <= sum z}. If the knapsack has a capacity in which every item weighs
 * something, w are those weights and M is that capacity. Otherwise each w is 1, and M is the most
 * that fit.
 *
 * <p>A row {@code z <= u} for each item needs no M, but adds items times knapsacks rows, and its
 * relaxation does not know that seven loads need seven vans.
 */
final class UsedKnapsacks {
  private static final LoweringRule RULE =
      new LoweringRule(
          "knapsacks in use",
          "A statement asks whether a knapsack is used. A helper item u says so: one row gives the"
              + " knapsack no room unless u is taken, and another lets u be taken only if something"
              + " is in it.",
          "load <= capacity u   and   u <= number of items in the knapsack",
          "Leave out the helper items.");

  /** Beyond this ratio of capacity to weight, a solver's tolerance could hide an item in u = 0. */
  private static final BigDecimal SAFE_RATIO = BigDecimal.valueOf(10_000);

  private record Helper(int variable, Origin origin) {}

  private record Link(Terms load, BigDecimal capacity) {}

  private final Draft draft;
  private final Map<Integer, Helper> helpers = new TreeMap<>();

  UsedKnapsacks(Draft draft) {
    this.draft = draft;
  }

  /** Returns the helper item of a knapsack, which {@link #link} later ties to its contents. */
  int isUsed(int knapsack, Origin origin) {
    return helpers
        .computeIfAbsent(
            knapsack, unused -> new Helper(draft.helper(RULE, origin, name(knapsack)), origin))
        .variable();
  }

  private String name(int knapsack) {
    return "knapsack " + draft.catalog().knapsacks().get(knapsack) + " used";
  }

  void link(Spec spec) {
    if (helpers.isEmpty()) {
      return;
    }
    Map<Integer, List<Constraint.Inequality>> capacities = new HashMap<>();
    for (Constraint.Inequality row : spec.all(Constraint.Inequality.class)) {
      Sum load = row.left();
      if (!row.isDemand()
          && row.right().isZero()
          && load.charges().isEmpty()
          && load.parts().size() == 1) {
        capacities
            .computeIfAbsent(load.parts().get(0).knapsack(), unused -> new ArrayList<>())
            .add(row);
      }
    }
    helpers.forEach(
        (knapsack, helper) -> link(knapsack, helper, capacities.getOrDefault(knapsack, List.of())));
  }

  private void link(int knapsack, Helper helper, List<Constraint.Inequality> capacities) {
    Terms contents = new Terms();
    long most = 0;
    for (int item = 0; item < draft.catalog().size(); item++) {
      Terms parts = draft.someOf().parts(item, List.of(knapsack));
      most +=
          parts.size() > 0 || parts.constant().signum() > 0 ? draft.someOf().most(item, parts) : 0;
      contents.add(parts, 1);
    }
    Link link = tightest(new Link(contents, BigDecimal.valueOf(most)), capacities);
    Terms room = new Terms().add(link.load(), 1).add(helper.variable(), link.capacity().negate());
    draft.atMost(RULE, helper.origin(), name(knapsack) + " if any", room, 0);
    Terms needed = new Terms().add(contents, -1).add(helper.variable(), BigDecimal.ONE);
    draft.atMost(RULE, helper.origin(), name(knapsack) + " only if any", needed, 0);
  }

  private Link tightest(Link counting, List<Constraint.Inequality> capacities) {
    Link best = counting;
    for (Constraint.Inequality row : capacities) {
      Terms load = draft.terms(row.left(), row.origin());
      BigDecimal[] weights = new BigDecimal[load.size()];
      Arrays.setAll(weights, load::coefficient);
      Arrays.sort(weights);
      if (counting.load().constant().signum() != 0
          || weights.length == 0
          || weights[0].signum() < 0
          || row.bound().signum() < 0) {
        continue;
      }
      int weightless = counting.load().size() - weights.length;
      int fitting = 0;
      BigDecimal total = BigDecimal.ZERO;
      for (BigDecimal weight : weights) {
        total = total.add(weight);
        fitting += total.compareTo(row.bound()) <= 0 ? 1 : 0;
      }
      if (weightless == 0
          && total.compareTo(row.bound()) > 0
          && row.bound().compareTo(weights[0].multiply(SAFE_RATIO)) <= 0) {
        return new Link(load, row.bound());
      }
      best =
          new Link(
              best.load(), best.capacity().min(BigDecimal.valueOf((long) weightless + fitting)));
    }
    return best;
  }
}
