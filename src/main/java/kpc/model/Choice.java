package kpc.model;

/** How many items a group allows. */
public enum Choice {
  EXACTLY_ONE,
  AT_MOST_ONE;

  /** Returns the rule in words, such as "exactly one". */
  @Override
  public String toString() {
    return this == EXACTLY_ONE ? "exactly one" : "at most one";
  }
}
