package kpc.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Solution;
import kpc.model.Status;

/**
 * What a solver says about the model that it was given, not yet checked.
 *
 * @param bound a value that no solution beats, in the model's own sense
 * @param reported the objective value that the solver printed, which MPS may have negated
 * @param engine the solver that did the work, if it is not the one that was asked
 */
public record Answer(
    Status claim,
    Optional<Solution> solution,
    Optional<BigDecimal> bound,
    Optional<BigDecimal> reported,
    List<String> notes,
    Termination termination,
    Optional<String> engine) {
  /** Returns an answer without a solution. Unless it claims a proof, see {@link #ended}. */
  public static Answer without(Status claim, String... notes) {
    return of(claim, Optional.empty(), List.of(notes));
  }

  /** Returns an answer with a solution. Unless it claims a proof, see {@link #ended}. */
  public static Answer with(Status claim, Solution solution) {
    return of(claim, Optional.of(solution), List.of());
  }

  /** Returns the answer of a solver that crashed or could not start. */
  public static Answer failed(String why) {
    return without(Status.UNKNOWN, why).ended(Termination.FAILED);
  }

  private static Answer of(Status claim, Optional<Solution> solution, List<String> notes) {
    Termination termination =
        claim == Status.OPTIMAL || claim == Status.INFEASIBLE
            ? Termination.PROVEN
            : Termination.GAVE_UP;
    return new Answer(
        claim, solution, Optional.empty(), Optional.empty(), notes, termination, Optional.empty());
  }

  /** Returns this answer with a bound. */
  public Answer bounded(Optional<BigDecimal> newBound) {
    return new Answer(claim, solution, newBound, reported, notes, termination, engine);
  }

  /** Returns this answer with the objective value that the solver printed. */
  public Answer reporting(Optional<BigDecimal> value) {
    return new Answer(claim, solution, bound, value, notes, termination, engine);
  }

  /** Returns this answer with more notes. */
  public Answer noting(List<String> more) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Answer(claim, solution, bound, reported, List.copyOf(all), termination, engine);
  }

  /** Returns this answer with why it has no proof, which is usually {@link Run#termination}. */
  public Answer ended(Termination why) {
    return new Answer(claim, solution, bound, reported, notes, why, engine);
  }

  /** Returns this answer with the name of the solver that did the work. */
  public Answer by(String name) {
    return new Answer(claim, solution, bound, reported, notes, termination, Optional.of(name));
  }
}
