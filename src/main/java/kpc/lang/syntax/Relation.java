package kpc.lang.syntax;

/** How two sides compare. A row has one of the first three; a condition may have any. */
public enum Relation {
  AT_MOST("<="),
  AT_LEAST(">="),
  EQUAL("="),
  UNEQUAL("!="),
  BELOW("<"),
  ABOVE(">");

  private final String sign;

  Relation(String sign) {
    this.sign = sign;
  }

  /** Returns the relation that says the same with the sides swapped. */
  public Relation mirrored() {
    return switch (this) {
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      case BELOW -> ABOVE;
      case ABOVE -> BELOW;
      case EQUAL, UNEQUAL -> this;
    };
  }

  /** Returns whether it holds when the left side minus the right has this sign. */
  public boolean holds(int signum) {
    return switch (this) {
      case AT_MOST -> signum <= 0;
      case AT_LEAST -> signum >= 0;
      case EQUAL -> signum == 0;
      case UNEQUAL -> signum != 0;
      case BELOW -> signum < 0;
      case ABOVE -> signum > 0;
    };
  }

  @Override
  public String toString() {
    return sign;
  }
}
