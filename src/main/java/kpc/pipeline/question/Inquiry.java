package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.function.Function;
import kpc.format.Instance;
import kpc.format.report.Answers;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.spec.Spec;

/**
 * One question about a model, for any front end. The run's time limit and its stop cover all the
 * solves that the question takes.
 *
 * <pre>{@code
 * Answers best = new Inquiry(pipeline, solver, run).top(start, 5);
 * String page = Markup.HTML.render(AnswersReport.document(best), false);
 * }</pre>
 *
 * <p>Each method throws a {@link KpcException} if the model cannot take the pipeline's route.
 */
public final class Inquiry {
  /** The most answers or points that one question may ask for. */
  public static final int MOST_ANSWERS = 100_000;

  private final Solves solves;

  /** Prepares a question. Nothing is solved yet. */
  public Inquiry(Pipeline pipeline, Solver solver, Run run) {
    solves = new Solves(pipeline, solver, run);
  }

  /** Returns the best different answers, best first. */
  public Answers top(Compiled start, int count) {
    return new BestAnswers(solves, start).find(first(start), count);
  }

  /**
   * Returns an answer for each pair of values that no answer beats in both objectives.
   *
   * @throws KpcException unless the model has two objectives
   */
  public Answers frontier(Compiled start) {
    Frontier frontier = new Frontier(solves, start);
    return frontier.find(first(start));
  }

  /**
   * Returns the optimum for each value of a param.
   *
   * @param reader reads the model with the param set to a value
   */
  public Answers sweep(Sweep sweep, Function<BigDecimal, Instance> reader) {
    return new Sweeping(solves, sweep, reader).find();
  }

  /** Adds to an infeasible result the statements that cannot hold together. Others stay as is. */
  public Result withConflict(Spec spec, Result result) {
    return result.status() == Status.INFEASIBLE
        ? new Conflict(solves, spec).explain(result)
        : result;
  }

  /** Says how far the question has come, as in "3 of 10 answers". Any thread may ask. */
  public String progress() {
    return solves.progress();
  }

  private CheckedAnswer first(Compiled start) {
    solves.tell("the first answer");
    CheckedAnswer found = solves.asWritten(start, solves.run());
    return new CheckedAnswer(withConflict(start.spec(), found.result()), found.taken());
  }
}
