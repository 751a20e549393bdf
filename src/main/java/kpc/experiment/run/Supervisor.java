package kpc.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Seconds;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job in a {@link Worker} and stores its result, which is a failure if it crashes or hangs.
 */
final class Supervisor {
  private static final long POLL_MILLIS = 100;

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
    // A worker that dies cannot remove its model file, or the 70 MB of native libraries.
    Path scratch = Files.createTempDirectory("kpc-job-");
    Optional<Measurement> result;
    try {
      Process worker = start(scratch);
      try {
        result = follow(job, worker);
      } finally {
        kill(worker);
      }
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
    if (result.isPresent() && result.get().ending() != Ending.OPTIMAL) {
      Thread.sleep(SETTLE_MILLIS);
      result = result.filter(unused -> !stopped.getAsBoolean());
    }
    result.ifPresent(folder::store);
    return result;
  }

  private Process start(Path scratch) throws IOException {
    List<String> command =
        Jvm.command(
            Worker.class,
            List.of(
                "-Djava.io.tmpdir=" + scratch,
                "-XX:ErrorFile=" + scratch.resolve("crash.log"),
                "-XX:-CreateCoredumpOnCrash"));
    command.addAll(List.of(folder.root().toString(), runner));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private Optional<Measurement> follow(Job job, Process worker)
      throws IOException, InterruptedException {
    Transcript transcript = new Transcript();
    Thread reader = new Thread(() -> transcript.read(worker));
    reader.setDaemon(true);
    reader.start();
    // The pipe stays open: the worker takes its end as the supervisor's.
    new PrintStream(worker.getOutputStream(), true, UTF_8).println(job.line());
    while (!worker.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (stopped.getAsBoolean()) {
        return Optional.empty();
      }
      if (transcript.onClock().compareTo(job.timeLimit().plus(grace)) > 0
          && transcript.result == null) {
        return failed(
            job,
            transcript.onClock(),
            "it was killed, still running " + Seconds.of(grace) + " s after the time limit");
      }
    }
    Duration time = transcript.onClock();
    reader.join();
    if (INTERRUPTED.contains(worker.exitValue())) {
      return Optional.empty();
    }
    String result = transcript.result;
    return result != null
        ? Optional.of(Measurement.parse(result, "the job's output"))
        : failed(job, time, "it crashed with code " + worker.exitValue() + transcript.complaint);
  }

  private Optional<Measurement> failed(Job job, Duration time, String why) {
    return Optional.of(Measurement.failed(job, time, why, Machine.setup(runner)));
  }

  private static void kill(Process worker) throws InterruptedException {
    // Once the worker is gone, its solver can no longer be found.
    List<ProcessHandle> solvers = worker.isAlive() ? worker.descendants().toList() : List.of();
    worker.destroyForcibly();
    solvers.forEach(ProcessHandle::destroyForcibly);
    worker.waitFor();
  }

  /** What a worker has said so far. */
  private static final class Transcript {
    private volatile @Nullable Long clockStarted;
    private volatile @Nullable String result;
    private volatile String complaint = "";

    void read(Process worker) {
      try (BufferedReader lines = worker.inputReader(UTF_8)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          if (line.equals(Worker.CLOCK)) {
            clockStarted = System.nanoTime();
          } else if (line.startsWith(Worker.RESULT)) {
            result = line.substring(Worker.RESULT.length());
          } else if (complaint.isEmpty()
              && line.matches(".*(SIG[A-Z]+|Error|Exception|Check failed).*")) {
            complaint = ": " + line.replaceFirst("^[# ]+", "");
          }
        }
      } catch (IOException expected) {
        // The worker has been killed.
      }
    }

    Duration onClock() {
      Long started = clockStarted;
      return started == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - started);
    }
  }
}
