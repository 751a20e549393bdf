package kpc.spec;

import java.util.Optional;
import kpc.model.Choice;

/** From {@code least} to {@code most}, both included. */
public record Range(long least, long most) {
  /** As {@code most}: there is no upper end. */
  public static final long ANY = Long.MAX_VALUE;

  /** Returns the range that a group's rule allows. */
  public static Range of(Choice choice) {
    return new Range(choice == Choice.EXACTLY_ONE ? 1 : 0, 1);
  }

  /** Returns the rule of a group that this range is, if it is one. */
  public Optional<Choice> choice() {
    return most != 1 || least > 1
        ? Optional.empty()
        : Optional.of(least == 1 ? Choice.EXACTLY_ONE : Choice.AT_MOST_ONE);
  }

  /** Returns whether a number lies within. */
  public boolean holds(long number) {
    return least <= number && number <= most;
  }

  /** Returns the range as {@code choose} spells it. */
  @Override
  public String toString() {
    if (most == ANY) {
      return least == 0 ? "any" : "at least " + least;
    }
    String upper = most == 1 ? "one" : Long.toString(most);
    return least == most
        ? "exactly " + upper
        : least == 0 ? "at most " + upper : least + " to " + most;
  }
}
