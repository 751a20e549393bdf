package kpc.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Model;
import kpc.search.IntegerModel;
import kpc.transform.Step;

/** Runs the passes in rounds, for as long as that pays. */
public final class Passes {
  private static final int MOST_ROUNDS = 10;

  /** Another round follows one that removed at least one in so many of the items or rows. */
  private static final int WORTHWHILE = 20;

  private static final int LARGE = 1000;

  private Passes() {}

  /** Returns every pass, the plain ones first, with a core search of some effort from 0 to 1. */
  static List<Pass> all(double effort) {
    return around(new Dominance(), new Costless(), new BoundFixing(effort));
  }

  /**
   * The bound needs no sorting, and leaves little of a large model for the others to go through.
   */
  static List<Pass> boundFirst(double effort) {
    return around(new BoundFixing(effort), new Dominance(), new Costless());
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
    return passes;
  }

  /** Returns the steps that reduce a model. */
  public static List<Step> run(Model model) {
    return run(model, model.size() > LARGE ? boundFirst(1) : all(1));
  }

  static List<Step> run(Model model, List<Pass> passes) {
    List<Step> steps = new ArrayList<>();
    IntegerModel program = new IntegerModel(model);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int items = program.size();
      int rows = program.rows().size();
      for (Pass pass : passes) {
        Optional<Step> step = pass.apply(program);
        if (step.isPresent()) {
          steps.add(step.get());
          program = new IntegerModel(step.get().target());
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
