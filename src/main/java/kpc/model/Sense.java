package kpc.model;

/** The direction of an objective. */
public enum Sense {
  MAXIMIZE,
  MINIMIZE;

  /** Returns 1 if larger values are better, otherwise -1. */
  public int sign() {
    return this == MAXIMIZE ? 1 : -1;
  }

  /** Returns "maximize" or "minimize". */
  @Override
  public String toString() {
    return this == MAXIMIZE ? "maximize" : "minimize";
  }
}
