package kpc.pipeline.question;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kpc.model.Column;
import kpc.spec.Constraint;
import kpc.spec.Range;
import kpc.spec.Spec;
import kpc.spec.Sum;
import kpc.text.Limits;

/** Looser forms of {@code take}, for the search for a {@link Conflict}. */
final class LooseTakes {
  private static final BigDecimal MOST = BigDecimal.valueOf(Limits.UNITS);

  private LooseTakes() {}

  /** Returns the statement without its lower end, and with room for at least one unit. */
  static Constraint.Take optional(Constraint.Take take) {
    long[] most = take.most().clone();
    Arrays.setAll(most, i -> Math.max(1, most[i]));
    return new Constraint.Take(take.origin(), take.items(), new long[most.length], most);
  }

  /** Returns whether a statement has an upper end other than the one that holds without it. */
  static boolean hasLimit(Constraint.Take take) {
    return Arrays.stream(take.most()).anyMatch(most -> most > 1 && most != Range.ANY);
  }

  /** Returns {@code take any number} for the same items. */
  static Constraint.Take unlimited(Constraint.Take take) {
    long[] most = new long[take.items().length];
    Arrays.fill(most, Range.ANY);
    return new Constraint.Take(take.origin(), take.items(), new long[most.length], most);
  }

  /**
   * Gives "any number" an upper end, for a spec that has lost the rows which gave it one. One row
   * can call for as many units as its lightest weight goes into its bound and all other weights,
   * and the next row for a multiple of that. So the cap is the product over the rows.
   */
  static Spec capped(Spec spec) {
    BigDecimal cap = BigDecimal.valueOf(spec.catalog().places() + 1L);
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      cap = cap.max(BigDecimal.valueOf(Arrays.stream(take.least()).max().orElse(0)));
    }
    for (Constraint.Inequality row : spec.all(Constraint.Inequality.class)) {
      cap = cap.multiply(reach(row)).min(MOST);
    }
    long units = cap.longValueExact();
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint constraint : spec.constraints()) {
      constraints.add(
          constraint instanceof Constraint.Take take
              ? new Constraint.Take(
                  take.origin(),
                  take.items(),
                  take.least(),
                  Arrays.stream(take.most())
                      .map(most -> most == Range.ANY ? units : most)
                      .toArray())
              : constraint);
    }
    return spec.withConstraints(constraints);
  }

  private static BigDecimal reach(Constraint.Inequality row) {
    BigDecimal total = row.bound().abs();
    BigDecimal lightest = null;
    for (Sum side : List.of(row.left(), row.right())) {
      for (Sum.Part part : side.parts()) {
        Column weights = part.weights();
        for (int item = weights.nextNonZero(0);
            item < weights.size();
            item = weights.nextNonZero(item + 1)) {
          BigDecimal weight = weights.get(item).abs();
          total = total.add(weight);
          lightest = lightest == null ? weight : lightest.min(weight);
        }
      }
      for (Sum.Charge charge : side.charges()) {
        total = total.add(charge.amount().abs());
      }
    }
    return lightest == null ? BigDecimal.ONE : total.divide(lightest, 0, RoundingMode.CEILING);
  }
}
