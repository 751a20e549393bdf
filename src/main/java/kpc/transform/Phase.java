package kpc.transform;

/** The part of the pipeline that a step belongs to. Lowering comes before any route. */
public enum Phase {
  /** What provably cannot matter is removed. */
  PRESOLVE,
  /** One of the {@link Planner}'s rules changes the kind. */
  RULE
}
