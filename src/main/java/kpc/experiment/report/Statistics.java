package kpc.experiment.report;

import java.util.Arrays;

/** Means and spreads. That of no numbers is NaN, which tables show as a dash. */
final class Statistics {
  /** The shift of the geometric mean, in seconds; it keeps very short solves from ruling it. */
  static final int SHIFT = 1;

  /** The 97.5% quantiles of Student's t, for 1 to 10 degrees of freedom. */
  private static final double[] T = {
    12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228
  };

  private Statistics() {}

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  static double shiftedGeometricMean(double[] seconds) {
    return Math.exp(mean(Arrays.stream(seconds).map(time -> Math.log(time + SHIFT)).toArray()))
        - SHIFT;
  }

  /** Returns the standard deviation of a sample of two or more. */
  static double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / (values.length - 1));
  }

  /** Returns half the width of the 95% confidence interval of the mean of two or more. */
  static double margin(double[] values) {
    int freedom = values.length - 1;
    // Past the table, the first terms of Fisher's expansion are right to three digits.
    double t =
        freedom <= T.length ? T[freedom - 1] : 1.96 + 2.372 / freedom + 3.0 / freedom / freedom;
    return t * deviation(values) / Math.sqrt(values.length);
  }

  /** Returns the least value that a share of the values do not exceed. */
  static double quantile(double[] values, double share) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }
}
