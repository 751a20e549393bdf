package kpc.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kpc.doc.Cell;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.text.VariableNames;
import kpc.transform.Route;
import kpc.transform.Step;

/**
 * A model on a route, with what each of its items was at the start.
 *
 * @param first the model at the start
 * @param origins the item of {@code first} behind each of this model's, or {@link #DUMMY} or {@link
 *     #SLACK}
 */
record Stage(Model model, Model first, int[] origins, Optional<Solution> solution) {
  private static final int DUMMY = -1;
  private static final int SLACK = -2;

  /** Returns the stage before each step and the last, with a solution of the last lifted to all. */
  static List<Stage> along(Problem problem, Route route, Optional<Solution> ofTarget) {
    return along(problem, route, ofTarget, Optional.empty());
  }

  /** Likewise, where a solution may be known of the first stage alone, as presolve's is. */
  static List<Stage> along(
      Problem problem, Route route, Optional<Solution> ofTarget, Optional<Solution> ofSource) {
    List<Step> steps = route.steps();
    List<Optional<Solution>> solutions = new ArrayList<>(List.of(ofTarget));
    for (int step = steps.size() - 1; step >= 0; step--) {
      solutions.add(0, solutions.get(0).flatMap(steps.get(step).lift()));
    }
    Model first = route.source();
    int[] origins =
        IntStream.range(0, first.size())
            .map(item -> problem.origin(item) < 0 ? DUMMY : item)
            .toArray();
    List<Stage> stages =
        new ArrayList<>(
            List.of(new Stage(first, first, origins, solutions.get(0).or(() -> ofSource))));
    for (Step step : steps) {
      int[] earlier = stages.get(stages.size() - 1).origins();
      int[] moved = step.items().origins(step.target().size());
      Arrays.setAll(moved, item -> moved[item] < 0 ? added(step, item) : earlier[moved[item]]);
      stages.add(new Stage(step.target(), first, moved, solutions.get(stages.size())));
    }
    return stages;
  }

  /**
   * Says what an item is that a step added. Of those that a folding adds, the dummies weigh
   * nothing.
   */
  private static int added(Step step, int item) {
    return step.folding().isPresent()
            && step.target().knapsacks().get(0).weights().get(item).signum() != 0
        ? SLACK
        : DUMMY;
  }

  /** Returns an item's variable, as LP files spell it. */
  static Cell variable(Model model, int item) {
    return Cell.variable(VariableNames.of(model, item));
  }

  /** Returns what the user calls an item: its name, or else its variable in the first model. */
  Cell label(int item) {
    if (origins[item] < 0) {
      return Cell.word(origins[item] == SLACK ? "slack" : "dummy");
    }
    String name = model.items().names().get(item);
    return name.isEmpty() ? variable(first, origins[item]) : Cell.word(Words.name(name));
  }

  /** Returns the label, with the group's name where there is one, since groups reuse names. */
  Cell mention(int item) {
    Groups groups = model.groups();
    String group = groups.count() == 0 ? "" : groups.names().get(groups.groupOf(item));
    Cell label = label(item);
    return group.isEmpty() || label.form() == Cell.Form.VARIABLE
        ? label
        : Cell.word(label.text() + " (" + Words.name(group) + ")");
  }
}
