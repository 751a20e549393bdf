package kpc.search.core;

/** Taking an option in place of its group's option in the {@link Base}. */
record Move(int group, int option, long loss) implements Comparable<Move> {
  @Override
  public int compareTo(Move other) {
    return Long.compare(loss, other.loss);
  }
}
