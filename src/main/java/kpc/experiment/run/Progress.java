package kpc.experiment.run;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;

/** Prints a line for each job that ends, with an estimate of the time left. */
public final class Progress {
  /** About what a job takes besides its solve, in seconds. */
  private static final double OVERHEAD = 1;

  /** The jobs of one set and solver, which take about as long as each other. */
  private static final class Alike {
    int left;
    int done;
    double seconds;
  }

  private final Map<List<String>, Alike> groups = new HashMap<>();
  private final Consumer<String> notes;
  private final LongSupplier nanoClock;
  private final long started;
  private final int total;
  private int done;
  private double workDone;

  /** Starts the clock, for the jobs that are left of {@code total}. */
  public Progress(List<Job> left, int total, Consumer<String> notes, LongSupplier nanoClock) {
    this.total = total;
    this.notes = notes;
    this.nanoClock = nanoClock;
    started = nanoClock.getAsLong();
    done = total - left.size();
    left.forEach(job -> alike(job).left++);
  }

  private Alike alike(Job job) {
    return groups.computeIfAbsent(
        List.of(job.subject().set(), job.solver().name()), unused -> new Alike());
  }

  synchronized void note(String text) {
    notes.accept(text);
  }

  synchronized void finished(Measurement result) {
    Alike group = alike(result.job());
    group.left--;
    group.done++;
    group.seconds += result.seconds() + OVERHEAD;
    workDone += result.seconds() + OVERHEAD;
    done++;
    note(
        String.format(
            Locale.ROOT,
            "[%d/%d] %s: %s after %.2f s%s%s",
            done,
            total,
            result.job().name(),
            result.ending(),
            result.seconds(),
            result.ending() == Ending.FAILED ? " (" + result.note() + ")" : "",
            done < total ? "; about " + spoken(secondsLeft()) + " left" : ""));
  }

  /** Takes the pace from the clock, so that it holds for any number of jobs at a time. */
  private double secondsLeft() {
    double usual = workDone / groups.values().stream().mapToInt(group -> group.done).sum();
    double workLeft = 0;
    for (Alike group : groups.values()) {
      workLeft += group.left * (group.done == 0 ? usual : group.seconds / group.done);
    }
    return workLeft / workDone * (nanoClock.getAsLong() - started) / 1e9;
  }

  /** Returns a time in the one unit that suits it. */
  public static String spoken(double seconds) {
    if (seconds < 120) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    double hours = seconds / 3600;
    return hours < 2
        ? Math.round(seconds / 60) + " min"
        : hours < 72 ? Math.round(hours) + " h" : Math.round(hours / 24) + " days";
  }
}
