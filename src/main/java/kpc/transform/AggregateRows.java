package kpc.transform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.text.Limits;
import kpc.text.Plural;

/**
 * Slack items make the rows equations, and multipliers fold those into {@code W.x = C}. The target
 * has the row {@code W.x <= C} and the profits {@code p + B W}, and its offset loses {@code B C}.
 *
 * <p>The three parts are one rule because the models between them have equations, which no kind
 * with one row can hold.
 */
final class AggregateRows implements Rule {
  private static final Description DESCRIPTION =
      new Description(
          "aggregate rows",
          Optional.empty(),
          "Slack items turn each row into an equation, and multipliers fold the equations into one,"
              + " as digits form a number. Every unit of weight then earns a reward larger than all"
              + " differences in profit together, so the best solution fills the knapsack exactly,"
              + " which meets every row.",
          "Leave out the slack items. A solution that does not fill the knapsack has no"
              + " counterpart; if the optimum does not, the source is infeasible.");

  /** Floating-point solvers gave wrong optima from one digit more (docs/transformations.md). */
  private static final int FLOATING_DIGITS = 6;

  /** The digits that always fit a 64-bit integer. */
  private static final int LONG_DIGITS = 18;

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public List<Edge> edges() {
    return List.of(
        Edge.always(Kind.MKP, Kind.KP),
        Edge.always(Kind.MDMKP, Kind.KP),
        Edge.always(Kind.MMKP, Kind.MCKP),
        Edge.always(Kind.MDMMKP, Kind.MCKP));
  }

  @Override
  public boolean isOneToOne() {
    return false;
  }

  @Override
  public boolean aggregates() {
    return true;
  }

  @Override
  public Optional<String> obstacle(Model source, Kind to) {
    Optional<Folding> folding = Folding.of(source);
    int digits = folding.isEmpty() ? Integer.MAX_VALUE : digits(folded(source, folding.get(), to));
    if (digits <= Limits.DIGITS) {
      return Optional.empty();
    }
    return Optional.of(
        "its "
            + Plural.counted(source.knapsacks().size() + source.demands().size(), "row")
            + " would fold into numbers of "
            + (folding.isEmpty() ? "more digits than" : digits + " digits, past")
            + " the limit of "
            + Limits.DIGITS);
  }

  @Override
  public Step apply(Model source, Kind to) {
    Folding folding = Folding.of(source).orElseThrow();
    Model target = folded(source, folding, to);
    Row row = target.knapsacks().get(0);
    ItemMap map = new ItemMap(IntStream.range(0, source.size()).toArray(), target.size());
    return new Step(
        Phase.RULE,
        DESCRIPTION,
        source,
        target,
        map,
        RowMap.of(RowMap.NEW),
        chosen ->
            row.weights().sum(chosen).compareTo(row.bound()) == 0
                ? Optional.of(Solution.of(map.back(chosen)))
                : Optional.empty(),
        Optional.of(note(target)),
        Optional.of(folding));
  }

  private static Model folded(Model source, Folding folding, Kind to) {
    boolean grouped = to.choice().isPresent();
    Objective objective = source.objective();
    ColumnBuilder weights = new ColumnBuilder(source.size());
    ColumnBuilder profits = new ColumnBuilder(source.size());
    for (int item = 0; item < source.size(); item++) {
      BigDecimal weight = folding.weight(item);
      weights.add(weight);
      profits.add(objective.profits().get(item).add(folding.reward().multiply(weight)));
    }
    List<BigDecimal> slacks = folding.slackWeights();
    for (BigDecimal weight : slacks) {
      weights.add(weight).repeat(BigDecimal.ZERO, grouped ? 1 : 0);
      profits.add(folding.reward().multiply(weight)).repeat(BigDecimal.ZERO, grouped ? 1 : 0);
    }
    BigDecimal capacity = folding.capacity();
    BigDecimal offset = objective.offset().subtract(folding.reward().multiply(capacity));
    Items items =
        source
            .items()
            .moved(IntStream.range(0, source.size()).toArray(), weights.size())
            .withProfits(profits.build(), offset);
    Groups groups = grouped ? withPairs(source.groups(), slacks.size()) : Groups.NONE;
    Row row = new Row("folded", weights.build(), capacity);
    return Model.of(to, items, groups, List.of(row), List.of());
  }

  private static Groups withPairs(Groups groups, int pairs) {
    int count = groups.count() + pairs;
    int[] sizes =
        IntStream.range(0, count).map(at -> at < groups.count() ? groups.size(at) : 2).toArray();
    int[] places = IntStream.range(0, groups.count()).toArray();
    return Groups.ofSizes(sizes).named(groups.names().moved(places, count));
  }

  private static String note(Model target) {
    int weights = weightDigits(target);
    int profits = profitDigits(target);
    List<String> distrusted = new ArrayList<>();
    if (isBeyondFloatingPoint(target)) {
      distrusted.add("floating-point solvers (CBC, GLPK, HiGHS, SCIP, CPLEX, Gurobi)");
    }
    // Knapsack codes bound by profit times weight, in integers.
    if (weights + profits > LONG_DIGITS) {
      distrusted.add("knapsack codes that multiply in 64-bit integers");
    }
    return "\"aggregate rows\" makes weights of up to "
        + Plural.counted(weights, "digit")
        + " and profits of up to "
        + profits
        + (distrusted.isEmpty()
            ? ", which any solver can handle if it is allowed no gap"
            : ", so do not trust "
                + String.join(" or ", distrusted)
                + " with this model, only exact arithmetic")
        + "; the optimum is kept, but a solution that does not fill the knapsack means nothing";
  }

  /** Returns whether a tolerance could hide a unit of weight or of profit. */
  static boolean isBeyondFloatingPoint(Model target) {
    int decimals = target.objective().profits().scale();
    return Math.max(weightDigits(target), profitDigits(target) + decimals) >= FLOATING_DIGITS;
  }

  private static int digits(Model target) {
    return Math.max(weightDigits(target), profitDigits(target));
  }

  private static int weightDigits(Model target) {
    Row row = target.knapsacks().get(0);
    return digits(row.weights(), row.bound());
  }

  private static int profitDigits(Model target) {
    return digits(target.objective().profits(), target.objective().offset());
  }

  /** Returns the most digits that stand before the point, in a column or its constant. */
  private static int digits(Column column, BigDecimal constant) {
    BigDecimal largest = constant.abs();
    for (int at = column.nextNonZero(0); at < column.size(); at = column.nextNonZero(at + 1)) {
      largest = largest.max(column.get(at).abs());
    }
    return Math.max(1, largest.precision() - largest.scale());
  }
}
