package kpc.presolve;

import java.util.Optional;
import kpc.model.Solution;
import kpc.transform.Step;

/**
 * What a pass has found in a model.
 *
 * @param step what can be taken out of the model
 * @param solution a feasible solution of the model, which a pass may find without removing anything
 */
record Finding(Optional<Step> step, Optional<Solution> solution) {
  static final Finding NOTHING = new Finding(Optional.empty(), Optional.empty());

  static Finding of(Step step) {
    return new Finding(Optional.of(step), Optional.empty());
  }

  Finding knowing(Solution known) {
    return new Finding(step, Optional.of(known));
  }
}
