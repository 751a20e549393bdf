package kpc.solve;

/** Why a solver ended. What it found is the answer's {@link kpc.model.Status}. */
public enum Termination {
  /** It claims a proof of optimality or of infeasibility. */
  PROVEN,
  /** The time was up. */
  TIME_LIMIT,
  /** The user stopped it. */
  STOPPED,
  /** It ended in good order for a reason of its own, such as a limit on memory. */
  GAVE_UP,
  /** It crashed or could not start, or its answer failed the check. */
  FAILED
}
