package kpc.search;

/** A way to improve a {@link Standing} that can take turns with others. */
public interface Method {
  /**
   * Goes on from the standing's incumbent until the standing is closed or the budget is spent.
   * Returns false if another turn would be of no use.
   */
  boolean advance(Budget budget);
}
