package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.Optional;
import kpc.model.Choice;
import org.jspecify.annotations.Nullable;

/** A row over items, with a lower bound, an upper bound or both. */
record Line(
    String name,
    RowTerms terms,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper,
    Role role) {
  /** What a row is known to be, from its quantities or from its name in a file that kpc wrote. */
  enum Role {
    GROUP,
    ROW,
    UNKNOWN
  }

  /**
   * Returns the row negated where that helps: if it is wholly negative, or if it is a condition
   * such as {@code x - y >= 0}, which as a demand row would needlessly widen the kind.
   */
  Line upright() {
    boolean helps =
        terms.has(-1)
            && (terms.has(1)
                ? upper == null && lower != null && lower.signum() <= 0
                : lower != null || (upper != null && upper.signum() < 0));
    return helps ? new Line(name, terms.negate(), negated(upper), negated(lower), role) : this;
  }

  private static @Nullable BigDecimal negated(@Nullable BigDecimal bound) {
    return bound == null ? null : bound.negate();
  }

  /** Returns the rule that this row states, if it has the shape of a group's. */
  Optional<Choice> choice() {
    if (role == Role.ROW || !isOne(upper) || !terms.allOnes()) {
      return Optional.empty();
    }
    if (lower == null || lower.signum() <= 0) {
      return Optional.of(Choice.AT_MOST_ONE);
    }
    return isOne(lower) ? Optional.of(Choice.EXACTLY_ONE) : Optional.empty();
  }

  private static boolean isOne(@Nullable BigDecimal bound) {
    return bound != null && bound.compareTo(BigDecimal.ONE) == 0;
  }
}
