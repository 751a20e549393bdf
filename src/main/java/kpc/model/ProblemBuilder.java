package kpc.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Problem} together. Only the objective is required; the order of calls is free. */
public final class ProblemBuilder {
  private final List<Row> knapsacks = new ArrayList<>();
  private final List<Row> demands = new ArrayList<>();
  private String title = "";
  private BigDecimal offset = BigDecimal.ZERO;
  private Grouping grouping = Grouping.NONE;
  private @Nullable Objective objective;
  private @Nullable Names names;
  private @Nullable Kind declared;

  ProblemBuilder() {}

  /** Sets the title. */
  public ProblemBuilder title(String text) {
    title = text;
    return this;
  }

  /** Declares a kind, which may be wider than the narrowest that holds the problem. */
  public ProblemBuilder kind(Kind kind) {
    declared = kind;
    return this;
  }

  /** Sets the objective. */
  public ProblemBuilder objective(Sense sense, String name, Column profits) {
    objective = new Objective(sense, name, profits, BigDecimal.ZERO);
    return this;
  }

  /** Sets the constant that is added to the objective. */
  public ProblemBuilder offset(BigDecimal constant) {
    offset = constant;
    return this;
  }

  /** Names the items. */
  public ProblemBuilder names(Names itemNames) {
    names = itemNames;
    return this;
  }

  /** Adds the knapsack row {@code weights.x <= capacity}. */
  public ProblemBuilder atMost(String name, Column weights, BigDecimal capacity) {
    knapsacks.add(new Row(name, weights, capacity));
    return this;
  }

  /** Adds the demand row {@code weights.x >= demand}. */
  public ProblemBuilder atLeast(String name, Column weights, BigDecimal demand) {
    demands.add(new Row(name, weights, demand));
    return this;
  }

  /** Sets consecutive groups that share a rule. */
  public ProblemBuilder choose(Choice choice, Groups groups) {
    return grouping(Grouping.of(groups, Collections.nCopies(groups.count(), choice)));
  }

  /** Sets groups of any shape. */
  public ProblemBuilder grouping(Grouping groups) {
    grouping = groups;
    return this;
  }

  /**
   * Returns the problem.
   *
   * @throws IllegalArgumentException if there is no objective, or the parts differ in size
   * @throws KpcException if the problem does not fit the declared kind
   */
  public Problem build() {
    if (objective == null) {
      throw new IllegalArgumentException("a problem needs an objective");
    }
    int size = objective.profits().size();
    Shapes.require(grouping.fits(size), "the groups must be over exactly the items");
    Items items =
        new Items(title, objective, names == null ? Names.none(size) : names)
            .withProfits(objective.profits(), offset);
    Kind narrowest = Arrangement.narrowest(grouping, knapsacks.size(), demands.size());
    Kind kind = declared == null ? narrowest : declared;
    Optional<String> misfit = misfit(kind, narrowest, size);
    if (misfit.isPresent()) {
      throw new KpcException(
          Diagnostic.of("this model is not of kind " + kind + ": " + misfit.get())
              .withHint("its kind is " + narrowest + "; declare that, and transform it with --to"));
    }
    List<Row> atMost = Shapes.knapsacks(items, knapsacks);
    List<Row> atLeast = Shapes.demands(items, atMost, demands);
    return new Problem(
        items, atMost, atLeast, grouping, Arrangement.of(kind, items, grouping, atMost, atLeast));
  }

  private Optional<String> misfit(Kind kind, Kind narrowest, int size) {
    if (!demands.isEmpty() && !kind.allowsDemands()) {
      return Optional.of("it has a demand row (>=)");
    }
    if (kind.hasOneRow() && knapsacks.size() != 1) {
      return Optional.of("it has " + knapsacks.size() + " knapsack rows, not one");
    }
    if (narrowest.choice().isEmpty()) {
      boolean needsGroups = kind.choice().orElse(null) == Choice.EXACTLY_ONE && size > 0;
      return needsGroups ? Optional.of("it has no 'choose exactly one'") : Optional.empty();
    }
    if (kind.choice().isEmpty()) {
      return Optional.of("it has groups");
    }
    return kind.choice().equals(narrowest.choice())
        ? Optional.empty()
        : Optional.of("it chooses " + narrowest.choice().get() + " from a group");
  }
}
