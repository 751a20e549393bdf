package kpc.transform;

/** The part of the pipeline that a step belongs to. */
public enum Phase {
  /** A construct of the language becomes 0/1 items, rows and groups. */
  LOWERING,
  /** Groups are made adjacent and get their dummies, so that the problem has one of the kinds. */
  ARRANGEMENT,
  /** What provably cannot matter is removed. */
  PRESOLVE,
  /** One of the {@link Planner}'s rules changes the kind. */
  RULE
}
