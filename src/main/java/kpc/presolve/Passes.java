package kpc.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Solution;
import kpc.search.IntegerModel;
import kpc.transform.Route;

/** Runs the passes in rounds, for as long as that pays. */
final class Passes {
  private static final int MOST_ROUNDS = 10;

  /** Another round follows one that removed at least one in so many of the items or rows. */
  private static final int WORTHWHILE = 20;

  private static final int LARGE = 1000;

  private Passes() {}

  /** Returns every pass, the plain ones first, with a core search of some effort from 0 to 1. */
  static List<Pass> all(double effort) {
    return around(new Dominance(), new DualFixing(), new ReducedCostFixing(effort));
  }

  /**
   * The bound needs no sorting, and leaves little of a large model for the others to go through.
   */
  static List<Pass> boundFirst(double effort) {
    return around(new ReducedCostFixing(effort), new Dominance(), new DualFixing());
  }

  private static List<Pass> around(Pass... costly) {
    List<Pass> passes =
        new ArrayList<>(
            List.of(
                new RepeatedRows(),
                new Misfits(),
                new Needed(),
                new SlackRows(),
                new CommonDivisors()));
    passes.addAll(List.of(costly));
    passes.add(new OnlyChoices());
    passes.add(new WideNumbers());
    return passes;
  }

  static Presolved run(Model model) {
    return run(model, model.size() > LARGE ? boundFirst(1) : all(1));
  }

  static Presolved run(Model model, List<Pass> passes) {
    Route route = Route.at(model);
    Optional<Solution> best = Optional.empty();
    IntegerModel program = new IntegerModel(model);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int items = program.size();
      int rows = program.rows().size();
      for (Pass pass : passes) {
        PassResult finding = pass.apply(program);
        Route before = route;
        if (finding.step().isPresent()) {
          route = route.then(finding.step().get());
          program = new IntegerModel(route.target());
        }
        // Once no item is left, the route itself leads back to the optimum.
        if (finding.solution().isPresent() && program.size() > 0) {
          best = better(model, best, before.lift(finding.solution().get()).orElseThrow());
        }
      }
      if (!shrank(items, program.size()) && !shrank(rows, program.rows().size())) {
        break;
      }
    }
    if (program.size() > 0) {
      return new Presolved.Reduced(route, best);
    }
    return route.target().violation(Solution.of()).isEmpty()
        ? new Presolved.Solved(route, route.lift(Solution.of()).orElseThrow())
        : new Presolved.Infeasible(route);
  }

  private static Optional<Solution> better(Model model, Optional<Solution> best, Solution found) {
    Objective objective = model.objective();
    return best.isPresent()
            && objective.sense().sign()
                    * objective.value(best.get()).compareTo(objective.value(found))
                >= 0
        ? best
        : Optional.of(found);
  }

  private static boolean shrank(int before, int after) {
    return before - after > before / WORTHWHILE;
  }
}
