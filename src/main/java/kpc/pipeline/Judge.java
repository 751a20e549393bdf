package kpc.pipeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kpc.model.Grouping;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.solve.external.solution.SolutionFiles;

/**
 * The one exact check: holds an answer against the model that was solved, lifts it, holds it
 * against the user's problem, and recomputes the objective.
 *
 * @param target the model that the solver is given
 * @param lift takes a feasible solution of the target back to the problem's model
 */
public record Judge(Problem problem, Model target, Function<Solution, Optional<Solution>> lift) {
  /**
   * Solves the target, and falls back on solutions of the problem's model that are known already:
   * when time runs out before the solver does better, and when they refute what it claims.
   */
  public Result solve(Solver solver, Run run, List<Solution> known) {
    Result result = solve(solver, run);
    if (result.status() == Status.UNKNOWN && run.termination() == Termination.GAVE_UP) {
      return result;
    }
    Objective objective = problem.items().objective();
    int sign = objective.sense().sign();
    for (Solution solution : known) {
      Solution chosen = problem.lift(solution);
      BigDecimal value = objective.value(chosen);
      if (result.objective().filter(found -> sign * found.compareTo(value) >= 0).isEmpty()
          && problem.violation(chosen).isEmpty()) {
        Optional<BigDecimal> bound =
            result.bound().filter(most -> sign * most.compareTo(value) >= 0);
        result =
            solved(
                Status.FEASIBLE,
                chosen,
                bound,
                List.of("this solution is presolve's; " + solver.name() + " found none as good"));
      }
    }
    return result;
  }

  /** Solves the target. An answer that fails the check is no answer: the status is unknown. */
  public Result solve(Solver solver, Run run) {
    run.beginSolve(target.objective().sense());
    Answer answer = solver.solve(target, Start.COLD, run);
    try {
      return check(answer);
    } catch (KpcException refusal) {
      String why =
          solver.name() + "'s answer is refused: " + refusal.diagnostics().get(0).message();
      return check(Answer.without(Status.UNKNOWN, why).noting(answer.notes()));
    }
  }

  /**
   * Checks an answer for the target.
   *
   * @throws KpcException if it breaks a row, or cannot be about this model
   */
  public Result check(Answer answer) {
    if (answer.solution().isEmpty()) {
      if (answer.claim() == Status.INFEASIBLE && problem.violation(Solution.of()).isEmpty()) {
        throw new KpcException(
            "it is called infeasible, but choosing nothing meets every row",
            SolutionFiles.SAME_ROUTE);
      }
      return unsolved(answer.claim(), answer.bound(), answer.notes());
    }
    Solution found = answer.solution().get();
    Optional<Solution> lifted =
        target.violation(found).isEmpty() ? lift.apply(found) : Optional.empty();
    if (lifted.isEmpty()) {
      return unliftable(answer, found);
    }
    Solution chosen = problem.lift(lifted.get());
    BigDecimal value = problem.items().objective().value(chosen);
    if (problem.violation(chosen).isPresent()
        || value.compareTo(target.objective().value(found)) != 0) {
      throw new IllegalStateException("a feasible solution was lifted to a wrong one");
    }
    checkReported(answer, found);
    List<String> notes = new ArrayList<>(answer.notes());
    boolean proven = answer.claim() == Status.OPTIMAL;
    if (proven && Improvement.exists(target, found)) {
      notes.add("the solver calls this optimal, but changing one item improves it");
      return solved(Status.FEASIBLE, chosen, Optional.empty(), notes);
    }
    int sign = target.objective().sense().sign();
    Optional<BigDecimal> bound = answer.bound().filter(most -> sign * most.compareTo(value) >= 0);
    return proven
        ? solved(Status.OPTIMAL, chosen, Optional.of(value), notes)
        : solved(Status.FEASIBLE, chosen, bound, notes);
  }

  private Result unliftable(Answer answer, Solution found) {
    Optional<String> violation = target.violation(found);
    if (violation.isPresent()) {
      throw new KpcException(
          "the solution is infeasible: " + violation.get(),
          "a floating-point solver can overlook a small excess, which 'kpc solve' never does; otherwise, "
              + SolutionFiles.SAME_ROUTE);
    }
    checkReported(answer, found);
    if (answer.claim() == Status.OPTIMAL && !Improvement.exists(target, found)) {
      return unsolved(Status.INFEASIBLE, Optional.empty(), answer.notes());
    }
    return unsolved(
        Status.UNKNOWN,
        answer.bound(),
        List.of("the solution leaves a group empty, and is not proven optimal"));
  }

  /** A different objective value gives away a file for another model with the same names. */
  private void checkReported(Answer answer, Solution found) {
    if (answer.reported().isEmpty()) {
      return;
    }
    Objective objective = target.objective();
    BigDecimal value = objective.value(found);
    BigDecimal scale = objective.offset().abs().add(BigDecimal.ONE);
    for (int item : found.items()) {
      scale = scale.add(objective.profits().get(item).abs());
    }
    // Solvers print as few as six digits, and MPS negates a maximum.
    if (value.abs().subtract(answer.reported().get().abs()).abs().compareTo(scale.movePointLeft(5))
        > 0) {
      throw new KpcException(
          "the solution states the objective "
              + answer.reported().get().toPlainString()
              + ", but its items give "
              + value.toPlainString()
              + " in this model",
          SolutionFiles.SAME_ROUTE);
    }
  }

  private Result unsolved(Status claim, Optional<BigDecimal> bound, List<String> notes) {
    Optional<String> reason = Infeasibility.reason(problem);
    if (claim != Status.INFEASIBLE && reason.isEmpty()) {
      List<String> why =
          notes.isEmpty()
              ? List.of("the solver found no solution, and did not prove that there is none")
              : notes;
      return new Result(Status.UNKNOWN, Optional.empty(), bound, List.of(), List.of(), why);
    }
    List<String> why =
        new ArrayList<>(List.of(reason.orElse("no choice of items meets all rows together")));
    why.addAll(reason.isPresent() ? List.of() : notes);
    return new Result(
        Status.INFEASIBLE, Optional.empty(), Optional.empty(), List.of(), List.of(), why);
  }

  private Result solved(
      Status status, Solution chosen, Optional<BigDecimal> bound, List<String> notes) {
    List<Result.Use> rows = new ArrayList<>();
    for (Row row : problem.knapsacks()) {
      rows.add(new Result.Use(row.name(), row.weights().sum(chosen), row.bound(), false));
    }
    for (Row row : problem.demands()) {
      rows.add(new Result.Use(row.name(), row.weights().sum(chosen), row.bound(), true));
    }
    return new Result(
        status,
        Optional.of(problem.items().objective().value(chosen)),
        bound,
        items(chosen),
        rows,
        notes);
  }

  /** Returns some of the problem's items as a report names them. */
  public List<Result.Item> items(Solution chosen) {
    Grouping grouping = problem.grouping();
    int[] ranks = grouping.ranks(chosen);
    List<Result.Item> items = new ArrayList<>();
    for (int item : chosen.items()) {
      int group = grouping.groupOf(item);
      String name = problem.items().names().get(item);
      String generated =
          group < 0 ? "x" + (item + 1) : "x" + (group + 1) + "_" + ranks[items.size()];
      items.add(
          new Result.Item(
              item + 1,
              name.isEmpty() ? generated : name,
              group < 0 ? Optional.empty() : Optional.of(grouping.label(group)),
              problem.items().objective().profits().get(item)));
    }
    return items;
  }
}
