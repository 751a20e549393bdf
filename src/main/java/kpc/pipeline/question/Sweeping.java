package kpc.pipeline.question;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kpc.format.Instance;
import kpc.format.report.Answers;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Names;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Results;
import kpc.spec.Catalog;
import kpc.spec.Evaluator;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.text.Plural;

/**
 * The optimum for each value of a param. The model is read again for each, since a param may stand
 * anywhere, and only the answers are kept.
 *
 * <p>The points are solved from the loosest to the tightest. An optimum that still fits after the
 * limits have tightened is still optimal, and an infeasible model stays so; neither needs a solve.
 *
 * <p>Under a time limit each point gets a share of what is left, so that one hard point cannot take
 * the whole curve. Those without a proof get the rest in further rounds.
 */
final class Sweeping {
  /** Another try is worth its time only with a share so many times as large. */
  private static final int WORTH_A_TRY = 2;

  private final Solves solves;
  private final Sweep sweep;
  private final Function<BigDecimal, Instance> reader;
  private final Map<BigDecimal, CheckedAnswer> found = new HashMap<>();
  private final Map<BigDecimal, Duration> spent = new HashMap<>();
  private boolean hasSameItems = true;
  private int tries;

  Sweeping(Solves solves, Sweep sweep, Function<BigDecimal, Instance> reader) {
    this.solves = solves;
    this.sweep = sweep;
    this.reader = reader;
  }

  Answers find() {
    List<BigDecimal> order = new ArrayList<>(sweep.values());
    Collections.sort(order);
    Spec lowest = read(order.get(0)).spec();
    if (Tightening.holds(read(order.get(order.size() - 1)).spec(), lowest)) {
      Collections.reverse(order);
    }
    round(order, lowest.catalog().names(), true);
    List<BigDecimal> open = unproven(order);
    for (int before = -1; !open.isEmpty() && before < tries; open = unproven(order)) {
      before = tries;
      // The other way round, each point can borrow the answer of its other neighbour.
      Collections.reverse(order);
      round(order, lowest.catalog().names(), false);
    }
    List<Result> points = new ArrayList<>();
    for (BigDecimal value : sweep.values()) {
      points.add(at(value).result());
    }
    List<String> notes =
        open.isEmpty()
            ? List.of()
            : List.of(
                open.size()
                    + " of "
                    + Plural.counted(order.size(), "point")
                    + (open.size() == 1 ? " is" : " are")
                    + " not proven: "
                    + solves.whyUnproven(at(open.get(0))));
    return Answers.sweep(lowest, sweep.param(), sweep.values(), points, hasSameItems, notes);
  }

  private CheckedAnswer at(BigDecimal value) {
    CheckedAnswer known = found.get(value);
    return known != null ? known : CheckedAnswer.nothing("the search ended before this point");
  }

  private List<BigDecimal> unproven(List<BigDecimal> values) {
    List<BigDecimal> open = new ArrayList<>();
    for (BigDecimal value : values) {
      if (!at(value).isProven()) {
        open.add(value);
      }
    }
    return open;
  }

  private void round(List<BigDecimal> order, Names items, boolean isFirst) {
    int left = unproven(order).size();
    Spec before = null;
    CheckedAnswer last = null;
    for (BigDecimal value : order) {
      // Borrowing needs no search, so a point that has been tried still may once the time is up.
      boolean isDue = !solves.run().isOver() || (isFirst ? last == null : spent.containsKey(value));
      if (!at(value).isProven() && isDue) {
        solves.tell(
            (isFirst ? "" : "once more, ")
                + sweep.param()
                + " = "
                + value.toPlainString()
                + ", "
                + Plural.counted(left, "point")
                + " to go");
        Compiled start = read(value);
        hasSameItems &= items.equals(start.spec().catalog().names());
        Optional<CheckedAnswer> reused =
            before != null
                    && last != null
                    && last.isProven()
                    && Tightening.holds(before, start.spec())
                ? reused(last, start)
                : Optional.empty();
        CheckedAnswer point = reused.isPresent() ? reused.get() : solved(value, start, left);
        found.put(value, last == null ? point : orBorrowed(point, last, start));
        before = start.spec();
        left--;
      } else {
        before = null;
      }
      last = at(value);
    }
  }

  private static Optional<CheckedAnswer> reused(CheckedAnswer looser, Compiled start) {
    if (looser.taken().isEmpty()) {
      // Its notes may quote the other point's numbers.
      return Optional.of(
          new CheckedAnswer(
              new Result(
                  Status.INFEASIBLE,
                  Optional.empty(),
                  Optional.empty(),
                  List.of(),
                  List.of(),
                  List.of("there is no solution even with looser limits"),
                  looser.result().solver()),
              Optional.empty()));
    }
    Selection taken = looser.taken().get();
    Evaluator evaluator = new Evaluator(start.spec(), taken);
    return evaluator.violation().isPresent()
        ? Optional.empty()
        : Optional.of(
            CheckedAnswer.checked(
                start,
                taken,
                Status.OPTIMAL,
                Optional.of(evaluator.objectives().get(0)),
                looser.result()));
  }

  private CheckedAnswer solved(BigDecimal value, Compiled start, int pointsLeft) {
    Optional<Duration> timeLeft = solves.run().timeLeft();
    Duration share = timeLeft.orElse(Duration.ZERO).dividedBy(pointsLeft);
    Duration earlier = spent.get(value);
    if (earlier != null
        && (solves.run().isOver() || share.compareTo(earlier.multipliedBy(WORTH_A_TRY)) <= 0)) {
      return at(value);
    }
    spent.put(value, share);
    tries++;
    try {
      CheckedAnswer point =
          solves.asWritten(start, timeLeft.isPresent() ? solves.within(share) : solves.run());
      return orBorrowed(point, at(value), start);
    } catch (KpcException refusal) {
      throw naming(value, refusal);
    }
  }

  /** Takes another point's answer if it fits and is better, which also refutes a wrong proof. */
  private static CheckedAnswer orBorrowed(CheckedAnswer own, CheckedAnswer other, Compiled start) {
    if (other.taken().isEmpty() || !isAbout(start.spec().catalog(), other.taken().get())) {
      return own;
    }
    Evaluator evaluator = new Evaluator(start.spec(), other.taken().get());
    if ((own.taken().isPresent()
            && CheckedAnswer.compare(
                    start.spec(), evaluator.objectives(), own.result().objectives())
                <= 0)
        || evaluator.violation().isPresent()) {
      return own;
    }
    Optional<BigDecimal> bound = own.isProven() ? Optional.empty() : own.result().bound();
    CheckedAnswer borrowed =
        CheckedAnswer.checked(start, other.taken().get(), Status.FEASIBLE, bound, other.result());
    return own.isProven()
        ? new CheckedAnswer(
            Results.noting(
                borrowed.result(), List.of("another point's answer refutes the solver's proof")),
            borrowed.taken())
        : borrowed;
  }

  /** A param can change the items and the knapsacks too. */
  private static boolean isAbout(Catalog catalog, Selection taken) {
    for (int entry = 0; entry < taken.size(); entry++) {
      if (taken.items()[entry] >= catalog.size() || taken.knapsacks()[entry] >= catalog.places()) {
        return false;
      }
    }
    return true;
  }

  private Compiled read(BigDecimal value) {
    Instance instance;
    try {
      instance = reader.apply(value);
    } catch (KpcException refusal) {
      // An error about no place in the text, such as an unknown param, holds at every point.
      boolean isInText = refusal.diagnostics().get(0).location().isPresent();
      throw isInText ? naming(value, refusal) : refusal;
    }
    try {
      return Compiled.of(instance);
    } catch (KpcException refusal) {
      throw naming(value, refusal);
    }
  }

  /** Says at which point a model is refused. */
  private KpcException naming(BigDecimal value, KpcException refusal) {
    String point = "with " + sweep.param() + " = " + value.toPlainString() + ", ";
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic error : refusal.diagnostics()) {
      errors.add(new Diagnostic(error.location(), point + error.message(), error.hint()));
    }
    return new KpcException(errors);
  }
}
