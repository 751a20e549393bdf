package kpc.search.packing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import kpc.search.packing.Packer.Fit;
import org.junit.jupiter.api.Test;

class PackerTest {
  @Test
  void agreesWithATableOverAllSubsets() {
    Map<Fit, Integer> seen = new EnumMap<>(Fit.class);
    for (int seed = 0; seed < 6000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long range = 4L << random.nextInt(random.nextBoolean() ? 5 : 45);
      long[] weights = random.longs(random.nextInt(4, 13), range / 8, range).toArray();
      long[] capacities = new long[random.nextInt(2, 7)];
      long fair = LongStream.of(weights).sum() * random.nextInt(100, 120) / 100 / capacities.length;
      long spread = random.nextBoolean() ? 0 : fair / 3;
      Arrays.setAll(capacities, bin -> fair + 1 + random.nextLong(-spread, spread + 1));
      int[] bins = new int[weights.length];
      long steps = seed % 4 == 0 ? random.nextInt(2000) : Long.MAX_VALUE / 2;

      Fit fit = new Packer(capacities, () -> false).pack(weights, steps, bins);

      seen.merge(fit, 1, Integer::sum);
      if (fit == Fit.YES) {
        for (int piece = 0; piece < bins.length; piece++) {
          if (weights[piece] > 0) {
            capacities[bins[piece]] -= weights[piece];
          }
        }
        assertThat(LongStream.of(capacities)).as("seed %d", seed).allMatch(room -> room >= 0);
      } else if (fit == Fit.NO) {
        assertThat(fits(weights, capacities)).as("seed %d", seed).isFalse();
      } else {
        assertThat(steps).isLessThan(2000);
      }
    }
    assertThat(seen.values()).hasSize(3).allMatch(cases -> cases > 200);
  }

  /** Fills the bins in order, and keeps for each subset the earliest point at which it can end. */
  private static boolean fits(long[] weights, long[] capacities) {
    int[] bins = new int[1 << weights.length];
    long[] loads = new long[bins.length];
    Arrays.fill(bins, 1, bins.length, capacities.length);
    for (int set = 0; set < bins.length; set++) {
      for (int piece = 0; piece < weights.length; piece++) {
        int bin = bins[set];
        long load = loads[set] + weights[piece];
        for (; bin < capacities.length && load > capacities[bin]; bin++) {
          load = weights[piece];
        }
        int more = set | 1 << piece;
        if (more != set && (bin < bins[more] || (bin == bins[more] && load < loads[more]))) {
          bins[more] = bin;
          loads[more] = load;
        }
      }
    }
    return bins[bins.length - 1] < capacities.length;
  }
}
