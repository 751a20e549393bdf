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

  /**
   * Returns what stands for a statement that is left out. The rule that an item is taken at most
   * once would tighten a model with larger quantities, so that one gets {@code take any number}.
   */
  static Constraint.Take spared(Constraint.Take take) {
    long[] most = new long[take.items().length];
    Arrays.fill(most, Arrays.stream(take.most()).anyMatch(units -> units > 1) ? Range.ANY : 1);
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
