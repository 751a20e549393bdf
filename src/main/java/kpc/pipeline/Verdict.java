package kpc.pipeline;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.Termination;

/**
 * What is left of an answer after the check.
 *
 * @param solution a checked solution of the route's source
 * @param ofTarget the solution of the target that it was lifted from, unless it is presolve's
 * @param termination why the solver ended, which is a failure if the check refuted its claim
 */
public record Verdict(
    Status status,
    Optional<Solution> solution,
    Optional<Solution> ofTarget,
    Optional<BigDecimal> bound,
    List<String> notes,
    Termination termination) {}
