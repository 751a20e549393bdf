package kpc.solve;

import kpc.model.Model;

/**
 * Something that solves models. To add one, implement this and list it in {@code
 * kpc.pipeline.Solvers}.
 */
public interface Solver {
  /** Returns the name that {@code --solver} takes. */
  String name();

  /**
   * Returns the solver's own name and version.
   *
   * @throws KpcException if it is not installed, with how to install it
   */
  String version();

  /**
   * Solves with no gap allowed. A solver that fails gives {@link Status#UNKNOWN} and a note.
   *
   * @throws KpcException if it is not installed, with how to install it
   */
  Answer solve(Model model, Run run);
}
