package kpc.solve;

import java.util.Optional;
import kpc.model.Solution;

/**
 * What is known about a model before a solver starts. A solver may use it or not.
 *
 * @param solution a feasible solution of the model that the solver is given
 */
public record Start(Optional<Solution> solution) {
  /** Nothing is known. */
  public static final Start COLD = new Start(Optional.empty());
}
