package kpc.transform.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Model;
import kpc.transform.Step;

/** Runs the passes in rounds, for as long as that pays. */
public final class Passes {
  private static final int MOST_ROUNDS = 10;

  /** Another round follows one that removed at least one in so many of the items or rows. */
  private static final int WORTHWHILE = 20;

  private static final int LARGE = 100_000;

  private Passes() {}

  /** Returns every pass, the cheap ones first, with a core search of some effort from 0 to 1. */
  static List<Pass> all(double effort) {
    return List.of(
        new Misfits(),
        new Needed(),
        new SlackRows(),
        new CommonDivisors(),
        new Dominance(),
        new Costless(),
        new BoundFixing(effort),
        new OnlyChoices());
  }

  /** Returns the steps that reduce a model. */
  public static List<Step> run(Model model) {
    List<Pass> passes = new ArrayList<>(all(1));
    if (model.size() > LARGE) {
      // The bound needs no sorting, and usually leaves little for the other passes to copy.
      passes.add(0, new BoundFixing(1));
    }
    return run(model, passes);
  }

  static List<Step> run(Model model, List<Pass> passes) {
    List<Step> steps = new ArrayList<>();
    Program program = new Program(model);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int items = program.size();
      int rows = program.rows().size();
      for (Pass pass : passes) {
        Optional<Step> step = pass.apply(program);
        if (step.isPresent()) {
          steps.add(step.get());
          program = new Program(step.get().target());
        }
      }
      if (!shrank(items, program.size()) && !shrank(rows, program.rows().size())) {
        break;
      }
    }
    return steps;
  }

  private static boolean shrank(int before, int after) {
    return before - after > before / WORTHWHILE;
  }
}
