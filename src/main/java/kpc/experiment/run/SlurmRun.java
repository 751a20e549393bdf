package kpc.experiment.run;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Job;
import kpc.model.KpcException;
import kpc.text.Plural;

/** Submits what is neither done nor in the queue, and follows the queue until it is empty. */
final class SlurmRun {
  private static final long LEAST_PAUSE_MILLIS = 1000;

  /** Clusters ask their users not to poll the controller more often than this for long. */
  private static final long MOST_PAUSE_MILLIS = 30_000;

  /** How many times in a row squeue may fail, as it does while a controller restarts. */
  private static final int RETRIES = 10;

  /** How many more looks a result gets after its task has ended; network file systems lag. */
  private static final int LAST_LOOKS = 3;

  private final SlurmRunner settings;
  private final BenchFolder folder;
  private final Progress progress;
  private final BooleanSupplier stopped;
  private final long started = System.nanoTime();
  private final List<JobArray> arrays = new ArrayList<>();
  private final List<Job> unsubmitted = new ArrayList<>();
  private final Map<String, Job> awaited = new LinkedHashMap<>();

  private int arrayLimit;

  /** Once sbatch has refused more tasks, the queue must fall below this before the next try. */
  private long refusedAt = Long.MAX_VALUE;

  SlurmRun(SlurmRunner settings, BenchFolder folder, Progress progress, BooleanSupplier stopped) {
    this.settings = settings;
    this.folder = folder;
    this.progress = progress;
    this.stopped = stopped;
  }

  void run(List<Job> jobs) throws IOException, InterruptedException {
    for (String variable : Slurm.ignoredVariables()) {
      progress.note(
          variable
              + " is ignored: kpc names, numbers and waits for its arrays itself, on the cluster that squeue shows");
    }
    arrayLimit = Slurm.arrayLimit();
    jobs.forEach(job -> awaited.put(job.id(), job));
    Set<String> queue = Slurm.queue();
    arrays.addAll(JobArray.queued(folder, queue));
    Set<Job> queued = queuedJobs(queue);
    // After the look at the queue, so that a task that ends in between is seen in one or the other.
    collect();
    awaited.values().stream().filter(job -> !queued.contains(job)).forEach(unsubmitted::add);
    if (unsubmitted.size() < awaited.size()) {
      progress.note(
          "waiting for "
              + Plural.counted(awaited.size() - unsubmitted.size(), "task")
              + " from an earlier run");
    }
    int looksLeft = LAST_LOOKS;
    while (!awaited.isEmpty() && looksLeft > 0 && !stopped.getAsBoolean()) {
      long tasks = queuedJobs(queue).stream().filter(job -> awaited.containsKey(job.id())).count();
      looksLeft = submit(tasks) ? LAST_LOOKS : looksLeft - 1;
      queue = nextQueue().orElse(queue);
      collect();
    }
    if (!awaited.isEmpty()) {
      progress.note(
          stopped.getAsBoolean()
              ? "the tasks stay in the queue; repeat the command to wait for them, or end them with: "
                  + arrays.stream()
                      .map(array -> "scancel --name=" + array.name())
                      .collect(Collectors.joining("; "))
              : Plural.counted(awaited.size(), "task")
                  + " ended without a result; the logs in '"
                  + folder.folder("slurm")
                  + "' may say why");
    }
  }

  private Set<Job> queuedJobs(Set<String> queue) {
    return arrays.stream().flatMap(array -> array.in(queue)).collect(Collectors.toSet());
  }

  /** Submits as much as may be, and returns whether anything is now in the queue. */
  private boolean submit(long queued) throws IOException, InterruptedException {
    long tasks = queued;
    // Slurm's limit on running tasks holds for each array alone, so with one they go in turn.
    while (!unsubmitted.isEmpty()
        && (tasks == 0 || (settings.atOnce() == 0 && tasks < refusedAt))) {
      List<Job> next = unsubmitted.subList(0, Math.min(arrayLimit, unsubmitted.size()));
      JobArray array = JobArray.write(folder, next);
      try {
        String number = array.submit(folder, settings);
        progress.note(
            "submitted " + Plural.counted(next.size(), "task") + " as Slurm job " + number);
      } catch (KpcException refusal) {
        if (tasks == 0 && next.size() > 1 && Slurm.isForTooManyJobs(refusal)) {
          arrayLimit = next.size() / 2;
          continue;
        }
        if (tasks == 0) {
          throw refusal;
        }
        // The same options have been taken before, so this is a limit on the user's jobs.
        progress.note(
            refusal.diagnostics().get(0).message() + "; trying again once tasks have ended");
        refusedAt = tasks / 2;
        break;
      }
      arrays.add(array);
      tasks += next.size();
      next.clear();
    }
    return tasks > 0;
  }

  private void collect() throws IOException {
    for (String id : folder.storedIds()) {
      Job job = awaited.remove(id);
      if (job != null) {
        folder.result(job, progress::note).ifPresent(progress::finished);
      }
    }
  }

  /** Returns the queue after a pause, or nothing if the user has had enough. */
  private Optional<Set<String>> nextQueue() throws IOException, InterruptedException {
    for (int tries = 1; pause(); tries++) {
      try {
        return Optional.of(Slurm.queue());
      } catch (KpcException e) {
        if (tries == RETRIES) {
          throw e;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Waits a tenth of the time spent so far, within bounds; returns false if the user has had
   * enough.
   */
  private boolean pause() throws InterruptedException {
    long spent = Duration.ofNanos(System.nanoTime() - started).toMillis();
    long millis = Math.max(LEAST_PAUSE_MILLIS, Math.min(MOST_PAUSE_MILLIS, spent / 10));
    for (long slept = 0; slept < millis && !stopped.getAsBoolean(); slept += 100) {
      Thread.sleep(100);
    }
    return !stopped.getAsBoolean();
  }
}
