package kpc.experiment.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kpc.experiment.generate.Correlation;
import kpc.experiment.generate.Recipe;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Setup;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Judge;
import kpc.presolve.Presolve;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.transform.Route;

/** The timed solve of one job, and the exact check of its answer. */
final class Trial {
  private final Job job;
  private final Solver solver;
  private final Setup setup;

  Trial(Job job, Solver solver, Setup setup) {
    this.job = job;
    this.solver = solver;
    this.setup = setup;
  }

  /**
   * Solves a small model, so that loading classes and libraries is over before the clock starts.
   */
  void warmUp() {
    Kind kind = job.formulation().kind();
    Model small =
        new Recipe(
                kind,
                1,
                12,
                kind.choice().isPresent() ? 4 : 0,
                kind.hasOneRow() ? 1 : 2,
                kind.allowsDemands() ? 1 : 0,
                new BigDecimal("0.5"),
                Correlation.UNCORRELATED,
                100)
            .generate();
    if (job.formulation().presolved()) {
      Presolve.extend(Route.at(small));
    }
    solver.solve(small, Start.COLD, new Run(job.timeLimit(), job.threads()));
  }

  /** Times presolve and the solver on a route's target; presolve spends the same time limit. */
  Measurement measure(Route transformed) {
    long started = System.nanoTime();
    boolean presolved = job.formulation().presolved();
    Route route = presolved ? Presolve.extend(transformed) : transformed;
    Duration presolve = Duration.ofNanos(presolved ? System.nanoTime() - started : 0);
    Duration left = job.timeLimit().minus(presolve);
    Run run = new Run(Collections.max(List.of(left, Duration.ofMillis(1))), job.threads());
    run.beginSolve(route.target().objective().sense());
    Answer answer = solver.solve(route.target(), Start.COLD, run);
    Duration time = presolve.plus(run.elapsed());
    Result result;
    try {
      result = new Judge(Problem.of(route.source()), route.target(), route::lift).check(answer);
    } catch (KpcException refusal) {
      String why = "its answer is refused: " + refusal.diagnostics().get(0).message();
      return Measurement.failed(job, time, why, setup);
    }
    Ending ending = ending(result.status(), answer, run, time);
    List<String> notes = new ArrayList<>(result.notes());
    if (ending == Ending.FAILED && notes.isEmpty()) {
      notes.add("the solver stopped long before the limit");
    }
    return new Measurement(
        job,
        ending,
        time,
        presolve,
        result.objective(),
        result.bound(),
        String.join("; ", notes),
        setup);
  }

  private Ending ending(Status status, Answer answer, Run run, Duration time) {
    if (status == Status.OPTIMAL) {
      return Ending.OPTIMAL;
    }
    boolean claimsProof = answer.claim() == Status.OPTIMAL || answer.claim() == Status.INFEASIBLE;
    // The check can see for itself that a row cannot be met, which is no credit to the solver.
    if (claimsProof) {
      return status == Status.INFEASIBLE ? Ending.INFEASIBLE : Ending.FAILED;
    }
    boolean orderly = answer.termination() != Termination.FAILED;
    return orderly && ranLong(time) ? Ending.LIMIT : Ending.FAILED;
  }

  /** Solvers stop somewhat early if they expect their next step to pass the limit. */
  private boolean ranLong(Duration time) {
    return time.compareTo(job.timeLimit().dividedBy(2)) >= 0;
  }
}
