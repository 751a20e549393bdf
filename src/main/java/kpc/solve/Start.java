package kpc.solve;

import java.math.BigDecimal;
import java.util.Optional;
import kpc.model.Solution;

/**
 * What is known about a model before a solver starts. A solver may use it or not.
 *
 * @param solution a feasible solution of the model that the solver is given
 * @param bound a value that no solution beats, offset included
 */
public record Start(Optional<Solution> solution, Optional<BigDecimal> bound) {
  /** Nothing is known. */
  public static final Start COLD = new Start(Optional.empty(), Optional.empty());
}
