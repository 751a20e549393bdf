package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kpc.model.KpcException;
import kpc.text.Numerals;

/** A param, and the values to solve for, in the order in which they are reported. */
public record Sweep(String param, List<BigDecimal> values) {
  private static final String FORMS =
      "write a range with its step, as in budget=100..200:10, or a list, as in budget=50,80";

  /**
   * Reads {@code budget=100..200:10} or {@code budget=50,80}. A list may hold ranges. A range may
   * run downwards, and its step is 1 unless it has one.
   *
   * @throws KpcException if the text is neither, or has too many values
   */
  public static Sweep parse(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 0 || text.substring(0, sign).isBlank()) {
      throw new KpcException("the sweep '" + text + "' does not start with a param and '='", FORMS);
    }
    Set<BigDecimal> values = new LinkedHashSet<>();
    for (String part : text.substring(sign + 1).split(",", -1)) {
      add(part, values);
    }
    return new Sweep(text.substring(0, sign).strip(), List.copyOf(values));
  }

  private static void add(String part, Set<BigDecimal> values) {
    int dots = part.indexOf("..");
    int colon = dots < 0 ? -1 : part.indexOf(':', dots);
    // In 1...5, nobody can tell whether a point belongs to a number.
    if (part.contains("...")) {
      throw new KpcException("the range '" + part + "' has more than two points in a row", FORMS);
    }
    BigDecimal from = number(dots < 0 ? part : part.substring(0, dots));
    BigDecimal to =
        dots < 0 ? from : number(part.substring(dots + 2, colon < 0 ? part.length() : colon));
    BigDecimal step = colon < 0 ? BigDecimal.ONE : number(part.substring(colon + 1));
    boolean falls = to.compareTo(from) < 0;
    if (step.signum() == 0 || (step.signum() < 0 && !falls)) {
      throw new KpcException(
          "the step of '" + part + "' never reaches its end", "give a step above 0");
    }
    BigDecimal steps = to.subtract(from).abs().divideToIntegralValue(step.abs());
    if (steps.compareTo(BigDecimal.valueOf(Inquiry.MOST_ANSWERS - values.size())) >= 0) {
      throw new KpcException(
          "this sweep has more than " + Inquiry.MOST_ANSWERS + " points, which is the limit",
          "give a larger step, as in budget=0..1000000:10000");
    }
    BigDecimal value = from;
    for (int left = steps.intValueExact(); left >= 0; left--) {
      BigDecimal plain = value.stripTrailingZeros();
      values.add(plain.scale() < 0 ? plain.setScale(0) : plain);
      value = falls ? value.subtract(step.abs()) : value.add(step);
    }
  }

  private static BigDecimal number(String text) {
    Optional<BigDecimal> number = Numerals.parse(text.strip());
    if (number.isEmpty()) {
      throw new KpcException(
          text.isBlank()
              ? "a number is missing in the sweep"
              : "'" + text + "' in the sweep is not a number",
          FORMS);
    }
    return number.get();
  }
}
