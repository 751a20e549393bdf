package kpc.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.lower.Lowered;
import kpc.lower.Lowering;
import kpc.lower.LoweringStep;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.presolve.Presolved;
import kpc.solve.Answer;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.transform.Planner;
import kpc.transform.Route;
import kpc.transform.Step;

/**
 * An instance on its way to a solver.
 *
 * @param lowered the instance's spec as a 0/1 problem, and the way back
 * @param route the steps so far, from the model of that problem
 * @param best the best solution of the route's source that presolve came across
 * @param proof what presolve has proven, which is {@link Status#UNKNOWN} unless it settled the
 *     model
 */
public record Compiled(
    Instance instance, Lowered lowered, Route route, Optional<Solution> best, Status proof) {
  /** What a report calls the solver when none was needed. */
  static final String PRESOLVE = "presolve";

  /**
   * Lowers an instance, which is the first stage after reading.
   *
   * @throws KpcException if an item has no limit, or the 0/1 problem would pass kpc's limits
   */
  public static Compiled of(Instance instance) {
    Lowered lowered = Lowering.lower(instance.spec());
    return new Compiled(
        instance, lowered, Route.at(lowered.problem().model()), Optional.empty(), Status.UNKNOWN);
  }

  /** Starts a problem that comes from no file. */
  public static Compiled of(Problem problem) {
    return of(Instance.only(problem).get(0));
  }

  /** Starts a spec that comes from no file. */
  public static Compiled of(Spec spec) {
    return of(Instance.only(spec).get(0));
  }

  /** Returns what the user means. */
  public Spec spec() {
    return instance.spec();
  }

  /** Returns the 0/1 problem: the one that was given, or else the lowered spec. */
  public Problem problem() {
    return lowered.problem();
  }

  /** Turns a value or a bound that a solver reports into one of the user's first objective. */
  public BigDecimal firstObjective(BigDecimal ofTarget) {
    return lowered.firstObjective(ofTarget);
  }

  /** Returns the user's answer that a verdict's solution stands for, if it has one. */
  Optional<Selection> selection(Verdict verdict) {
    return verdict.solution().isPresent()
        ? Optional.of(lowered.lift(problem().lift(verdict.solution().get())))
        : Optional.empty();
  }

  /** Returns the model after the steps so far. */
  public Model target() {
    return route.target();
  }

  /** Returns whether presolve has left a solver nothing to do. */
  public boolean isSettled() {
    return proof != Status.UNKNOWN;
  }

  /** Returns the kinds that the target can reach, its own included. */
  public List<Kind> reachable(boolean aggregate) {
    return Planner.reachable(target(), aggregate);
  }

  /**
   * Writes the target, and leaves the stream open.
   *
   * @return what the user should be told about the file, a line each
   */
  public List<String> write(ModelWriter writer, WriteOptions options, OutputStream out)
      throws IOException {
    WriteOptions withRoute =
        new WriteOptions(
            summary(),
            options.naming(),
            options.omitZeros(),
            options.objsense(),
            options.maxTerms());
    if (!lowered.steps().isEmpty() && writer instanceof Typesetter plain) {
      return new Typesetter(plain.markup(), plain.fragment(), lowered.steps())
          .write(target(), withRoute, out);
    }
    return writer.write(target(), withRoute, out);
  }

  /** Returns each step so far in a line, starting with those of lowering. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (LoweringStep step : lowered.steps()) {
      lines.add("lowering: " + step.rule().name());
    }
    lines.addAll(route.summary());
    return lines;
  }

  Compiled along(Route longer) {
    return new Compiled(instance, lowered, longer, best, proof);
  }

  Compiled after(Presolved presolved) {
    Route longer = route;
    for (Step step : presolved.route().steps()) {
      longer = longer.then(step);
    }
    Optional<Solution> found =
        presolved.best().isPresent() ? route.lift(presolved.best().get()) : Optional.empty();
    if (found.isEmpty() || (best.isPresent() && isBetter(best.get(), found.get()))) {
      found = best;
    }
    Status proven =
        presolved instanceof Presolved.Solved
            ? Status.OPTIMAL
            : presolved instanceof Presolved.Infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    return new Compiled(instance, lowered, longer, found, proven);
  }

  /**
   * Strips a floating-point solver's answer of its proof if aggregation has made the numbers too
   * long for it. Such a solver often stops one unit short of full, which would read as
   * "infeasible".
   */
  Answer fromFloatingPoint(Answer answer) {
    if (!route.isFoldedBeyondFloatingPoint()) {
      return answer;
    }
    if (answer.termination() != Termination.PROVEN) {
      return answer.bounded(Optional.empty());
    }
    return answer
        .solution()
        .map(found -> Answer.with(Status.FEASIBLE, found))
        .orElse(Answer.without(Status.UNKNOWN))
        .reporting(answer.reported())
        .noting(answer.notes())
        .noting(
            List.of(
                "the solver's proof does not count, since the folded numbers are too long for floating point"));
  }

  /** Compares two solutions of the route's source. */
  boolean isBetter(Solution one, Solution other) {
    Objective objective = route.source().objective();
    return objective.sense().sign() * objective.value(one).compareTo(objective.value(other)) > 0;
  }

  /** Returns the answer for a target that leaves a solver nothing to decide. */
  Optional<Answer> settled() {
    Status status = proof;
    if (status == Status.UNKNOWN && target().size() == 0) {
      // Without presolve, too, a model can have no items, or lose them all to a rule.
      status = target().violation(Solution.of()).isEmpty() ? Status.OPTIMAL : Status.INFEASIBLE;
    }
    return switch (status) {
      case OPTIMAL -> Optional.of(Answer.with(status, Solution.of()).by(PRESOLVE));
      case INFEASIBLE -> Optional.of(Answer.without(status).by(PRESOLVE));
      case FEASIBLE, UNKNOWN -> Optional.empty();
    };
  }

  /**
   * Returns presolve's best solution as one of the target, unless the steps since have broken it.
   */
  Start start() {
    if (best.isEmpty()) {
      return Start.COLD;
    }
    Solution solution = route.forward(best.get());
    return target().violation(solution).isEmpty() ? new Start(Optional.of(solution)) : Start.COLD;
  }
}
