package kpc.format.decompile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** A file's variables, with their types and bounds. A null bound is an infinite one. */
final class ProgramVariables {
  final NameTable names;

  private final BitSet integers = new BitSet();
  private final BitSet binaries = new BitSet();

  /** The usual bounds, 0 and 1 or none, take no room here. */
  private final Map<Integer, Optional<BigDecimal>> lowers = new HashMap<>();

  private final Map<Integer, Optional<BigDecimal>> uppers = new HashMap<>();
  private final BitSet upToOne = new BitSet();

  ProgramVariables(Source source) {
    names = new NameTable(source);
  }

  void setInteger(int id) {
    integers.set(id);
  }

  void setBinary(int id) {
    integers.set(id);
    binaries.set(id);
  }

  void setLower(int id, @Nullable BigDecimal bound) {
    if (bound != null && bound.signum() == 0) {
      lowers.remove(id);
    } else {
      lowers.put(id, Optional.ofNullable(bound));
    }
  }

  void setUpper(int id, @Nullable BigDecimal bound) {
    upToOne.set(id, bound != null && bound.compareTo(BigDecimal.ONE) == 0);
    if (bound == null || upToOne.get(id)) {
      uppers.remove(id);
    } else {
      uppers.put(id, Optional.of(bound));
    }
  }

  /** Returns whether a variable is an integer from 0 to 1, and has no bound beside those. */
  boolean isPlainBinary(int id) {
    return (binaries.get(id) || (integers.get(id) && upToOne.get(id)))
        && (lowers.isEmpty() || !lowers.containsKey(id))
        && (uppers.isEmpty() || !uppers.containsKey(id));
  }

  boolean isInteger(int id) {
    return integers.get(id);
  }

  boolean isFixed(int id) {
    return order(id) == 0;
  }

  /** Returns whether a variable is continuous, and has more than one value. */
  boolean isInterval(int id) {
    return !integers.get(id) && order(id) < 0;
  }

  boolean isZeroOrOne(int id) {
    return integers.get(id) && is(lower(id), BigDecimal.ZERO) && is(upper(id), BigDecimal.ONE);
  }

  private static boolean is(@Nullable BigDecimal bound, BigDecimal value) {
    return bound != null && bound.compareTo(value) == 0;
  }

  private int order(int id) {
    BigDecimal lower = lower(id);
    BigDecimal upper = upper(id);
    return lower == null || upper == null ? -1 : lower.compareTo(upper);
  }

  /**
   * Adds the bounds that {@code least <= factor x <= most} sets. Returns false, and changes
   * nothing, if a bound of a continuous variable would be no finite decimal, or if an integer would
   * have no value left: such a row stays, and makes the model infeasible.
   */
  boolean tighten(
      int id, BigDecimal factor, @Nullable BigDecimal least, @Nullable BigDecimal most) {
    BigDecimal lower;
    BigDecimal upper;
    try {
      lower = divided(id, factor.signum() > 0 ? least : most, factor, RoundingMode.CEILING);
      upper = divided(id, factor.signum() > 0 ? most : least, factor, RoundingMode.FLOOR);
    } catch (ArithmeticException endless) {
      return false;
    }
    lower = lower == null ? lower(id) : lower.max(Objects.requireNonNullElse(lower(id), lower));
    upper = upper == null ? upper(id) : upper.min(Objects.requireNonNullElse(upper(id), upper));
    if (integers.get(id) && lower != null && upper != null && lower.compareTo(upper) > 0) {
      return false;
    }
    setLower(id, lower);
    setUpper(id, upper);
    return true;
  }

  private @Nullable BigDecimal divided(
      int id, @Nullable BigDecimal bound, BigDecimal factor, RoundingMode inwards) {
    if (bound == null) {
      return null;
    }
    return integers.get(id) ? bound.divide(factor, 0, inwards) : bound.divide(factor);
  }

  /** Returns whether a variable has several values; refuses it unless it is an integer or fixed. */
  boolean isFree(int id) {
    if (isPlainBinary(id)) {
      return true;
    }
    int order = order(id);
    Span name = names.span(id);
    if (order > 0) {
      throw name.error(
          "the bounds of " + name.quoted() + " leave it no value", "correct them in the file");
    }
    if (order < 0 && !integers.get(id)) {
      throw name.error(
          name.quoted() + " is a continuous variable",
          "kpc takes only integers: declare it binary or general if it is one, or give the file to a MIP solver");
    }
    return order < 0;
  }

  BigDecimal fixedValue(int id) {
    return Objects.requireNonNull(lower(id));
  }

  @Nullable BigDecimal lower(int id) {
    BigDecimal bound = lowers.getOrDefault(id, Optional.of(BigDecimal.ZERO)).orElse(null);
    if (binaries.get(id) && (bound == null || bound.signum() < 0)) {
      return BigDecimal.ZERO;
    }
    return bound != null && integers.get(id) ? bound.setScale(0, RoundingMode.CEILING) : bound;
  }

  @Nullable BigDecimal upper(int id) {
    BigDecimal bound =
        upToOne.get(id) ? BigDecimal.ONE : uppers.getOrDefault(id, Optional.empty()).orElse(null);
    if (binaries.get(id) && (bound == null || bound.compareTo(BigDecimal.ONE) > 0)) {
      return BigDecimal.ONE;
    }
    return bound != null && integers.get(id) ? bound.setScale(0, RoundingMode.FLOOR) : bound;
  }
}
