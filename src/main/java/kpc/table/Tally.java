package kpc.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The sums and extremes of the items so far, against which a line's numbers are held. */
final class Tally {
  /**
   * How a line compares with some figure of the items.
   *
   * @param equal in how many columns it has that figure, zeros aside
   * @param unequal in how many it has another number
   */
  record Match(int equal, int unequal) {
    boolean isWhole() {
      return equal > 0 && unequal == 0;
    }

    Match orBetter(Match other) {
      return other.equal > equal || (other.equal == equal && other.unequal < unequal)
          ? other
          : this;
    }
  }

  private final TableSurvey survey;
  private final int[] columns;
  private final double[] sums;
  private final double[] sumsSinceTotal;
  private final double[] least;
  private final double[] most;
  private final double[][] pickedSums;
  private final double[] values;
  private int count;

  Tally(TableSurvey survey) {
    this.survey = survey;
    List<Integer> numeric = survey.numeric();
    columns = new int[numeric.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = numeric.get(i);
    }
    sums = new double[columns.length];
    sumsSinceTotal = new double[columns.length];
    values = new double[columns.length];
    least = new double[columns.length];
    most = new double[columns.length];
    pickedSums = new double[survey.picks().size()][columns.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
  }

  /** Counts a line as an item. */
  void add(int line) {
    count++;
    for (int i = 0; i < columns.length; i++) {
      double value = survey.value(line, columns[i]);
      values[i] = Double.isNaN(value) ? 0 : value;
      sums[i] += values[i];
      sumsSinceTotal[i] += values[i];
      least[i] = value < least[i] ? value : least[i];
      most[i] = value > most[i] ? value : most[i];
    }
    for (int pick = 0; pick < pickedSums.length; pick++) {
      double times = survey.picked(line, survey.picks().get(pick));
      for (int i = 0; i < columns.length; i++) {
        pickedSums[pick][i] +=
            columns[i] == survey.picks().get(pick) ? values[i] : times * values[i];
      }
    }
  }

  /** Starts the block of the next subtotal. */
  void endBlock() {
    Arrays.fill(sumsSinceTotal, 0);
  }

  int count() {
    return count;
  }

  Match sumOfAll(int line) {
    return match(line, i -> sums[i], count);
  }

  /** Compares a line with the sum of all items, and with that of those since the last total. */
  Match sum(int line) {
    return sumOfAll(line).orBetter(match(line, i -> sumsSinceTotal[i], count));
  }

  /** Compares a line with the sums too of the items that some column picks. */
  Match anySum(int line) {
    Match best = sum(line);
    for (double[] picked : pickedSums) {
      best = best.orBetter(match(line, i -> picked[i], count));
    }
    return best;
  }

  Match maximum(int line) {
    return match(line, i -> most[i], 0);
  }

  Match minimum(int line) {
    return match(line, i -> least[i], 0);
  }

  Match average(int line) {
    return match(line, i -> sums[i] / count, 10);
  }

  private Match match(int line, IntToDoubleFunction figure, int roundings) {
    int equal = 0;
    int unequal = 0;
    for (int i = 0; i < columns.length; i++) {
      double value = survey.value(line, columns[i]);
      if (isNear(value, figure.applyAsDouble(i), roundings)) {
        equal += value == 0 ? 0 : 1;
      } else {
        unequal += Double.isNaN(value) ? 0 : 1;
      }
    }
    return new Match(equal, unequal);
  }

  /** A spreadsheet rounds each line for show, but computes with the numbers as they were. */
  private static boolean isNear(double value, double figure, int roundings) {
    double unit = 1;
    while (unit > 1e-9 && Math.abs(value / unit - Math.rint(value / unit)) > 1e-6) {
      unit /= 10;
    }
    double rounding = Math.min(roundings * unit / 2, Math.abs(figure) / 200);
    return Double.isFinite(figure)
        && Math.abs(value - figure) <= rounding + Math.abs(figure) * 1e-12;
  }

  /** Returns in how many columns a line exceeds every item, and in how many it is below one. */
  Match excess(int line) {
    int above = 0;
    int below = 0;
    for (int i = 0; i < columns.length; i++) {
      double value = survey.value(line, columns[i]);
      above += value > most[i] ? 1 : 0;
      below += value < most[i] ? 1 : 0;
    }
    return new Match(above, below);
  }

  /** Returns whether a line has a zero as a filler, where every item has more. */
  boolean hasOddZero(int line) {
    for (int i = 0; i < columns.length; i++) {
      if (least[i] > 0 && survey.value(line, columns[i]) == 0) {
        return true;
      }
    }
    return false;
  }
}
