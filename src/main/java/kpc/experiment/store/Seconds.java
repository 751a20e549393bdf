package kpc.experiment.store;

import java.math.BigDecimal;
import java.time.Duration;

/** Times as files and reports give them. */
public final class Seconds {
  private Seconds() {}

  /** Returns a time in seconds, to the millisecond and without trailing zeros. */
  public static BigDecimal of(Duration time) {
    BigDecimal seconds = BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros();
    return seconds.scale() < 0 ? seconds.setScale(0) : seconds;
  }
}
