package kpc.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kpc.model.Solution;
import kpc.model.Status;

/**
 * What a solver says about the model that it was given, not yet checked.
 *
 * @param bound a value that no solution beats, in the model's own sense
 * @param reported the objective value that the solver printed, which MPS may have negated
 */
public record Answer(
    Status claim,
    Optional<Solution> solution,
    Optional<BigDecimal> bound,
    Optional<BigDecimal> reported,
    List<String> notes) {

  /** Returns an answer without a solution. */
  public static Answer without(Status claim, String... notes) {
    return new Answer(claim, Optional.empty(), Optional.empty(), Optional.empty(), List.of(notes));
  }

  /** Returns an answer with a solution. */
  public static Answer with(Status claim, Solution solution) {
    return new Answer(claim, Optional.of(solution), Optional.empty(), Optional.empty(), List.of());
  }

  /** Returns this answer with a bound. */
  public Answer bounded(Optional<BigDecimal> newBound) {
    return new Answer(claim, solution, newBound, reported, notes);
  }

  /** Returns this answer with more notes. */
  public Answer noting(List<String> more) {
    return new Answer(
        claim, solution, bound, reported, Stream.concat(notes.stream(), more.stream()).toList());
  }
}
