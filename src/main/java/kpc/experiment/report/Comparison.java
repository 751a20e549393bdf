package kpc.experiment.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kpc.experiment.store.Formulation;
import kpc.experiment.store.Plan;
import kpc.experiment.store.SolverVersion;
import kpc.experiment.store.Subject;
import kpc.model.Kind;

/**
 * Instances of one kind, each as written and in one other formulation, with one solver. Times are
 * taken only over the instances that are solved in both, so that they are of the same work.
 */
record Comparison(Kind from, Formulation to, String solver, List<Pair> pairs) {
  /** One instance: T1 is the time of {@code first}, and T2 of {@code second}. */
  record Pair(Subject subject, Series first, Series second) {
    boolean isSolved() {
      return first.isSolved() && second.isSolved();
    }
  }

  /** Where Dev lies, with 95% confidence. */
  record Interval(double low, double high) {}

  /** Returns the comparisons, those of the same two formulations next to each other. */
  static List<Comparison> all(Measurements results) {
    Map<List<Object>, Comparison> all = new LinkedHashMap<>();
    for (Plan.Entry entry : results.plan().entries()) {
      Subject subject = entry.subject();
      for (Formulation to : entry.formulations().stream().skip(1).toList()) {
        for (SolverVersion solver : results.plan().solvers()) {
          all.computeIfAbsent(
                  List.of(subject.kind(), to, solver),
                  unused -> new Comparison(subject.kind(), to, solver.name(), new ArrayList<>()))
              .pairs()
              .add(
                  new Pair(
                      subject,
                      results.series(subject, subject.original(), solver),
                      results.series(subject, to, solver)));
        }
      }
    }
    return List.copyOf(all.values());
  }

  String title() {
    return from + " → " + to;
  }

  /** Splits it into the rows of Table 8. */
  Map<String, Comparison> bySet() {
    Map<String, Comparison> sets = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      sets.computeIfAbsent(
              pair.subject().set(), unused -> new Comparison(from, to, solver, new ArrayList<>()))
          .pairs()
          .add(pair);
    }
    return sets;
  }

  List<Pair> solved() {
    return pairs.stream().filter(Pair::isSolved).toList();
  }

  List<Series> side(Function<Pair, Series> side) {
    return pairs.stream().map(side).toList();
  }

  double[] times(Function<Pair, Series> side) {
    return solved().stream().map(side).mapToDouble(Series::seconds).toArray();
  }

  /** Returns the paper's Dev: mean T2 in percent of mean T1. */
  double dev() {
    return 100 * Statistics.mean(times(Pair::second)) / Statistics.mean(times(Pair::first));
  }

  /** Returns the mean of the sets' Dev, which is how the paper sums a comparison up. */
  double meanDevOfSets() {
    return Statistics.mean(
        bySet().values().stream().mapToDouble(Comparison::dev).filter(Double::isFinite).toArray());
  }

  /** Takes each repeat as an experiment of its own, and their spread as the noise of Dev. */
  Optional<Interval> noise(int repeats) {
    List<Pair> solved = solved();
    boolean complete =
        solved.stream()
            .allMatch(
                pair ->
                    pair.first().runs().size() == repeats
                        && pair.second().runs().size() == repeats);
    if (repeats < 2 || solved.isEmpty() || !complete) {
      return Optional.empty();
    }
    double[] logs = new double[repeats];
    Arrays.setAll(
        logs,
        repeat ->
            Math.log(total(solved, Pair::second, repeat) / total(solved, Pair::first, repeat)));
    double factor = Math.exp(Statistics.margin(logs));
    return Optional.of(new Interval(dev() / factor, dev() * factor));
  }

  private static double total(List<Pair> pairs, Function<Pair, Series> side, int repeat) {
    return pairs.stream()
        .map(side)
        .mapToDouble(series -> series.runs().get(repeat).seconds())
        .sum();
  }
}
