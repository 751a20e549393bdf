package kpc.experiment.generate;

import static kpc.experiment.generate.Correlation.INVERSE_STRONGLY_CORRELATED;
import static kpc.experiment.generate.Correlation.INVERSE_WEAKLY_CORRELATED;
import static kpc.experiment.generate.Correlation.MIXED_SIGN;
import static kpc.experiment.generate.Correlation.STRONGLY_CORRELATED;
import static kpc.experiment.generate.Correlation.SUBSET_SUM;
import static kpc.experiment.generate.Correlation.UNCORRELATED;
import static kpc.experiment.generate.Correlation.WEAKLY_CORRELATED;
import static kpc.experiment.generate.Correlation.ZERO_ONE;
import static kpc.experiment.generate.Correlation.ZIG_ZAG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kpc.experiment.store.Fingerprint;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.testing.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each generator to its published formulas, measured on the numbers that it gives. */
class GeneratorsTest {
  private static final int ITEMS = 6000;
  private static final int SIZE = 20;
  private static final int RANGE = 200;

  private static Model draw(Kind kind, Correlation correlation) {
    return draw(kind, correlation, 0.25);
  }

  private static Model draw(Kind kind, Correlation correlation, double tightness) {
    return recipe(kind, correlation, 5, ITEMS, SIZE, 2, tightness, RANGE).generate();
  }

  private static Recipe recipe(
      Kind kind,
      Correlation correlation,
      long seed,
      int items,
      int size,
      int demands,
      double tightness,
      int range) {
    return new Recipe(
        kind,
        seed,
        items,
        kind.choice().isPresent() ? items / size : 0,
        kind.hasOneRow() ? 1 : 3,
        kind.allowsDemands() ? demands : 0,
        BigDecimal.valueOf(tightness),
        correlation,
        range);
  }

  @Test
  void drawsAreTheJdksSplitMix() {
    for (long seed : new long[] {0, 1, -7, Long.MAX_VALUE}) {
      Draws ours = new Draws(seed);
      assertThat(LongStream.generate(ours::bits).limit(50).toArray())
          .isEqualTo(LongStream.generate(new SplittableRandom(seed)::nextLong).limit(50).toArray());
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void correlationRisesFromClassToClass(Kind kind) {
    double none = correlation(draw(kind, UNCORRELATED));
    double weak = correlation(draw(kind, WEAKLY_CORRELATED));
    assertThat(none).isBetween(-0.05, 0.05);
    assertThat(weak).isBetween(0.4, 0.999);
    assertThat(correlation(draw(kind, STRONGLY_CORRELATED))).isGreaterThan(Math.min(weak, 0.9));
  }

  @ParameterizedTest
  @CsvSource({"KP, 20", "MCKP, 10"})
  void pisingersProfitsFollowTheWeights(Kind kind, int spread) {
    Model uncorrelated = draw(kind, UNCORRELATED);
    assertSpans(profits(uncorrelated), 1, RANGE);
    assertSpans(weights(uncorrelated, 0), 1, RANGE);
    assertThat(mean(weights(uncorrelated, 0))).isCloseTo(100.5, within(3.0));
    Model weak = draw(kind, WEAKLY_CORRELATED);
    assertSpans(minus(profits(weak), weights(weak, 0)), -spread, spread);
    assertThat(stats(profits(weak)).getMin()).isEqualTo(1);
    Model subsetSum = draw(kind, SUBSET_SUM);
    assertThat(profits(subsetSum)).isEqualTo(weights(subsetSum, 0));
  }

  @Test
  void stronglyCorrelatedKpAddsATenthOfTheRange() {
    Model model = draw(Kind.KP, STRONGLY_CORRELATED);
    assertSpans(minus(profits(model), weights(model, 0)), 20, 20);
  }

  @Test
  void stronglyCorrelatedMckpSumsSortedSteps() {
    Model model = draw(Kind.MCKP, STRONGLY_CORRELATED);
    long[] weights = weights(model, 0);
    long[] steps = each(item -> weights[item] - (item % SIZE == 0 ? 0 : weights[item - 1]));
    assertSpans(steps, 1, 2 * RANGE / SIZE);
    groups(steps).forEach(group -> assertThat(group).isSorted());
    assertThat(minus(profits(model), weights)).isEqualTo(each(item -> 10L * (item % SIZE + 1)));
  }

  @Test
  void zigZagAndZeroOneShapeEachGroup() {
    Model zigZag = draw(Kind.MCKP, ZIG_ZAG);
    for (long[] column : List.of(profits(zigZag), weights(zigZag, 0))) {
      assertSpans(column, 1, RANGE);
      groups(column).forEach(group -> assertThat(group).isSorted());
    }
    Model zeroOne = draw(Kind.MCKP, ZERO_ONE);
    for (long[] column : List.of(profits(zeroOne), weights(zeroOne, 0))) {
      assertThat(each(item -> Long.signum(column[item])))
          .isEqualTo(each(item -> Long.signum(item % SIZE)));
    }
  }

  @Test
  void chuAndBeasleysProfitsExceedTheMeanWeightByUpToHalfTheRange() {
    Model model = draw(Kind.MKP, WEAKLY_CORRELATED);
    model.knapsacks().forEach(row -> assertSpans(longs(row.weights()), 1, RANGE));
    assertSpans(minus(profits(model), means(model.knapsacks())), 0, RANGE / 2);
    assertThat(pearson(weights(model, 0), weights(model, 1))).isBetween(-0.05, 0.05);
    Model strong = draw(Kind.MKP, STRONGLY_CORRELATED);
    assertSpans(minus(profits(strong), means(strong.knapsacks())), 20, 20);
    Model subsetSum = draw(Kind.MKP, SUBSET_SUM);
    assertThat(profits(subsetSum)).isEqualTo(means(subsetSum.knapsacks()));
  }

  @Test
  void cappaneraAndTrubiansProfitsFollowWeightLessSupply() {
    Model model = draw(Kind.MDMKP, WEAKLY_CORRELATED);
    model.demands().forEach(row -> assertSpans(longs(row.weights()), 0, RANGE));
    long[] difference = minus(means(model.knapsacks()), means(model.demands()));
    long least = stats(difference).getMin();
    assertSpans(minus(profits(model), difference), 1 - least, 1 + RANGE / 2 - least);
    long[] mixed = profits(draw(Kind.MDMKP, MIXED_SIGN));
    assertThat(LongStream.of(mixed).filter(profit -> profit < 0).count())
        .isEqualTo(ITEMS * 2 / (3 + 2));
    assertThat(pearson(mixed, difference)).isGreaterThan(0.8);
  }

  @ParameterizedTest
  @EnumSource(names = {"MMKP", "GUBMKP", "MDMMKP"})
  void hansWeightsFollowTheProfitsAndTheGroupsBest(Kind kind) {
    // Both sides of each formula are rounded up, so each may be off by one.
    Model weak = draw(kind, WEAKLY_CORRELATED);
    long[] profits = profits(weak);
    assertSpans(profits, 2, RANGE);
    long[] best = best(profits);
    for (Row row : weak.knapsacks()) {
      long[] off = minus(longs(row.weights()), profits);
      assertThat(IntStream.range(0, ITEMS))
          .allMatch(item -> Math.abs(off[item]) <= best[item] / 10.0 + 1);
      assertSpans(off, -20, 20);
      assertThat(stats(longs(row.weights())).getMin()).isNotNegative();
    }
    assertThat(pearson(minus(weights(weak, 0), profits), minus(weights(weak, 1), profits)))
        .isBetween(-0.1, 0.1);
    assertFormula(draw(kind, STRONGLY_CORRELATED), (profit, most) -> profit + most / 10);
    assertFormula(draw(kind, INVERSE_STRONGLY_CORRELATED), (profit, most) -> most - profit / 10);
    assertFormula(draw(kind, SUBSET_SUM), (profit, most) -> profit);
    assertSpans(weights(draw(kind, UNCORRELATED), 2), 2, RANGE);
    Model inverse = draw(kind, INVERSE_WEAKLY_CORRELATED);
    long[] itsProfits = profits(inverse);
    long[] itsBest = best(itsProfits);
    long[] ceiling = each(item -> itsBest[item] - itsProfits[item] / 10 + 1);
    assertThat(stats(minus(ceiling, weights(inverse, 0))).getMin()).isBetween(0L, 2L);
    assertThat(mean(weights(inverse, 0)) / mean(ceiling)).isBetween(0.47, 0.53);
  }

  private static void assertFormula(Model model, DoubleBinaryOperator formula) {
    long[] profits = profits(model);
    long[] best = best(profits);
    long[] weights = weights(model, 1);
    assertThat(IntStream.range(0, ITEMS))
        .allMatch(
            item ->
                Math.abs(weights[item] - formula.applyAsDouble(profits[item], best[item])) <= 1.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.5, 0.75})
  void boundsLieAtTheTightness(double tightness) {
    for (Kind kind : List.of(Kind.KP, Kind.MKP, Kind.MDMKP, Kind.MMKP, Kind.GUBMKP, Kind.MDMMKP)) {
      Model model = draw(kind, WEAKLY_CORRELATED, tightness);
      for (Row row : Stream.concat(model.knapsacks().stream(), model.demands().stream()).toList()) {
        long[] weights = longs(row.weights());
        boolean grouped = kind.choice().isPresent();
        long least = grouped ? groups(weights).mapToLong(group -> stats(group).getMin()).sum() : 0;
        long most =
            grouped
                ? groups(weights).mapToLong(group -> stats(group).getMax()).sum()
                : stats(weights).getSum();
        assertThat(row.bound().doubleValue())
            .as("%s, row %s", kind, row.name())
            .isCloseTo(least + tightness * (most - least), within(0.99));
      }
    }
    Model mckp = draw(Kind.MCKP, UNCORRELATED, tightness);
    long[] weights = weights(mckp, 0);
    long[] profits = profits(mckp);
    long[] best = best(profits);
    long lightest = groups(weights).mapToLong(group -> stats(group).getMin()).sum();
    long ofBest = 0;
    for (int start = 0; start < ITEMS; start += SIZE) {
      ofBest +=
          weights[
              IntStream.range(start, ITEMS)
                  .filter(item -> profits[item] == best[item])
                  .findFirst()
                  .orElseThrow()];
    }
    assertThat(mckp.knapsacks().get(0).bound().longValueExact())
        .isEqualTo((long) (lightest + tightness * (ofBest - lightest)));
  }

  @ParameterizedTest
  @EnumSource(names = {"MDMKP", "MDMMKP", "MCKP"})
  void smallAndTightInstancesAreFeasible(Kind kind) {
    Random random = new Random(11);
    List<Correlation> classes = Correlation.of(kind);
    for (int seed = 0; seed < 300; seed++) {
      int size = 1 + random.nextInt(3);
      Recipe recipe =
          recipe(
              kind,
              classes.get(seed % classes.size()),
              seed,
              size * (1 + random.nextInt(3)),
              size,
              1 + random.nextInt(6),
              random.nextInt(11) / 10.0,
              List.of(1, 9, 1000, 1_000_000_000).get(random.nextInt(4)));
      assertThat(Enumeration.of(recipe.generate()).feasible()).as(recipe.command()).isNotEmpty();
    }
  }

  /** If this fails, published experiments can no longer be repeated. */
  @Test
  void aSeedKeepsItsNumbersInEveryRelease() {
    List<String> prints = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Correlation correlation : Correlation.of(kind)) {
        prints.add(Fingerprint.of(recipe(kind, correlation, 42, 60, 6, 2, 0.3, 1000).generate()));
      }
    }
    for (PaperSet set : PaperSet.values()) {
      IntStream.rangeClosed(1, 30)
          .forEach(instance -> prints.add(set.recipe(1, instance).command()));
    }
    assertThat(Fingerprint.of(prints)).isEqualTo("b2c33e62b137a8be45a9005a");
  }

  private static void assertSpans(long[] values, long least, long most) {
    assertThat(List.of(stats(values).getMin(), stats(values).getMax()))
        .containsExactly(least, most);
  }

  private static double correlation(Model model) {
    return pearson(profits(model), means(model.knapsacks()));
  }

  private static double pearson(long[] x, long[] y) {
    return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
  }

  private static double covariance(long[] x, long[] y) {
    return mean(each(item -> x[item] * y[item])) - mean(x) * mean(y);
  }

  private static long[] profits(Model model) {
    return longs(model.objective().profits());
  }

  private static long[] weights(Model model, int row) {
    return longs(model.knapsacks().get(row).weights());
  }

  private static long[] means(List<Row> rows) {
    return each(
        item ->
            rows.stream().mapToLong(row -> row.weights().get(item).longValueExact()).sum()
                / rows.size());
  }

  /** Returns, for each item, the largest value in its group. */
  private static long[] best(long[] values) {
    long[] byGroup = groups(values).mapToLong(group -> stats(group).getMax()).toArray();
    return each(item -> byGroup[item / SIZE]);
  }

  private static Stream<long[]> groups(long[] values) {
    return IntStream.range(0, ITEMS / SIZE)
        .mapToObj(group -> Arrays.copyOfRange(values, group * SIZE, (group + 1) * SIZE));
  }

  private static long[] longs(Column column) {
    return each(item -> column.get(item).longValueExact());
  }

  private static long[] minus(long[] x, long[] y) {
    return each(item -> x[item] - y[item]);
  }

  private static long[] each(IntToLongFunction value) {
    return IntStream.range(0, ITEMS).mapToLong(value).toArray();
  }

  private static double mean(long[] values) {
    return stats(values).getAverage();
  }

  private static LongSummaryStatistics stats(long[] values) {
    return LongStream.of(values).summaryStatistics();
  }
}
