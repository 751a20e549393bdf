package kpc.model;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A knapsack problem as its user wrote it, together with the {@link Model} that stands for it.
 *
 * <p>A problem is freer than a model: a group's items need not be adjacent, items may be in no
 * group, and each group has its own rule. Its model brings it into the nearest kind with singleton
 * groups and dummy items. Answers are checked against the problem, and name only its items.
 */
public final class Problem {
  private final Items items;
  private final List<Row> knapsacks;
  private final List<Row> demands;
  private final Grouping grouping;
  private final Arrangement arrangement;

  Problem(
      Items items,
      List<Row> knapsacks,
      List<Row> demands,
      Grouping grouping,
      Arrangement arrangement) {
    this.items = items;
    this.knapsacks = knapsacks;
    this.demands = demands;
    this.grouping = grouping;
    this.arrangement = arrangement;
  }

  /** Returns the problem that is this model as it stands. */
  public static Problem of(Model model) {
    return new Problem(
        model.items(),
        model.knapsacks(),
        model.demands(),
        Grouping.of(model),
        new Arrangement(model, null));
  }

  /** Starts a problem. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** Returns the problem in the narrowest kind that holds it, or in the kind that it declares. */
  public Model model() {
    return arrangement.model();
  }

  /** Returns the user's items, in the user's order. */
  public Items items() {
    return items;
  }

  /** Returns the rows {@code w.x <= c}, over the user's items. */
  public List<Row> knapsacks() {
    return knapsacks;
  }

  /** Returns the rows {@code w.x >= c}, over the user's items. */
  public List<Row> demands() {
    return demands;
  }

  /** Returns the user's groups. */
  public Grouping grouping() {
    return grouping;
  }

  /** Returns the user's item that an item of {@link #model()} stands for, or -1 for a dummy. */
  public int origin(int modelItem) {
    return arrangement.origin(modelItem);
  }

  /** Returns the user's items in a solution of {@link #model()}. */
  public Solution lift(Solution ofModel) {
    BitSet chosen = new BitSet();
    for (int item : ofModel.items()) {
      if (origin(item) >= 0) {
        chosen.set(origin(item));
      }
    }
    return Solution.of(chosen);
  }

  /** Describes the first row or group that a set of the user's items breaks, exactly. */
  public Optional<String> violation(Solution solution) {
    Shapes.require(solution.next(items.size()) < 0, "the solution chooses an unknown item");
    for (Row row : knapsacks) {
      BigDecimal used = row.weights().sum(solution);
      if (used.compareTo(row.bound()) > 0) {
        return broken(row, used, "above its capacity");
      }
    }
    for (Row row : demands) {
      BigDecimal used = row.weights().sum(solution);
      if (used.compareTo(row.bound()) < 0) {
        return broken(row, used, "below its demand");
      }
    }
    return grouping.violation(solution);
  }

  private static Optional<String> broken(Row row, BigDecimal used, String how) {
    return Optional.of(
        "row '"
            + row.name()
            + "' sums to "
            + used.toPlainString()
            + ", "
            + how
            + " of "
            + row.bound().toPlainString());
  }
}
