package kpc.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Model;
import kpc.model.Solution;

/** The steps that have taken a model to its target, and the way back. */
public record Route(Model source, List<Step> steps) {
  /** Copies the steps. */
  public Route {
    steps = List.copyOf(steps);
  }

  /** Returns the route that goes nowhere. */
  public static Route at(Model source) {
    return new Route(source, List.of());
  }

  /** Returns the model at the end. */
  public Model target() {
    return steps.isEmpty() ? source : steps.get(steps.size() - 1).target();
  }

  /** Returns this route with one more step. */
  public Route then(Step step) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    return new Route(source, longer);
  }

  /**
   * Takes a feasible solution of the target back to the source. It gives nothing if a rule with a
   * reward is on the route, and the solution misses the reward.
   */
  public Optional<Solution> lift(Solution solution) {
    Optional<Solution> lifted = Optional.of(solution);
    for (int step = steps.size() - 1; step >= 0; step--) {
      lifted = lifted.flatMap(steps.get(step).lift());
    }
    return lifted;
  }

  /** Says what a solution of the target that lifts to nothing fails to do. */
  public String shortcoming(Solution unliftable) {
    Optional<Solution> lifted = Optional.of(unliftable);
    int step = steps.size();
    while (lifted.isPresent()) {
      lifted = steps.get(--step).lift().apply(lifted.get());
    }
    return steps.get(step).folding().isPresent()
        ? "does not fill the knapsack"
        : "leaves a group empty";
  }

  /** Returns whether rows were folded into numbers too long for a floating-point solver. */
  public boolean isFoldedBeyondFloatingPoint() {
    for (Step step : steps) {
      if (step.folding().isPresent() && AggregateRows.isBeyondFloatingPoint(step.target())) {
        return true;
      }
    }
    return false;
  }

  /** Takes a solution of the source to the target, where it need not be feasible. */
  public Solution forward(Solution solution) {
    Solution moved = solution;
    for (Step step : steps) {
      moved = step.forward(moved);
    }
    return moved;
  }

  /** Returns each step in a line, such as "gubmkp -> mmkp: dummy per group". */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Step step : steps) {
      if (step.phase() == Phase.RULE) {
        lines.add(step.source().kind() + " -> " + step.target().kind() + ": " + step.rule().name());
      } else if (step.isPresolve() && !lines.contains("presolve")) {
        lines.add("presolve");
      }
    }
    return lines;
  }

  /** Returns what a user should be told about this route. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Step step : steps) {
      if (step.note().isPresent()) {
        notes.add(step.note().get());
      }
    }
    return notes;
  }
}
