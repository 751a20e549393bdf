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
   * Checks what can be checked at no cost, so that a solver that is missing is reported even for a
   * model that presolve settles.
   *
   * @throws KpcException if it is not installed, with how to install it
   */
  default void requireInstalled() {}

  /** Returns whether the solver's proofs rest on tolerances, which long numbers defeat. */
  default boolean usesFloatingPoint() {
    return false;
  }

  /**
   * Solves a model of one item or more, with no gap allowed, in the time that the run has left.
   *
   * @return the answer, which is {@link Answer#failed} if the solver crashes
   * @throws KpcException if it is not installed, with how to install it
   */
  Answer solve(Model model, Start start, Run run);
}
