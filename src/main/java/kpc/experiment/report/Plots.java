package kpc.experiment.report;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kpc.experiment.store.Formulation;
import kpc.text.Plural;

/** The two kinds of plot. */
final class Plots {
  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "10 3 2 3", "4 7");

  private Plots() {}

  /** Plots T2 against T1, for the same two formulations with each solver. */
  static Block.Figure times(List<Comparison> bySolver, double limit) {
    Comparison any = bySolver.get(0);
    double[] times =
        bySolver.stream()
            .flatMap(comparison -> shown(comparison).stream())
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .mapToDouble(series -> place(series, limit))
            .toArray();
    double least = Arrays.stream(times).min().orElse(limit);
    double most = Arrays.stream(times).max().orElse(limit);
    Chart.Axis across = Chart.Axis.powers("T1: seconds as " + any.from(), 10, least, most);
    Chart.Axis up = Chart.Axis.powers("T2: seconds as " + any.to(), 10, least, most);
    Chart chart = new Chart(any.title(), across, up);
    chart.line("stroke=\"#8c959f\"", across.first(), up.first(), across.last(), up.last());
    boolean limited = false;
    for (int index = 0; index < bySolver.size(); index++) {
      String colour = Chart.colour(index);
      String solid = "fill=\"" + colour + "\" fill-opacity=\".75\"";
      chart.legendOfDot(solid, bySolver.get(index).solver());
      for (Comparison.Pair pair : shown(bySolver.get(index))) {
        limited |= !pair.isSolved();
        chart.dot(
            pair.isSolved() ? solid : hollow(colour),
            place(pair.first(), limit),
            place(pair.second(), limit),
            pair.subject().name() + (pair.isSolved() ? "" : " (hit the limit)"));
      }
    }
    if (limited) {
      chart.line(
          "stroke=\"#59636e\" stroke-dasharray=\"4 3\"",
          across.first(),
          limit,
          limit,
          limit,
          limit,
          up.first());
      chart.legendOfDot(hollow("#59636e"), "hit the limit (dashed line)");
    }
    return chart.figure("times-" + any.from() + "-" + any.to().toString().replace('+', '-'));
  }

  /** A run that failed or is missing has no place on a time axis. */
  private static List<Comparison.Pair> shown(Comparison comparison) {
    Set<Series.State> placed = EnumSet.of(Series.State.SOLVED, Series.State.LIMIT);
    return comparison.pairs().stream()
        .filter(
            pair -> placed.contains(pair.first().state()) && placed.contains(pair.second().state()))
        .toList();
  }

  private static double place(Series series, double limit) {
    return series.isSolved() ? series.seconds() : limit;
  }

  private static String hollow(String colour) {
    return "fill=\"#fff\" fill-opacity=\".6\" stroke-width=\"1.5\" stroke=\"" + colour + "\"";
  }

  /**
   * Plots Dolan and Moré's performance profile, with a colour a formulation and a dash a solver.
   */
  static Block.Figure profile(Field field) {
    List<Field.Contender> contenders = field.contenders();
    double most =
        contenders.stream().map(field::ratios).flatMapToDouble(Arrays::stream).max().orElse(1);
    Chart.Axis across = Chart.Axis.powers("within this factor of the fastest", 2, 1, most * 1.05);
    Chart.Axis up =
        new Chart.Axis("% of instances solved", List.of(0.0, 25.0, 50.0, 75.0, 100.0), false);
    Chart chart =
        new Chart(field.kind() + ": " + Plural.counted(field.instances(), "instance"), across, up);
    List<Formulation> forms =
        contenders.stream().map(Field.Contender::formulation).distinct().toList();
    List<String> solvers = contenders.stream().map(Field.Contender::solver).distinct().toList();
    for (Field.Contender contender : contenders) {
      String style =
          "stroke=\""
              + Chart.colour(forms.indexOf(contender.formulation()))
              + "\" stroke-width=\"2\" stroke-opacity=\".85\" stroke-dasharray=\""
              + DASHES.get(solvers.indexOf(contender.solver()) % DASHES.size())
              + "\"";
      DoubleStream.Builder steps = DoubleStream.builder().add(1).add(0);
      double share = 0;
      for (double ratio : field.ratios(contender)) {
        steps.add(ratio).add(share);
        share += 100.0 / field.instances();
        steps.add(ratio).add(share);
      }
      chart.line(style, steps.add(across.last()).add(share).build().toArray());
      chart.legendOfLine(style, contender.formulation() + ", " + contender.solver());
    }
    return chart.figure("profile-" + field.kind());
  }
}
