package kpc.presolve;

import kpc.model.Column;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.transform.Description;

/** Optional items that a row cannot do without. */
final class Needed implements Pass {
  private static final Description WHY =
      Pass.described(
          "needed",
          "Without this item a row breaks, even if every other choice is the best one for that row. So every solution has it.");

  @Override
  public PassResult apply(IntegerModel program) {
    Choices choices = program.choices();
    if (!choices.areOptional()) {
      return PassResult.NOTHING;
    }
    Reduction found = new Reduction(program);
    for (IntegerModel.Limit row : program.rows()) {
      long room = program.room(row);
      if (row.weights().activity().widest() <= room) {
        continue;
      }
      Column weights = row.weights().low();
      for (int group = choices.nextUsing(weights, 0);
          group < choices.count();
          group = choices.nextUsing(weights, group + 1)) {
        if (choices.size(group) == 1 && -weights.unscaled(choices.start(group)) > room) {
          found.force(choices.start(group));
        }
      }
    }
    return found.step(WHY);
  }
}
