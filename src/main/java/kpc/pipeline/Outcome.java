package kpc.pipeline;

import java.time.Duration;
import java.util.Optional;
import kpc.model.Result;
import kpc.spec.Selection;

/**
 * One solve, from start to end.
 *
 * @param selection the checked answer, if there is one
 * @param result the verdict in the user's own terms
 * @param compiledAt the run's clock when presolve and the rules were done
 * @param answeredAt the run's clock when the solver had ended, before the check
 */
public record Outcome(
    Compiled compiled,
    Verdict verdict,
    Optional<Selection> selection,
    Result result,
    Duration compiledAt,
    Duration answeredAt) {
  /** Returns this outcome with a result that says more. */
  public Outcome reported(Result fuller) {
    return new Outcome(compiled, verdict, selection, fuller, compiledAt, answeredAt);
  }
}
