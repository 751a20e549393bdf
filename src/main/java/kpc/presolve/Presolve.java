package kpc.presolve;

import kpc.model.Model;
import kpc.model.Solution;
import kpc.transform.Route;

/**
 * Removes what provably cannot matter. It keeps the model's kind and at least one optimal solution,
 * and gives the same result on every machine, since its limits count work and never time.
 */
public final class Presolve {
  private Presolve() {}

  /** Reduces a model, by a step for each pass that finds something. */
  public static Presolved run(Model model) {
    return Passes.run(model);
  }

  /** Says in one line what went, for a route that has taken no other steps. */
  static String summary(Route route) {
    Model before = route.source();
    Model after = route.target();
    if (route.steps().isEmpty()) {
      return "presolve: nothing to remove (items " + before.size() + ", rows " + rows(before) + ")";
    }
    String sizes =
        "presolve: items "
            + before.size()
            + " -> "
            + after.size()
            + ", rows "
            + rows(before)
            + " -> "
            + rows(after);
    if (after.size() > 0) {
      return sizes;
    }
    return sizes + (after.violation(Solution.of()).isEmpty() ? "; settled" : "; infeasible");
  }

  /** Counts as an LP file does, where each group is a row. */
  private static int rows(Model model) {
    return model.knapsacks().size() + model.demands().size() + model.groups().count();
  }
}
