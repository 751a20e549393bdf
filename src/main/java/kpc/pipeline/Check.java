package kpc.pipeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.Termination;
import kpc.solve.external.solution.SolutionFiles;
import kpc.spec.AlikeKnapsacks;
import kpc.spec.Evaluator;
import kpc.spec.Selection;
import kpc.spec.Spec;

/**
 * The one exact check. It holds an answer against the model that was solved, lifts it, holds it
 * against the user's spec, and recomputes the objective. It then tries to refute what the answer
 * claims, with presolve's best solution and with a search for one improving change.
 */
final class Check {
  private final Compiled compiled;
  private final Problem problem;
  private final Model target;
  private final Objective objective;

  Check(Compiled compiled) {
    this.compiled = compiled;
    problem = compiled.problem();
    target = compiled.target();
    objective = problem.model().objective();
  }

  /** Checks the answer of a solver that kpc ran. Presolve's solution stands in for a worse one. */
  Verdict ofSolver(Answer answer, String engine) {
    Verdict verdict;
    try {
      verdict = checked(answer);
    } catch (KpcException refusal) {
      String why = engine + "'s answer is refused: " + refusal.diagnostics().get(0).message();
      return unsolved(Answer.failed(why).noting(answer.notes()));
    }
    if (answer.termination() == Termination.FAILED || !isBeaten(verdict)) {
      return verdict;
    }
    Solution best = compiled.best().orElseThrow();
    String note =
        answer.termination() == Termination.PROVEN
            ? "this solution is presolve's, and it refutes "
                + engine
                + ", which "
                + (verdict.solution().isPresent()
                    ? "calls a worse one optimal"
                    : "calls the model infeasible")
            : "this solution is presolve's; " + engine + " found none as good";
    return new Verdict(
        Status.FEASIBLE,
        Optional.of(best),
        Optional.empty(),
        unrefuted(verdict.bound(), best),
        List.of(note),
        refuted(answer));
  }

  /**
   * Checks an answer that the user brings, whose solution is reported however poor it is.
   *
   * @throws KpcException if it breaks a row, or cannot be about this model
   */
  Verdict ofUser(Answer answer) {
    Verdict verdict = checked(answer);
    if (verdict.status() == Status.INFEASIBLE && isBeaten(verdict)) {
      throw new KpcException(
          "it is called infeasible, but presolve has found a solution", SolutionFiles.SAME_ROUTE);
    }
    if (verdict.status() == Status.OPTIMAL && isBeaten(verdict)) {
      BigDecimal better = objective.value(compiled.best().orElseThrow());
      String note =
          "the solver calls this optimal, but presolve has found a solution of value "
              + better.toPlainString();
      return unproven(answer, verdict.solution().orElseThrow(), note);
    }
    return verdict;
  }

  /**
   * Sorts the contents of alike knapsacks, so that the empty ones come last whichever a solver has
   * filled. That makes another answer, so it is checked again.
   */
  Optional<Selection> withKnapsacksInOrder(Optional<Selection> checked) {
    Spec spec = compiled.spec();
    if (checked.isEmpty() || spec.catalog().places() == 1) {
      return checked;
    }
    Selection sorted = new AlikeKnapsacks(spec).inOrder(checked.get());
    Evaluator evaluator = new Evaluator(spec, sorted);
    if (evaluator.violation().isPresent()
        || !evaluator.objectives().equals(new Evaluator(spec, checked.get()).objectives())) {
      throw new IllegalStateException("knapsacks that are not alike have been swapped");
    }
    return Optional.of(sorted);
  }

  private Verdict checked(Answer answer) {
    if (answer.solution().isEmpty()) {
      if (answer.claim() == Status.INFEASIBLE && problem.violation(Solution.of()).isEmpty()) {
        throw new KpcException(
            "it is called infeasible, but choosing nothing meets every row",
            SolutionFiles.SAME_ROUTE);
      }
      return unsolved(answer);
    }
    Solution found = answer.solution().get();
    Optional<String> violation = target.violation(found);
    if (violation.isPresent()) {
      throw new KpcException(
          "the solution is infeasible: " + violation.get(),
          "a floating-point solver can overlook a small excess, which 'kpc solve' never does; otherwise, "
              + SolutionFiles.SAME_ROUTE);
    }
    checkReported(answer, found);
    Optional<Solution> lifted = compiled.route().lift(found);
    return lifted.isPresent() ? solved(answer, found, lifted.get()) : unliftable(answer, found);
  }

  private Verdict solved(Answer answer, Solution found, Solution lifted) {
    BigDecimal value = target.objective().value(found);
    if (valueForUser(lifted).compareTo(value) != 0) {
      throw new IllegalStateException("a solution was lifted to one of another value");
    }
    boolean proven = answer.claim() == Status.OPTIMAL;
    Optional<BigDecimal> bound = proven ? Optional.of(value) : unrefuted(answer.bound(), lifted);
    boolean saidToBeBest = bound.isPresent() && bound.get().compareTo(value) == 0;
    if (saidToBeBest && isImprovable(found, lifted)) {
      return unproven(
          answer, lifted, "the solver calls this optimal, but changing one item improves it");
    }
    return new Verdict(
        proven ? Status.OPTIMAL : Status.FEASIBLE,
        /* solution= */ Optional.of(lifted),
        /* ofTarget= */ answer.solution(),
        bound,
        answer.notes(),
        answer.termination());
  }

  /**
   * Holds a solution of the route's source against the 0/1 problem, and against what the user
   * wrote. Returns its value in the 0/1 problem.
   */
  private BigDecimal valueForUser(Solution lifted) {
    Solution chosen = problem.lift(lifted);
    if (problem.violation(chosen).isPresent()) {
      throw new IllegalStateException("a feasible solution was lifted to an infeasible one");
    }
    Evaluator evaluator = new Evaluator(compiled.spec(), compiled.lowered().lift(chosen));
    Optional<String> violation = evaluator.violation();
    if (violation.isPresent()) {
      throw new IllegalStateException("a solution was lifted to a wrong one: " + violation.get());
    }
    BigDecimal value = problem.items().objective().value(chosen);
    if (evaluator.objectives().get(0).compareTo(compiled.firstObjective(value)) != 0) {
      throw new IllegalStateException("lowering has changed the value of a solution");
    }
    return value;
  }

  /** Looks in the user's problem too, since a wrong step could have hidden the change there. */
  private boolean isImprovable(Solution found, Solution lifted) {
    return Improvement.exists(target, found)
        || (!compiled.route().steps().isEmpty() && Improvement.exists(problem.model(), lifted));
  }

  /** Returns whether presolve knows a solution that is better than the verdict's, if it has one. */
  private boolean isBeaten(Verdict verdict) {
    if (compiled.best().isEmpty()) {
      return false;
    }
    Solution best = compiled.best().get();
    boolean better =
        verdict.solution().isEmpty() || compiled.isBetter(best, verdict.solution().get());
    return better && valueForUser(best).compareTo(objective.value(best)) == 0;
  }

  /** Drops a bound that a solution of the route's source beats. */
  private Optional<BigDecimal> unrefuted(Optional<BigDecimal> bound, Solution solution) {
    return bound.isPresent()
            && objective.sense().sign() * bound.get().compareTo(objective.value(solution)) >= 0
        ? bound
        : Optional.empty();
  }

  private static Verdict unproven(Answer answer, Solution lifted, String why) {
    return new Verdict(
        Status.FEASIBLE,
        /* solution= */ Optional.of(lifted),
        /* ofTarget= */ answer.solution(),
        Optional.empty(),
        answer.noting(List.of(why)).notes(),
        refuted(answer));
  }

  private static Termination refuted(Answer answer) {
    return answer.termination() == Termination.PROVEN ? Termination.FAILED : answer.termination();
  }

  /** After a rule with a reward, an optimum that misses the reward proves the source infeasible. */
  private Verdict unliftable(Answer answer, Solution found) {
    if (answer.claim() == Status.OPTIMAL
        && !Improvement.exists(target, found)
        && problem.violation(Solution.of()).isPresent()) {
      return unsolved(Answer.without(Status.INFEASIBLE).noting(answer.notes()));
    }
    return unsolved(
        Answer.without(
                Status.UNKNOWN,
                "the solution "
                    + compiled.route().shortcoming(found)
                    + ", and is not proven optimal")
            .noting(answer.notes())
            .bounded(answer.bound())
            .ended(refuted(answer)));
  }

  /** A different objective value gives away a file for another model with the same names. */
  private void checkReported(Answer answer, Solution found) {
    if (answer.reported().isEmpty()) {
      return;
    }
    BigDecimal reported = answer.reported().get();
    Objective solved = target.objective();
    BigDecimal value = solved.value(found);
    BigDecimal scale = solved.offset().abs().add(BigDecimal.ONE);
    for (int item : found.items()) {
      scale = scale.add(solved.profits().get(item).abs());
    }
    // Solvers print as few as six digits, and MPS negates a maximum.
    if (value.abs().subtract(reported.abs()).abs().compareTo(scale.movePointLeft(5)) > 0) {
      throw new KpcException(
          "the solution states the objective "
              + reported.toPlainString()
              + ", but its items give "
              + value.toPlainString()
              + " in this model",
          SolutionFiles.SAME_ROUTE);
    }
  }

  private Verdict unsolved(Answer answer) {
    Optional<String> reason = Infeasibility.reason(problem);
    if (answer.claim() != Status.INFEASIBLE && reason.isEmpty()) {
      List<String> why =
          answer.notes().isEmpty() ? List.of(whyUnsolved(answer.termination())) : answer.notes();
      return new Verdict(
          Status.UNKNOWN,
          Optional.empty(),
          Optional.empty(),
          answer.bound(),
          why,
          answer.termination());
    }
    // The numbers of a row that lowering has rewritten would mean nothing to the user.
    boolean isQuotable = reason.isPresent() && compiled.lowered().steps().isEmpty();
    List<String> why = new ArrayList<>();
    why.add(isQuotable ? reason.get() : "no choice of items meets all rows together");
    why.addAll(reason.isPresent() ? List.of() : answer.notes());
    return new Verdict(
        Status.INFEASIBLE,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        why,
        answer.termination());
  }

  private static String whyUnsolved(Termination termination) {
    return switch (termination) {
      case STOPPED -> "stopped before a solution was found";
      case TIME_LIMIT -> "no solution was found within the time limit";
      case PROVEN, GAVE_UP, FAILED ->
          "the solver found no solution, and did not prove that there is none";
    };
  }
}
