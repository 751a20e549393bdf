package kpc.lang.check;

import java.math.BigDecimal;
import kpc.text.Limits;
import kpc.text.Span;

/** The amounts of {@code choose}, {@code take} and {@code knapsacks}, which are whole. */
final class Wholes {
  private Wholes() {}

  static boolean isAmount(BigDecimal value) {
    return value.signum() >= 0
        && value.scale() <= 0
        && value.compareTo(BigDecimal.valueOf(Limits.UNITS)) <= 0;
  }

  /** Returns the refusal of what is no amount; {@code whose} is empty, or as in " for 'tent'". */
  static Refused refuse(Script script, BigDecimal value, Span span, String whose) {
    String is = "this amount is " + value.toPlainString() + whose;
    if (value.signum() < 0) {
      return script.refuse(span, is + ", which is negative", "an amount is 0 or more");
    }
    return value.scale() > 0
        ? script.refuse(
            span,
            is + ", which is not whole",
            "kpc takes no fractions of an item; write round("
                + span.text()
                + ", 0), or count in a smaller unit")
        : script.refuse(span, is + ", and the limit is 1e18", "count in a larger unit");
  }

  static long of(Script script, BigDecimal value, Span span, String whose) {
    if (!isAmount(value)) {
      throw refuse(script, value, span, whose);
    }
    return value.longValueExact();
  }

  static Refused crossed(Script script, long least, long most, Span span, String whose) {
    return script.refuse(
        span,
        "this range is from " + least + " to " + most + whose + ", and so allows nothing",
        "write the smaller number first");
  }
}
