package kpc.format.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Row;

/** Finds coefficients in the ranges where solvers were measured to go wrong (docs/solvers.md). */
public final class Magnitudes {
  private static final BigDecimal LARGE_WEIGHT = BigDecimal.valueOf(1, -6);
  private static final BigDecimal LARGE_PROFIT = BigDecimal.valueOf(1, -9);
  private static final BigDecimal TINY = BigDecimal.valueOf(1, 6);

  private static final int BATCH = 256;

  private Magnitudes() {}

  /** Returns one warning about the first such coefficient, or none. */
  public static List<String> warnings(Model model) {
    for (Row row : model.rows()) {
      Optional<BigDecimal> risky = risky(row.weights(), LARGE_WEIGHT);
      if (risky.isPresent()) {
        return warning("row '" + row.name() + "'", risky.get());
      }
    }
    Optional<BigDecimal> risky = risky(model.objective().profits(), LARGE_PROFIT);
    return risky.isPresent() ? warning("the objective", risky.get()) : List.of();
  }

  private static List<String> warning(String where, BigDecimal value) {
    return List.of(
        where
            + " has the coefficient "
            + value.toPlainString()
            + "; at such magnitudes floating-point solvers can give wrong"
            + " answers, so check theirs with 'kpc lift'");
  }

  private static Optional<BigDecimal> risky(Column column, BigDecimal large) {
    int size = column.size();
    int first = column.nextNonZero(0);
    if (first == size) {
      return Optional.empty();
    }
    if (isDense(column) && isTame(column, large)) {
      return Optional.empty();
    }
    int largest = first;
    int least = first;
    for (int item = first; item < size; item = column.nextNonZero(item + 1)) {
      largest = compareMagnitudes(column, item, largest) > 0 ? item : largest;
      least = compareMagnitudes(column, item, least) < 0 ? item : least;
    }
    if (column.get(largest).abs().compareTo(large) >= 0) {
      return Optional.of(column.get(largest));
    }
    return column.get(least).abs().compareTo(TINY) < 0
        ? Optional.of(column.get(least))
        : Optional.empty();
  }

  /** The batches of a sparse column would be mostly zeros, so a sample decides whether they pay. */
  private static boolean isDense(Column column) {
    return !column.isWide()
        && column.size() > BATCH
        && column.nextNonZero(column.size() / 2) == column.size() / 2;
  }

  /** A quick look for the usual case, in which the search for the culprit would find none. */
  private static boolean isTame(Column column, BigDecimal large) {
    long[] values = new long[BATCH];
    long bits = 0;
    for (int item = column.nextNonZero(0); item < column.size(); ) {
      int end = Math.min(column.size(), item + BATCH);
      column.copyUnscaled(item, end, values);
      bits |= magnitudeBits(values, end - item);
      item = column.nextNonZero(end);
    }
    return column.scale() <= TINY.scale()
        && BigDecimal.valueOf(bits, column.scale()).compareTo(large) < 0;
  }

  /** Returns a number that is at least the largest magnitude, and less than twice that. */
  private static long magnitudeBits(long[] values, int count) {
    long bits = 0;
    for (int i = 0; i < count; i++) {
      bits |= Math.abs(values[i]);
    }
    return bits;
  }

  private static int compareMagnitudes(Column column, int item, int other) {
    return column.isWide()
        ? column.get(item).abs().compareTo(column.get(other).abs())
        : Long.compare(Math.abs(column.unscaled(item)), Math.abs(column.unscaled(other)));
  }
}
