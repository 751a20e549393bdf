package kpc.experiment.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import kpc.experiment.generate.Correlation;
import kpc.experiment.generate.Recipe;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Setup;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Pipeline;
import kpc.pipeline.Verdict;
import kpc.solve.Run;
import kpc.solve.Solver;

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
    Compiled start = Compiled.of(Problem.of(small));
    pipeline().compile(start);
    Pipeline.DIRECT.solve(start, solver, new Run(job.timeLimit(), job.threads()));
  }

  private Pipeline pipeline() {
    return Pipeline.quiet(job.formulation().presolved(), null);
  }

  /** Times presolve and the solver on a route's target; presolve spends the same time limit. */
  Measurement measure(Compiled transformed) {
    Outcome outcome =
        pipeline().solve(transformed, solver, new Run(job.timeLimit(), job.threads()));
    Duration presolve = job.formulation().presolved() ? outcome.compiledAt() : Duration.ZERO;
    Duration time = outcome.answeredAt();
    Result result = outcome.result();
    Ending ending = ending(outcome.verdict(), time);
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

  /** The check may see for itself that a row cannot be met, which is no credit to the solver. */
  private Ending ending(Verdict verdict, Duration time) {
    return switch (verdict.termination()) {
      case PROVEN -> verdict.status() == Status.OPTIMAL ? Ending.OPTIMAL : Ending.INFEASIBLE;
      case TIME_LIMIT, STOPPED, GAVE_UP -> ranLong(time) ? Ending.LIMIT : Ending.FAILED;
      case FAILED -> Ending.FAILED;
    };
  }

  /** Solvers stop somewhat early if they expect their next step to pass the limit. */
  private boolean ranLong(Duration time) {
    return time.compareTo(job.timeLimit().dividedBy(2)) >= 0;
  }
}
