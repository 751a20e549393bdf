package kpc.presolve;

import java.util.Optional;
import kpc.model.Solution;
import kpc.transform.Route;

/** How presolve has ended. Every solution here is one of the route's source. */
public sealed interface Presolved {
  /** Returns the steps from the model that presolve was given to what is left of it. */
  Route route();

  /** Returns the best feasible solution that presolve came across. */
  Optional<Solution> best();

  /** The route's target is left for a solver. The route may have no steps. */
  record Reduced(Route route, Optional<Solution> best) implements Presolved {}

  /** Presolve has proven a solution optimal. The route's target has no items. */
  record Solved(Route route, Solution optimum) implements Presolved {
    @Override
    public Optional<Solution> best() {
      return Optional.of(optimum);
    }
  }

  /** There is no solution. The route's target has no items, and a row that cannot hold. */
  record Infeasible(Route route) implements Presolved {
    @Override
    public Optional<Solution> best() {
      return Optional.empty();
    }
  }

  /** Says in one line what went. */
  default String summary() {
    return Presolve.summary(route());
  }
}
