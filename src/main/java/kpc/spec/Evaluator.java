package kpc.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kpc.model.Column;
import kpc.model.Result;

/**
 * Holds an answer against a {@link Spec}, in exact arithmetic. It shares no code with lowering, so
 * that a fault in one is caught by the other.
 */
public final class Evaluator {
  private final Spec spec;
  private final Selection taken;
  private final BitSet usedKnapsacks = new BitSet();

  /** Prepares to evaluate one answer. */
  public Evaluator(Spec spec, Selection taken) {
    this.spec = spec;
    this.taken = taken;
    for (int knapsack : taken.knapsacks()) {
      usedKnapsacks.set(knapsack);
    }
  }

  /** Returns the value of each objective; a model without one has the one value 0. */
  public List<BigDecimal> objectives() {
    List<BigDecimal> values = new ArrayList<>();
    for (Goal goal : spec.goals()) {
      values.add(plain(value(goal.sum()).add(values.isEmpty() ? spec.offset() : BigDecimal.ZERO)));
    }
    return values.isEmpty() ? List.of(plain(spec.offset())) : values;
  }

  /** Returns a sum's value. */
  public BigDecimal value(Sum sum) {
    BigDecimal value = BigDecimal.ZERO;
    for (Sum.Part part : sum.parts()) {
      value = value.add(value(part));
    }
    for (Sum.Charge charge : sum.charges()) {
      value = usedKnapsacks.get(charge.knapsack()) ? value.add(charge.amount()) : value;
    }
    return plain(value);
  }

  /** Skips the zeros of the weights and the items not taken in turn, since either may be many. */
  private BigDecimal value(Sum.Part part) {
    Column weights = part.weights();
    BigDecimal value = BigDecimal.ZERO;
    for (int entry = 0; entry < taken.size(); ) {
      int item = weights.nextNonZero(taken.items()[entry]);
      if (item > taken.items()[entry]) {
        entry = taken.firstFrom(item);
        continue;
      }
      if (part.knapsack() == Sum.ANYWHERE || part.knapsack() == taken.knapsacks()[entry]) {
        value =
            value.add(weights.get(item).multiply(BigDecimal.valueOf(taken.quantities()[entry])));
      }
      entry++;
    }
    return value;
  }

  /** Returns what an entry of the answer adds to the first objective. */
  public BigDecimal profit(int entry) {
    BigDecimal profit = BigDecimal.ZERO;
    for (Sum.Part part : (spec.goals().isEmpty() ? Sum.ZERO : spec.goals().get(0).sum()).parts()) {
      if (part.knapsack() == Sum.ANYWHERE || part.knapsack() == taken.knapsacks()[entry]) {
        profit = profit.add(part.weights().get(taken.items()[entry]));
      }
    }
    return plain(profit.multiply(BigDecimal.valueOf(taken.quantities()[entry])));
  }

  /**
   * Returns how much of each upper limit is used, then how far each demand is met. A {@code choose}
   * counts as a row unless it allows just one item, which the list of items shows well enough.
   */
  public List<Result.Use> rows() {
    List<Result.Use> uses = new ArrayList<>();
    List<Result.Use> demands = new ArrayList<>();
    for (Constraint constraint : spec.constraints()) {
      for (Result.Use use : uses(constraint)) {
        (use.isDemand() ? demands : uses).add(use);
      }
    }
    uses.addAll(demands);
    return uses;
  }

  private List<Result.Use> uses(Constraint constraint) {
    List<Result.Use> uses = new ArrayList<>();
    if (constraint instanceof Constraint.Inequality row) {
      uses.add(use(row));
    } else if (constraint instanceof Constraint.Choose choose
        && choose.range().choice().isEmpty()) {
      addUses(choose.title().report(), count(choose), choose.range(), uses);
    } else if (constraint instanceof Constraint.ChooseInGroups rule
        && rule.range().choice().isEmpty()) {
      int[] counts = countInGroups();
      BitSet groups = rule.groups();
      for (int group = groups.nextSetBit(0); group >= 0; group = groups.nextSetBit(group + 1)) {
        String name = "choose [group = " + spec.catalog().groups().label(group) + "]";
        addUses(name, counts[group], rule.range(), uses);
      }
    }
    return uses;
  }

  private static void addUses(String name, int count, Range range, List<Result.Use> uses) {
    BigDecimal used = BigDecimal.valueOf(count);
    if (range.most() != Range.ANY) {
      uses.add(new Result.Use(name, used, BigDecimal.valueOf(range.most()), false));
    }
    if (range.least() > 0) {
      uses.add(new Result.Use(name, used, BigDecimal.valueOf(range.least()), true));
    }
  }

  private Result.Use use(Constraint.Inequality row) {
    BigDecimal bound = plain(value(row.right()).add(row.bound()));
    return new Result.Use(row.title().report(), value(row.left()), bound, row.isDemand());
  }

  /** Describes the first thing that the answer breaks. */
  public Optional<String> violation() {
    BitSet counted = new BitSet();
    for (Constraint constraint : spec.constraints()) {
      if (!holds(constraint)) {
        return Optional.of("it breaks '" + constraint.origin().text() + "'");
      }
      if (constraint instanceof Constraint.Take take) {
        for (int item : take.items()) {
          counted.set(item);
        }
      }
    }
    for (int item : taken.items()) {
      if (!counted.get(item) && taken.quantity(item, Sum.ANYWHERE) > 1) {
        return Optional.of("it takes '" + spec.catalog().label(item) + "' more than once");
      }
    }
    return Optional.empty();
  }

  /** Returns whether the answer meets a constraint. */
  public boolean holds(Constraint constraint) {
    if (constraint instanceof Constraint.Inequality row) {
      Result.Use use = use(row);
      return use.used().compareTo(use.bound()) * (row.isDemand() ? -1 : 1) <= 0;
    }
    if (constraint instanceof Constraint.Choose choose) {
      return choose.range().holds(count(choose));
    }
    if (constraint instanceof Constraint.ChooseInGroups rule) {
      return holdsInGroups(rule);
    }
    if (constraint instanceof Constraint.Requires rule) {
      return !has(rule.item()) || Arrays.stream(rule.anyOf()).anyMatch(this::has);
    }
    if (constraint instanceof Constraint.Excludes rule) {
      return !has(rule.item()) || !has(rule.other());
    }
    return holdsAmounts((Constraint.Take) constraint);
  }

  private boolean holdsInGroups(Constraint.ChooseInGroups rule) {
    int[] counts = countInGroups();
    for (int group = 0; group < counts.length; group++) {
      if (rule.groups().get(group) && !rule.range().holds(counts[group])) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsAmounts(Constraint.Take take) {
    for (int i = 0; i < take.items().length; i++) {
      long units = taken.quantity(take.items()[i], Sum.ANYWHERE);
      if (units < take.least()[i] || units > take.most()[i]) {
        return false;
      }
    }
    return true;
  }

  private boolean has(int item) {
    return taken.quantity(item, Sum.ANYWHERE) > 0;
  }

  private int count(Constraint.Choose choose) {
    Set<Integer> different = new HashSet<>();
    for (Constraint.Members members : choose.scope()) {
      for (int item : members.items()) {
        if (taken.quantity(item, members.knapsack()) > 0) {
          different.add(item);
        }
      }
    }
    return different.size();
  }

  private int[] countInGroups() {
    Partition groups = spec.catalog().groups();
    int[] counts = new int[groups.count()];
    int[] items = taken.items();
    for (int entry = 0; entry < items.length; entry++) {
      int group = groups.groupOf(items[entry]);
      if (group >= 0 && (entry == 0 || items[entry - 1] != items[entry])) {
        counts[group]++;
      }
    }
    return counts;
  }

  private static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.scale() == 0 ? value : value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
