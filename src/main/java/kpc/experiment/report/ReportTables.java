package kpc.experiment.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import kpc.doc.Table;
import kpc.experiment.report.Comparison.Pair;
import kpc.experiment.report.Series.State;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Setup;

/** The report's tables. */
final class ReportTables {
  private static final String NONE = "–";

  private ReportTables() {}

  static Table summary(List<Comparison> comparisons, int repeats) {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison each : comparisons) {
      Optional<Comparison.Interval> noise = each.noise(repeats);
      rows.add(
          List.of(
              each.title(),
              each.solver(),
              each.solved().size() + " of " + each.pairs().size(),
              seconds(Statistics.mean(each.times(Pair::first))),
              seconds(Statistics.mean(each.times(Pair::second))),
              percent(each.dev()),
              interval(noise),
              percent(each.meanDevOfSets()),
              noise.map(ReportTables::verdict).orElse(NONE)));
    }
    return new Table(
        "llrrrrrrl",
        List.of(
            "Comparison",
            "Solver",
            "Solved in both",
            "mT1",
            "mT2",
            "Dev",
            "Noise",
            "Mean Dev of sets",
            "T2 is"),
        rows);
  }

  private static String verdict(Comparison.Interval noise) {
    return noise.high() < 100 ? "faster" : noise.low() > 100 ? "slower" : "within the noise";
  }

  /** Returns Table 8's rows for the same two formulations with each solver. */
  static Table sets(List<Comparison> bySolver, int repeats) {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison comparison : bySolver) {
      comparison.bySet().forEach((set, part) -> rows.add(set(set, part, repeats)));
    }
    return new Table(
        "llrrrrrrrrrrr",
        List.of(
            "Set",
            "Solver",
            "Solved 1",
            "Solved 2",
            "Both",
            "mT1",
            "mT2",
            "Dev",
            "Noise",
            "SGM 1",
            "SGM 2",
            "Gap 1",
            "Gap 2"),
        rows);
  }

  private static List<String> set(String name, Comparison part, int repeats) {
    return List.of(
        name,
        part.solver(),
        solved(part.side(Pair::first)),
        solved(part.side(Pair::second)),
        Integer.toString(part.solved().size()),
        seconds(Statistics.mean(part.times(Pair::first))),
        seconds(Statistics.mean(part.times(Pair::second))),
        percent(part.dev()),
        interval(part.noise(repeats)),
        seconds(Statistics.shiftedGeometricMean(part.times(Pair::first))),
        seconds(Statistics.shiftedGeometricMean(part.times(Pair::second))),
        gap(part.side(Pair::first)),
        gap(part.side(Pair::second)));
  }

  private static String solved(List<Series> all) {
    StringJoiner others = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (State state : List.of(State.LIMIT, State.FAILED, State.NOT_RUN)) {
      if (Series.count(all, state) > 0) {
        others.add(
            Series.count(all, state)
                + " "
                + state.name().toLowerCase(Locale.ROOT).replace('_', ' '));
      }
    }
    return Series.count(all, State.SOLVED) + "/" + all.size() + others;
  }

  /** Returns the mean gap of the runs that hit the limit, and how many of those have none. */
  private static String gap(List<Series> all) {
    List<Measurement> stopped = Series.stopped(all);
    double[] gaps = stopped.stream().flatMapToDouble(run -> run.gap().stream()).toArray();
    String mean = gaps.length == 0 ? NONE : significant(Statistics.mean(gaps)) + "%";
    return mean
        + (gaps.length < stopped.size() ? " (" + (stopped.size() - gaps.length) + " unknown)" : "");
  }

  static Table counts(List<Field> fields) {
    List<List<String>> rows = new ArrayList<>();
    for (Field field : fields) {
      for (Field.Contender contender : field.contenders()) {
        double[] common = field.commonTimes(contender);
        rows.add(
            List.of(
                field.kind().toString(),
                contender.formulation().toString(),
                contender.solver(),
                solved(contender.series()),
                gap(contender.series()),
                Integer.toString(common.length),
                seconds(Statistics.shiftedGeometricMean(common))));
      }
    }
    return new Table(
        "lllrrrr",
        List.of(
            "Kind",
            "Formulation",
            "Solver",
            "Solved",
            "Final gap",
            "Solved by all",
            "SGM of those"),
        rows);
  }

  /** Returns, for each solver, how much the repeats of a solve differ. */
  static Table noise(Measurements results) {
    Map<String, List<Series>> bySolver = new LinkedHashMap<>();
    for (Series series : results.everySeries()) {
      if (series.isSolved() && series.runs().size() > 1) {
        bySolver
            .computeIfAbsent(
                series.runs().get(0).job().solver().name(), unused -> new ArrayList<>())
            .add(series);
      }
    }
    List<List<String>> rows = new ArrayList<>();
    bySolver.forEach(
        (solver, all) -> {
          double[] spreads =
              all.stream()
                  .mapToDouble(
                      series -> 100 * Statistics.deviation(series.times()) / series.seconds())
                  .toArray();
          rows.add(
              List.of(
                  solver,
                  Integer.toString(spreads.length),
                  percent(Statistics.quantile(spreads, 0.5)),
                  percent(Statistics.quantile(spreads, 0.9)),
                  percent(Statistics.quantile(spreads, 1))));
        });
    return new Table(
        "lrrrr",
        List.of("Solver", "Solves repeated", "Median", "90th percentile", "Largest"),
        rows);
  }

  static Table failures(List<Measurement> failed) {
    return new Table(
        "lllrl",
        List.of("Instance", "Formulation", "Solver", "Repeat", "Why"),
        failed.stream()
            .map(
                run ->
                    List.of(
                        run.job().subject().name(),
                        run.job().formulation().toString(),
                        run.job().solver().name(),
                        Integer.toString(run.job().repeat()),
                        run.note()))
            .toList());
  }

  /** Returns a row for each sort of machine; a cluster's equal nodes share one. */
  static Table machines(List<Measurement> all) {
    Map<List<String>, List<Setup>> alike =
        all.stream()
            .map(Measurement::setup)
            .collect(
                Collectors.groupingBy(
                    setup -> List.of(setup.machine(), setup.kpcVersion(), setup.runner()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    alike.forEach(
        (cells, setups) -> {
          List<String> row = new ArrayList<>(cells);
          row.add(Long.toString(setups.stream().map(Setup::host).distinct().count()));
          row.add(Integer.toString(setups.size()));
          rows.add(row);
        });
    return new Table("lllrr", List.of("Machine", "kpc", "Jobs", "Hosts", "Solves"), rows);
  }

  private static String interval(Optional<Comparison.Interval> noise) {
    return noise
        .map(each -> String.format(Locale.ROOT, "%.1f–%.1f%%", each.low(), each.high()))
        .orElse(NONE);
  }

  private static String seconds(double value) {
    return Double.isNaN(value)
        ? NONE
        : String.format(Locale.ROOT, value < 10 ? "%.3f" : "%.1f", value);
  }

  private static String percent(double value) {
    return Double.isNaN(value) ? NONE : String.format(Locale.ROOT, "%.1f%%", value);
  }

  /** A gap of a millionth is still a gap, and must not print as zero. */
  static String significant(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
