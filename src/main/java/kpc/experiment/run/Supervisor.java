package kpc.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Seconds;
import kpc.solve.external.ChildProcess;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job in a {@link Worker} and stores its result, which is a failure if it crashes or hangs.
 */
final class Supervisor {

  /**
   * Ctrl-C and scancel reach the solver as well as kpc, and may reach it first. A result other than
   * an optimum waits this long, so that an interrupted job stays missing and is not taken as ended.
   */
  private static final long SETTLE_MILLIS = 500;

  /** The exit codes of a JVM after SIGHUP, SIGINT and SIGTERM. */
  private static final Set<Integer> INTERRUPTED = Set.of(129, 130, 143);

  private final BenchFolder folder;
  private final Duration grace;
  private final String runner;
  private final BooleanSupplier stopped;

  Supervisor(BenchFolder folder, Duration grace, String runner, BooleanSupplier stopped) {
    this.folder = folder;
    this.grace = grace;
    this.runner = runner;
    this.stopped = stopped;
  }

  /** Returns the stored result, or nothing if the job was interrupted. */
  Optional<Measurement> run(Job job) throws IOException, InterruptedException {
    Optional<Measurement> result;
    try (ChildProcess worker = new ChildProcess()) {
      result = follow(job, worker);
    }
    if (result.isPresent() && result.get().ending() != Ending.OPTIMAL) {
      Thread.sleep(SETTLE_MILLIS);
      result = result.filter(unused -> !stopped.getAsBoolean());
    }
    result.ifPresent(folder::store);
    return result;
  }

  /**
   * A worker that dies cannot remove its temporary files, so they go in the supervisor's folder.
   */
  private ProcessBuilder command(Path scratch) {
    List<String> command =
        Jvm.command(
            Worker.class,
            List.of(
                "-Djava.io.tmpdir=" + scratch,
                "-XX:ErrorFile=" + scratch.resolve("crash.log"),
                "-XX:-CreateCoredumpOnCrash"));
    command.addAll(List.of(folder.root().toString(), runner));
    return new ProcessBuilder(command);
  }

  private Optional<Measurement> follow(Job job, ChildProcess worker)
      throws IOException, InterruptedException {
    Transcript transcript = new Transcript();
    OutputStream input = worker.start(command(worker.scratch().folder()), UTF_8, transcript::read);
    // The pipe stays open: the worker takes its end as the supervisor's.
    new PrintStream(input, true, UTF_8).println(job.line());
    Duration patience = job.timeLimit().plus(grace);
    OptionalInt code = worker.await(() -> stopped.getAsBoolean() || transcript.isOverdue(patience));
    Duration time = transcript.onClock();
    if (code.isEmpty()) {
      return stopped.getAsBoolean()
          ? Optional.empty()
          : failed(
              job,
              time,
              "it was killed, still running " + Seconds.of(grace) + " s after the time limit");
    }
    if (INTERRUPTED.contains(code.getAsInt())) {
      return Optional.empty();
    }
    String result = transcript.result;
    return result != null
        ? Optional.of(Measurement.parse(result, "the job's output"))
        : failed(job, time, "it crashed with code " + code.getAsInt() + transcript.complaint);
  }

  private Optional<Measurement> failed(Job job, Duration time, String why) {
    return Optional.of(Measurement.failed(job, time, why, Machine.setup(runner)));
  }

  /** What a worker has said so far. */
  private static final class Transcript {
    private volatile @Nullable Long clockStarted;
    private volatile @Nullable String result;
    private volatile String complaint = "";

    void read(String line) {
      if (line.equals(Worker.CLOCK)) {
        clockStarted = System.nanoTime();
      } else if (line.startsWith(Worker.RESULT)) {
        result = line.substring(Worker.RESULT.length());
      } else if (complaint.isEmpty()
          && line.matches(".*(SIG[A-Z]+|Error|Exception|Check failed).*")) {
        complaint = ": " + line.replaceFirst("^[# ]+", "");
      }
    }

    boolean isOverdue(Duration patience) {
      return result == null && onClock().compareTo(patience) > 0;
    }

    Duration onClock() {
      Long started = clockStarted;
      return started == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - started);
    }
  }
}
