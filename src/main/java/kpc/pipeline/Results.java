package kpc.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.text.VariableNames;

/** Puts a verdict in the user's own terms. Every {@link Result} is built here. */
public final class Results {
  private Results() {}

  static Result of(Instance instance, Verdict verdict, Optional<String> engine) {
    Problem problem = instance.problem();
    Optional<BigDecimal> value = Optional.empty();
    List<Result.Item> items = List.of();
    List<Result.Use> rows = new ArrayList<>();
    if (verdict.solution().isPresent()) {
      Solution chosen = problem.lift(verdict.solution().get());
      value = Optional.of(problem.items().objective().value(chosen));
      items = items(problem, verdict.solution().get());
      for (Row row : problem.knapsacks()) {
        rows.add(new Result.Use(row.name(), row.weights().sum(chosen), row.bound(), false));
      }
      for (Row row : problem.demands()) {
        rows.add(new Result.Use(row.name(), row.weights().sum(chosen), row.bound(), true));
      }
    }
    List<String> notes = new ArrayList<>(verdict.notes());
    if (instance.optimum().isPresent()) {
      Sense sense = problem.items().objective().sense();
      disagreement(instance.optimum().get(), sense, verdict.status(), value).ifPresent(notes::add);
    }
    boolean byPresolve = verdict.solution().isPresent() && verdict.ofTarget().isEmpty();
    return new Result(
        verdict.status(),
        value,
        verdict.bound(),
        items,
        rows,
        notes,
        byPresolve ? Optional.of(Compiled.PRESOLVE) : engine);
  }

  /** Says so if a checked answer and the optimum that a benchmark file states cannot both hold. */
  private static Optional<String> disagreement(
      BigDecimal stated, Sense sense, Status status, Optional<BigDecimal> value) {
    String optimum = "the optimum of " + stated.toPlainString() + " that the file states";
    if (value.isEmpty()) {
      return status == Status.INFEASIBLE
          ? Optional.of("this contradicts " + optimum)
          : Optional.empty();
    }
    // Files print a fractional optimum with fewer digits than it has.
    BigDecimal rounded = value.get().setScale(Math.max(0, stated.scale()), RoundingMode.HALF_UP);
    int order = sense.sign() * rounded.compareTo(stated);
    if (order > 0) {
      return Optional.of("this checked solution beats " + optimum);
    }
    return order < 0 && status == Status.OPTIMAL
        ? Optional.of(
            "this proof falls short of " + optimum + ", so the file or the proof is wrong")
        : Optional.empty();
  }

  /** Returns all of a problem's items, as a report names them. */
  public static List<Result.Item> offered(Problem problem) {
    BitSet all = new BitSet();
    all.set(0, problem.model().size());
    return items(problem, Solution.of(all));
  }

  /** An item or group without a name gets the one that it has in the model's LP file. */
  private static List<Result.Item> items(Problem problem, Solution ofModel) {
    Model model = problem.model();
    List<Result.Item> items = new ArrayList<>();
    for (int place : ofModel.items()) {
      int item = problem.origin(place);
      if (item >= 0) {
        String name = problem.items().names().get(item);
        items.add(
            new Result.Item(
                item + 1,
                name.isEmpty() ? VariableNames.of(model, place) : name,
                problem.grouping().groupOf(item) < 0
                    ? Optional.empty()
                    : Optional.of(groupName(model.groups(), place)),
                problem.items().objective().profits().get(item)));
      }
    }
    items.sort(Comparator.comparingInt(Result.Item::index));
    return items;
  }

  private static String groupName(Groups groups, int place) {
    int group = groups.groupOf(place);
    String name = groups.names().get(group);
    return name.isEmpty() ? "g" + (group + 1) : name;
  }
}
