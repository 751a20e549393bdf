package kpc.presolve;

import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.transform.Description;

/** Groups that need an item and have one left. */
final class OnlyChoices implements Pass {
  private static final Description WHY =
      Pass.described(
          "only choice",
          "This item is the only one in a group that needs exactly one. So every solution has it.");

  @Override
  public PassResult apply(IntegerModel program) {
    Choices choices = program.choices();
    Reduction found = new Reduction(program);
    for (int group = 0; !choices.areOptional() && group < choices.count(); group++) {
      if (choices.size(group) == 1) {
        found.force(choices.start(group));
      }
    }
    return found.step(WHY);
  }
}
