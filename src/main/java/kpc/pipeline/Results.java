package kpc.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.spec.Catalog;
import kpc.spec.Evaluator;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.text.VariableNames;

/** Puts a verdict in the user's own terms. Every {@link Result} is built here. */
public final class Results {
  private Results() {}

  static Result of(
      Compiled compiled, Verdict verdict, Optional<Selection> taken, Optional<String> engine) {
    boolean byPresolve = verdict.solution().isPresent() && verdict.ofTarget().isEmpty();
    Optional<String> solver = byPresolve ? Optional.of(Compiled.PRESOLVE) : engine;
    Optional<BigDecimal> bound =
        verdict.bound().isPresent()
            ? Optional.of(compiled.firstObjective(verdict.bound().get()))
            : Optional.empty();
    Result result =
        taken.isPresent()
            ? of(compiled, taken.get(), verdict.status(), bound, verdict.notes(), solver)
            : new Result(
                verdict.status(),
                Optional.empty(),
                bound,
                List.of(),
                List.of(),
                verdict.notes(),
                solver);
    Optional<BigDecimal> stated = compiled.instance().optimum();
    if (stated.isEmpty()) {
      return result;
    }
    Sense sense = compiled.problem().items().objective().sense();
    return noting(
        result,
        disagreement(stated.get(), sense, result.status(), result.objective()).stream().toList());
  }

  /** Reports an answer that has passed the check. */
  public static Result of(
      Compiled compiled,
      Selection taken,
      Status status,
      Optional<BigDecimal> bound,
      List<String> notes,
      Optional<String> solver) {
    Evaluator evaluator = new Evaluator(compiled.spec(), taken);
    List<BigDecimal> values = evaluator.objectives();
    Optional<Problem> given = compiled.spec().given();
    return new Result(
        status,
        Optional.of(values.get(0)),
        bound,
        items(compiled, taken),
        given.isPresent() ? rows(given.get(), Solution.of(taken.items())) : evaluator.rows(),
        notes,
        solver,
        values,
        List.of());
  }

  /** Returns a result with more notes. */
  public static Result noting(Result result, List<String> more) {
    return explained(result, result.conflict(), more);
  }

  /** Returns a result with its conflict, and with more notes. */
  public static Result explained(
      Result result, List<Result.Statement> conflict, List<String> more) {
    List<String> notes = new ArrayList<>(result.notes());
    notes.addAll(more);
    return new Result(
        result.status(),
        result.objective(),
        result.bound(),
        result.items(),
        result.rows(),
        notes,
        result.solver(),
        result.objectives(),
        conflict);
  }

  private static List<Result.Use> rows(Problem problem, Solution chosen) {
    List<Result.Use> rows = new ArrayList<>();
    for (Row row : problem.knapsacks()) {
      rows.add(new Result.Use(row.name(), row.weights().sum(chosen), row.bound(), false));
    }
    for (Row row : problem.demands()) {
      rows.add(new Result.Use(row.name(), row.weights().sum(chosen), row.bound(), true));
    }
    return rows;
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

  /** Returns one unit of each of the user's items, as a report names them, in no knapsack. */
  public static List<Result.Item> offered(Compiled compiled) {
    BitSet all = new BitSet();
    all.set(0, compiled.spec().catalog().size());
    List<Result.Item> items = new ArrayList<>();
    for (Result.Item item : items(compiled, Selection.of(Solution.of(all)))) {
      items.add(new Result.Item(item.index(), item.name(), item.group(), item.profit()));
    }
    return items;
  }

  /**
   * An item or group without a name gets the one that it has in the model's LP file. An item that
   * lowering has split has no one variable there, and is called "item 3".
   */
  private static List<Result.Item> items(Compiled compiled, Selection taken) {
    Spec spec = compiled.spec();
    Catalog catalog = spec.catalog();
    Evaluator evaluator = new Evaluator(spec, taken);
    Model model = compiled.problem().model();
    int[] places = compiled.lowered().keepsItems() ? places(compiled.problem(), taken) : null;
    List<Result.Item> items = new ArrayList<>();
    for (int entry = 0; entry < taken.size(); entry++) {
      int item = taken.items()[entry];
      int group = catalog.groups().groupOf(item);
      boolean byVariable = catalog.names().get(item).isEmpty();
      items.add(
          new Result.Item(
              item + 1,
              places != null && byVariable
                  ? VariableNames.of(model, places[entry])
                  : catalog.label(item),
              group < 0
                  ? Optional.empty()
                  : Optional.of(
                      places != null && spec.given().isPresent()
                          ? groupName(model.groups(), places[entry])
                          : catalog.groups().label(group)),
              evaluator.profit(entry),
              taken.quantities()[entry],
              catalog.knapsacks().isEmpty()
                  ? Optional.empty()
                  : Optional.of(catalog.knapsacks().get(taken.knapsacks()[entry]))));
    }
    return items;
  }

  /** Returns the place in the problem's model of each item that is taken. */
  private static int[] places(Problem problem, Selection taken) {
    BitSet wanted = new BitSet();
    boolean areInPlace = true;
    for (int item : taken.items()) {
      wanted.set(item);
      areInPlace &= problem.origin(item) == item;
    }
    if (areInPlace) {
      return taken.items();
    }
    int[] places = new int[taken.size()];
    for (int place = 0, size = problem.model().size(); place < size; place++) {
      int item = problem.origin(place);
      if (item >= 0 && wanted.get(item)) {
        places[taken.firstFrom(item)] = place;
      }
    }
    return places;
  }

  private static String groupName(Groups groups, int place) {
    int group = groups.groupOf(place);
    String name = groups.names().get(group);
    return name.isEmpty() ? "g" + (group + 1) : name;
  }
}
