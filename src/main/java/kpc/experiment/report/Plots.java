package kpc.experiment.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kpc.doc.Axis;
import kpc.doc.Chart;
import kpc.doc.Chart.Point;
import kpc.doc.Chart.Trace;
import kpc.doc.Pen;
import kpc.experiment.store.Formulation;
import kpc.text.Plural;

/** The two kinds of plot. */
final class Plots {
  private Plots() {}

  /** Plots T2 against T1, for the same two formulations with each solver. */
  static Chart times(List<Comparison> bySolver, double limit) {
    Comparison any = bySolver.get(0);
    double[] times =
        bySolver.stream()
            .flatMap(comparison -> shown(comparison).stream())
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .mapToDouble(series -> place(series, limit))
            .toArray();
    double least = Arrays.stream(times).min().orElse(limit);
    double most = Arrays.stream(times).max().orElse(limit);
    Axis across = Axis.powers("T1: seconds as " + any.from(), 10, least, most);
    Axis up = Axis.powers("T2: seconds as " + any.to(), 10, least, most);
    List<Trace> traces = new ArrayList<>();
    Point corner = new Point(across.first(), up.first());
    traces.add(new Trace(Pen.GUIDE, List.of(corner, new Point(across.last(), up.last()))));
    boolean limited = false;
    for (int index = 0; index < bySolver.size(); index++) {
      traces.add(new Trace(Pen.dot(index), List.of(), bySolver.get(index).solver()));
      for (Comparison.Pair pair : shown(bySolver.get(index))) {
        limited |= !pair.isSolved();
        Point point =
            new Point(
                BigDecimal.valueOf(place(pair.first(), limit)),
                BigDecimal.valueOf(place(pair.second(), limit)),
                pair.subject().name() + (pair.isSolved() ? "" : " (hit the limit)"));
        traces.add(new Trace(pair.isSolved() ? Pen.dot(index) : Pen.ring(index), List.of(point)));
      }
    }
    if (limited) {
      BigDecimal edge = BigDecimal.valueOf(limit);
      traces.add(
          new Trace(
              Pen.LIMIT,
              List.of(
                  new Point(corner.x(), edge),
                  new Point(edge, edge),
                  new Point(edge, corner.y()))));
      traces.add(new Trace(Pen.ANY_RING, List.of(), "hit the limit (dashed line)"));
    }
    String name = "times-" + any.from() + "-" + any.to().toString().replace('+', '-');
    return new Chart(name, any.title(), across, up, traces);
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

  /**
   * Plots Dolan and Moré's performance profile, with a colour a formulation and a dash a solver.
   */
  static Chart profile(Field field) {
    List<Field.Contender> contenders = field.contenders();
    double most =
        contenders.stream().map(field::ratios).flatMapToDouble(Arrays::stream).max().orElse(1);
    Axis across = Axis.powers("within this factor of the fastest", 2, 1, most * 1.05);
    List<BigDecimal> quarters = Stream.of(0, 25, 50, 75, 100).map(BigDecimal::new).toList();
    Axis up = new Axis("% of instances solved", quarters, false);
    List<Trace> traces = new ArrayList<>();
    List<Formulation> forms =
        contenders.stream().map(Field.Contender::formulation).distinct().toList();
    List<String> solvers = contenders.stream().map(Field.Contender::solver).distinct().toList();
    for (Field.Contender contender : contenders) {
      Pen pen =
          Pen.curve(forms.indexOf(contender.formulation()), solvers.indexOf(contender.solver()));
      List<Point> steps = new ArrayList<>(List.of(new Point(BigDecimal.ONE, BigDecimal.ZERO)));
      double share = 0;
      for (double ratio : field.ratios(contender)) {
        steps.add(new Point(BigDecimal.valueOf(ratio), BigDecimal.valueOf(share)));
        share += 100.0 / field.instances();
        steps.add(new Point(BigDecimal.valueOf(ratio), BigDecimal.valueOf(share)));
      }
      steps.add(new Point(across.last(), BigDecimal.valueOf(share)));
      traces.add(new Trace(pen, steps, contender.formulation() + ", " + contender.solver()));
    }
    String title = field.kind() + ": " + Plural.counted(field.instances(), "instance");
    return new Chart("profile-" + field.kind(), title, across, up, traces);
  }
}
