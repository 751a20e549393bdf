package kpc.pipeline;

import java.time.Duration;
import kpc.model.Result;

/**
 * One solve, from start to end.
 *
 * @param result the verdict in the user's own terms
 * @param compiledAt the run's clock when presolve and the rules were done
 * @param answeredAt the run's clock when the solver had ended, before the check
 */
public record Outcome(
    Compiled compiled, Verdict verdict, Result result, Duration compiledAt, Duration answeredAt) {}
