package kpc.doc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An axis of a chart, from its first tick to its last. Values stay exact until they are placed, so
 * points that differ only in their eighteenth digit still stand apart.
 */
public record Axis(String label, List<BigDecimal> ticks, boolean logarithmic) {
  /** How many digits fit along an axis, with two blanks after each tick. */
  private static final int ROOM = 42;

  private static final int MOST_TICKS = 7;

  /** Returns an axis with round, evenly spaced ticks that covers some values. */
  public static Axis linear(String label, List<BigDecimal> values) {
    BigDecimal least = values.isEmpty() ? BigDecimal.ZERO : Collections.min(values);
    BigDecimal most = values.isEmpty() ? BigDecimal.ZERO : Collections.max(values);
    // Ticks are never finer than the values, so whole values get whole ticks.
    int scale = 0;
    for (BigDecimal value : values) {
      scale = Math.max(scale, value.stripTrailingZeros().scale());
    }
    if (least.compareTo(most) == 0) {
      least = least.subtract(BigDecimal.ONE);
      most = most.add(BigDecimal.ONE);
    }
    for (int power = -scale; ; power++) {
      for (int factor : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(power);
        BigDecimal first = least.divide(step, 0, RoundingMode.FLOOR);
        BigDecimal steps = most.divide(step, 0, RoundingMode.CEILING).subtract(first);
        if (steps.compareTo(BigDecimal.valueOf(MOST_TICKS)) < 0) {
          List<BigDecimal> ticks =
              IntStream.rangeClosed(0, steps.intValue())
                  .mapToObj(tick -> first.add(BigDecimal.valueOf(tick)).multiply(step))
                  .toList();
          return new Axis(label, ticks, false);
        }
      }
    }
  }

  /** Returns a logarithmic axis between two powers of a base, with at most seven ticks. */
  public static Axis powers(String label, int base, double least, double most) {
    int low = (int) Math.floor(Math.log(least) / Math.log(base));
    int high = Math.max(low + 1, (int) Math.ceil(Math.log(most) / Math.log(base)));
    List<Double> ticks = new ArrayList<>();
    if (base == 10 && high - low <= 2) {
      for (int power = low; power < high; power++) {
        double decade = Math.pow(base, power);
        ticks.addAll(List.of(decade, 2 * decade, 5 * decade));
      }
      ticks.add(Math.pow(base, high));
    } else {
      int step = (high - low + 5) / 6;
      for (int power = low; power < high + step; power += step) {
        ticks.add(Math.pow(base, power));
      }
    }
    return new Axis(
        label,
        ticks.stream().map(tick -> BigDecimal.valueOf(tick).round(MathContext.DECIMAL32)).toList(),
        true);
  }

  /** Returns the value at the start. */
  public BigDecimal first() {
    return ticks.get(0);
  }

  /** Returns the value at the end. */
  public BigDecimal last() {
    return ticks.get(ticks.size() - 1);
  }

  /** Returns where a value lies, from 0 at the start to 1 at the end. */
  double share(BigDecimal value) {
    double start = first().doubleValue();
    return logarithmic
        ? Math.log(value.doubleValue() / start) / Math.log(last().doubleValue() / start)
        : value
            .subtract(first())
            .divide(last().subtract(first()), MathContext.DECIMAL64)
            .doubleValue();
  }

  static String text(BigDecimal tick) {
    return tick.stripTrailingZeros().toPlainString();
  }

  /** Returns how many characters the longest tick has. */
  int longest() {
    return ticks.stream().mapToInt(tick -> text(tick).length()).max().orElse(0);
  }

  /** Returns n such that the numbers of every n-th tick fit side by side. */
  int stride() {
    return logarithmic ? 1 : ((longest() + 2) * (ticks.size() - 1) + ROOM - 1) / ROOM;
  }
}
