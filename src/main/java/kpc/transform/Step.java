package kpc.transform;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Solution;

/**
 * A rule that has run.
 *
 * @param items which of the source's items each of the target's is
 * @param rows which of the source's rows each of the target's comes from
 * @param lift takes a feasible solution of the target to one of the source with the same value; it
 *     gives nothing only after a rule that is not one to one
 * @param note what a user should be told about this step
 * @param folding how the step folded the rows into one, if it did
 */
public record Step(
    Phase phase,
    Description rule,
    Model source,
    Model target,
    ItemMap items,
    RowMap rows,
    Function<Solution, Optional<Solution>> lift,
    Optional<String> note,
    Optional<Folding> folding) {
  /** A step that folds no rows. */
  public Step(
      Phase phase,
      Description rule,
      Model source,
      Model target,
      ItemMap items,
      RowMap rows,
      Function<Solution, Optional<Solution>> lift,
      Optional<String> note) {
    this(phase, rule, source, target, items, rows, lift, note, Optional.empty());
  }

  /** A rule's step. No rule drops or reorders rows, but for demands that become knapsack rows. */
  Step(
      Description rule,
      Model source,
      Model target,
      ItemMap items,
      Function<Solution, Optional<Solution>> lift,
      Optional<String> note) {
    this(Phase.RULE, rule, source, target, items, RowMap.inPlace(source, target), lift, note);
  }

  /** A step whose way back is only to drop the dummies and renumber. */
  Step(Description rule, Model source, Model target, ItemMap items) {
    this(rule, source, target, items, new Renumbering(items), Optional.empty());
  }

  private record Renumbering(ItemMap items) implements Function<Solution, Optional<Solution>> {
    @Override
    public Optional<Solution> apply(Solution chosen) {
      return Optional.of(Solution.of(items.back(chosen)));
    }
  }

  /** Returns whether this is a pass of presolve. */
  public boolean isPresolve() {
    return phase == Phase.PRESOLVE;
  }

  /**
   * Takes a solution of the source to the target: its items that are left, the slack items that
   * fill the rest, and the dummy of each group that has none of them. The result may be infeasible
   * if the step removed one of its items.
   */
  public Solution forward(Solution solution) {
    BitSet chosen = new BitSet();
    for (int item : solution.items()) {
      if (items.place(item) >= 0) {
        chosen.set(items.place(item));
      }
    }
    if (folding.isPresent()) {
      int stride = target.kind().choice().isPresent() ? 2 : 1;
      folding.get().filling(solution).stream()
          .forEach(slack -> chosen.set(source.size() + stride * slack));
    }
    if (target.size() > source.size()) {
      int[] origins = items.origins(target.size());
      Groups groups = target.groups();
      for (int group = 0; group < groups.count(); group++) {
        int last = groups.end(group) - 1;
        int next = chosen.nextSetBit(groups.start(group));
        if (origins[last] < 0 && (next < 0 || next > last)) {
          chosen.set(last);
        }
      }
    }
    return Solution.of(chosen);
  }
}
