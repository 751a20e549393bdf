package kpc.experiment;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import kpc.experiment.generate.Correlation;
import kpc.experiment.generate.Recipe;
import kpc.model.Kind;

/**
 * A part of the paper's experiment that open solvers can mostly finish.
 *
 * @param timeLimit for each solve, unless the user gives one
 * @param instances the chosen instances of each of the paper's sets
 * @param standIns smaller instances, for the comparisons whose own sets are too hard or too few
 */
public record PaperSubset(
    Duration timeLimit, Map<String, String> instances, List<StandIn> standIns, String note) {
  /** Two or three instances of each comparison, which take seconds. */
  public static final PaperSubset QUICK =
      new PaperSubset(
          Duration.ofSeconds(10),
          Map.of(
              "gubmkp1", "1-2",
              "mknapcb1", "21-23",
              "mdmkp_ct1", "11.1,11.4,12.4",
              "I01", "1",
              "I05", "1",
              "I06", "1"),
          List.of(new StandIn("mckp-small", 2, Kind.MCKP, 50, 20, 1, Kind.GUBMKP)),
          "this is the quick subset of the paper's experiment; mckp-small, with 50 groups of 20 items, stands in for the MCKP sets");

  /** At least five instances of each comparison, at the paper's sizes where a solver finishes. */
  public static final PaperSubset SAMPLE =
      new PaperSubset(
          Duration.ofSeconds(30),
          Map.ofEntries(
              entry("gubmkp1", "1-2,11-12,21-22"),
              entry("gubmkp2", "1,11"),
              entry("gubmkp3", "21"),
              entry("gubmkp4", "21"),
              entry("mknapcb1", "1,11,21-24"),
              entry("mknapcb2", "11,21"),
              entry("mknapcb4", "21,28"),
              entry("mdmkp_ct1", "1.3,11.1,11.4,11.5,12.1,12.4"),
              entry("I01", "1"),
              entry("I03", "1"),
              entry("I05", "1"),
              entry("I06", "1"),
              entry("mckp1", "1-5")),
          List.of(
              new StandIn("mmkp-small", 2, Kind.MMKP, 15, 10, 10, Kind.MDMKP),
              new StandIn("mckp-medium", 5, Kind.MCKP, 100, 50, 1, Kind.GUBMKP)),
          "this is a sample of the paper's experiment; mmkp-small is generated at the size of I03, and mckp-medium, with 100 groups of 50 items, is for the solvers that cannot finish mckp1");

  /**
   * A set of generated instances with the seeds 1 to {@code count}, and the kind to compare with.
   */
  record StandIn(
      String name, int count, Kind kind, int groups, int groupSize, int rows, Kind target) {
    Recipe recipe(int seed) {
      return new Recipe(
          kind,
          seed,
          groups * groupSize,
          groups,
          rows,
          0,
          new BigDecimal("0.5"),
          Correlation.WEAKLY_CORRELATED,
          1000);
    }
  }
}
