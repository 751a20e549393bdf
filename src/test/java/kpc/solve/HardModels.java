package kpc.solve;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kpc.model.Column;

/** Models that no solver finishes within a test's time limit. */
public final class HardModels {
  private HardModels() {}

  /** An mkp in the manner of Chu and Beasley: solutions are easy to find and hard to prove. */
  public static String easyToSatisfy(int rows) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    long[] totals = new long[250];
    for (int row = 0; row < rows; row++) {
      long[] weights = random.longs(totals.length, 1, 1000).toArray();
      Arrays.setAll(totals, item -> totals[item] + weights[item]);
      text.append(
          "w" + row + ": " + Column.of(weights) + " <= " + LongStream.of(weights).sum() / 4 + "\n");
    }
    return text
        + "maximize p: "
        + Column.of(
            LongStream.of(totals).map(total -> total / rows + random.nextInt(500)).toArray());
  }

  /** A market split problem: it has a solution, which no search comes near. */
  public static String hardToSatisfy() {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("maximize p: 1{80}\n");
    for (int row = 0; row < 9; row++) {
      long[] weights = random.longs(80, 1, 100).toArray();
      long half =
          IntStream.range(0, 80)
              .filter(item -> Integer.bitCount(item) % 2 == 0)
              .mapToLong(item -> weights[item])
              .sum();
      text.append("w" + row + ": " + Column.of(weights) + " = " + half + "\n");
    }
    return text.toString();
  }
}
