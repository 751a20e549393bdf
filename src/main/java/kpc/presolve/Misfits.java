package kpc.presolve;

import kpc.model.Column;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.transform.Description;

/** Items that can never fit, and rows that nothing can meet. */
final class Misfits implements Pass {
  private static final Description WHY =
      Pass.described(
          "never fits",
          "With this item a row breaks, even if every other choice is the best one for that row. So no solution has it.");

  @Override
  public PassResult apply(IntegerModel program) {
    Choices choices = program.choices();
    Reduction found = new Reduction(program);
    for (IntegerModel.Limit row : program.rows()) {
      long room = program.room(row);
      if (room < 0) {
        return Reduction.infeasible(program.model());
      }
      if (row.weights().activity().widest() <= room) {
        continue;
      }
      Column weights = row.weights().low();
      for (int group = choices.nextUsing(weights, 0);
          group < choices.count();
          group = choices.nextUsing(weights, group + 1)) {
        long heaviest = choices.least(weights, group, 1) + room;
        removeAbove(heaviest, weights, choices.start(group), choices.end(group), found);
      }
    }
    return found.step(WHY);
  }

  private static void removeAbove(
      long heaviest, Column weights, int start, int end, Reduction found) {
    for (int item = start; item < end; item++) {
      if (weights.unscaled(item) > heaviest) {
        found.remove(item);
      }
    }
  }
}
