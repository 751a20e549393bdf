package kpc.presolve;

import java.util.BitSet;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.Scaled;
import kpc.transform.Description;

/** Dual fixing: optional items whose signs alone decide them. */
final class DualFixing implements Pass {
  private static final Description WHY =
      Pass.described(
          "plain to decide",
          "An optional item that helps neither the objective nor any row can be left out. One that"
              + " harms neither, and has no rival in its group, can be taken.");

  @Override
  public PassResult apply(IntegerModel program) {
    Choices choices = program.choices();
    if (!choices.areOptional()) {
      return PassResult.NOTHING;
    }
    BitSet harmful = program.weighing(1);
    BitSet helpful = program.weighing(-1);
    Scaled gains = program.gains();
    Reduction found = new Reduction(program);
    for (int item = 0; item < program.size(); item++) {
      if (gains.high(item) <= 0 && !helpful.get(item)) {
        found.remove(item);
      } else if (gains.low(item) >= 0
          && !harmful.get(item)
          && choices.size(choices.groupOf(item)) == 1) {
        found.force(item);
      }
    }
    return found.step(WHY);
  }
}
