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
record PassResult(Optional<Step> step, Optional<Solution> solution) {
  static final PassResult NOTHING = new PassResult(Optional.empty(), Optional.empty());

  static PassResult of(Step step) {
    return new PassResult(Optional.of(step), Optional.empty());
  }

  PassResult knowing(Solution known) {
    return new PassResult(step, Optional.of(known));
  }
}
