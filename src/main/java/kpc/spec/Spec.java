package kpc.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.model.Choice;
import kpc.model.Grouping;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Row;

/**
 * What the user means: items with quantities, scoped rows, rules between items, several knapsacks.
 * Every answer is checked against this, and {@code kpc.lower} turns it into 0/1 items.
 *
 * @param goals the objectives, each settling the ties of those before; none for {@code satisfy}
 * @param offset a constant that is added to the first objective
 * @param declared the kind that the lowered model is to have, if one is asked for
 * @param given the same thing as a 0/1 problem, if it is one and so needs no lowering
 */
public record Spec(
    Catalog catalog,
    List<Goal> goals,
    BigDecimal offset,
    List<Constraint> constraints,
    Optional<Declared> declared,
    Optional<Problem> given) {

  /** A kind. It is an error if the model does not fit one that binds; any other then gives way. */
  public record Declared(Origin origin, Kind kind, boolean binds) {}

  /** A spec that is to be lowered to the narrowest kind. */
  public Spec(Catalog catalog, List<Goal> goals, BigDecimal offset, List<Constraint> constraints) {
    this(catalog, goals, offset, constraints, Optional.empty(), Optional.empty());
  }

  /** Returns what a 0/1 problem says. */
  public static Spec of(Problem problem) {
    List<Constraint> constraints = new ArrayList<>();
    for (Row row : problem.knapsacks()) {
      constraints.add(Constraint.Inequality.of(row, false));
    }
    for (Row row : problem.demands()) {
      constraints.add(Constraint.Inequality.of(row, true));
    }
    Grouping grouping = problem.grouping();
    for (Choice choice : Choice.values()) {
      BitSet groups = new BitSet();
      for (int group = 0; group < grouping.count(); group++) {
        groups.set(group, grouping.choice(group) == choice);
      }
      if (!groups.isEmpty()) {
        Origin origin = Origin.described("choose " + choice);
        constraints.add(new Constraint.ChooseInGroups(origin, groups, Range.of(choice)));
      }
    }
    Items items = problem.items();
    Objective objective = items.objective();
    Origin goal = Origin.described(objective.sense() + " " + objective.name());
    return new Spec(
        new Catalog(items.title(), items.names(), Partition.of(problem)),
        List.of(new Goal(goal, objective.sense(), objective.name(), Sum.of(objective.profits()))),
        objective.offset(),
        constraints,
        Optional.empty(),
        Optional.of(problem));
  }

  /** Returns this spec together with the 0/1 problem that says just the same. */
  public Spec asGiven(Problem problem) {
    return new Spec(catalog, goals, offset, constraints, declared, Optional.of(problem));
  }

  /** Returns the same items and objectives under other constraints, in the narrowest kind. */
  public Spec withConstraints(List<Constraint> others) {
    return new Spec(catalog, goals, offset, others);
  }

  /** Returns the constraints of one type, in their order. */
  public <T extends Constraint> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (type.isInstance(constraint)) {
        found.add(type.cast(constraint));
      }
    }
    return found;
  }
}
