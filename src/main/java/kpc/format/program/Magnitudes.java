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

  private Magnitudes() {}

  /** Returns one warning about the first such coefficient, or none. */
  public static List<String> warnings(Model model) {
    for (Row row : Preamble.rows(model)) {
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

  private static int compareMagnitudes(Column column, int item, int other) {
    return column.isWide()
        ? column.get(item).abs().compareTo(column.get(other).abs())
        : Long.compare(Math.abs(column.unscaled(item)), Math.abs(column.unscaled(other)));
  }
}
