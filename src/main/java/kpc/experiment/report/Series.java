package kpc.experiment.report;

import java.util.List;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Measurement;

/** The repeats of one instance in one formulation with one solver, as far as they have run. */
record Series(List<Measurement> runs) {
  /** What a series counts as: the worst of its runs. */
  enum State {
    SOLVED,
    LIMIT,
    FAILED,
    NOT_RUN
  }

  State state() {
    if (runs.isEmpty()) {
      return State.NOT_RUN;
    }
    if (runs.stream().anyMatch(run -> run.ending() == Ending.FAILED)) {
      return State.FAILED;
    }
    return runs.stream().allMatch(run -> run.ending().isSolved()) ? State.SOLVED : State.LIMIT;
  }

  boolean isSolved() {
    return state() == State.SOLVED;
  }

  /** Returns the mean time, which exists only if every run was solved. */
  double seconds() {
    if (!isSolved()) {
      throw new IllegalStateException("an unsolved instance has no time");
    }
    return Statistics.mean(times());
  }

  double[] times() {
    return runs.stream().mapToDouble(Measurement::seconds).toArray();
  }

  static long count(List<Series> all, State state) {
    return all.stream().filter(series -> series.state() == state).count();
  }

  /** Returns the runs that hit the limit. */
  static List<Measurement> stopped(List<Series> all) {
    return all.stream()
        .flatMap(series -> series.runs().stream())
        .filter(run -> run.ending() == Ending.LIMIT)
        .toList();
  }
}
