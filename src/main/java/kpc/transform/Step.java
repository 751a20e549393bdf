package kpc.transform;

import java.util.Optional;
import java.util.function.Function;
import kpc.model.Model;
import kpc.model.Solution;

/**
 * A rule that has run.
 *
 * @param items which of the source's items each of the target's is
 * @param lift takes a feasible solution of the target to one of the source with the same value; it
 *     gives nothing only after a rule that is not one to one
 * @param note what a user should be told about this step
 * @param known a feasible solution of the source that the step came across
 */
public record Step(
    Description rule,
    Model source,
    Model target,
    ItemMap items,
    Function<Solution, Optional<Solution>> lift,
    Optional<String> note,
    Optional<Solution> known) {

  /** A step that knows no solution. */
  public Step(
      Description rule,
      Model source,
      Model target,
      ItemMap items,
      Function<Solution, Optional<Solution>> lift,
      Optional<String> note) {
    this(rule, source, target, items, lift, note, Optional.empty());
  }

  /** A step whose way back is only to drop the dummies and renumber. */
  Step(Description rule, Model source, Model target, ItemMap items) {
    this(
        rule,
        source,
        target,
        items,
        chosen -> Optional.of(Solution.of(items.back(chosen))),
        Optional.empty());
  }

  /** Returns whether this is a pass of presolve: every rule changes the kind, and no pass does. */
  public boolean isPresolve() {
    return source.kind() == target.kind();
  }

  /** Returns this step with a solution of its source. */
  public Step knowing(Solution solution) {
    return new Step(rule, source, target, items, lift, note, Optional.of(solution));
  }
}
