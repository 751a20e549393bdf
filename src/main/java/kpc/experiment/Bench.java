package kpc.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import kpc.experiment.run.Progress;
import kpc.experiment.run.Runner;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Plan;
import kpc.experiment.store.Seconds;
import kpc.text.Plural;

/** Brings a folder's results up to a plan: finds what is missing, and has it run. */
public record Bench(BenchFolder folder, Consumer<String> notes) {
  /** Runs the jobs that have no result, and with {@code retry} those that failed. */
  public void run(Plan plan, Runner runner, boolean retry, BooleanSupplier stopped)
      throws IOException {
    List<Job> jobs = plan.jobs();
    plan.notes().forEach(notes);
    folder.plan().ifPresent(earlier -> plan.changesSince(earlier).forEach(notes));
    Set<String> others = new HashSet<>(folder.storedIds());
    List<Job> missing = new ArrayList<>();
    for (Job job : jobs) {
      others.remove(job.id());
      if (folder
          .result(job, notes)
          .filter(result -> !retry || result.ending() != Ending.FAILED)
          .isEmpty()) {
        folder.setAside(job);
        missing.add(job);
      }
    }
    folder.store(plan);
    if (!others.isEmpty()) {
      notes.accept(
          "kept, but left out of the report: "
              + Plural.counted(others.size(), "result")
              + " for other inputs or settings");
    }
    notes.accept(
        Plural.counted(jobs.size(), "solve")
            + ": "
            + (jobs.size() - missing.size())
            + " done, "
            + missing.size()
            + " to run"
            + (missing.isEmpty()
                ? ""
                : "; their time limits add up to "
                    + Progress.spoken(
                        missing.size() * Seconds.of(plan.timeLimit()).doubleValue())));
    try {
      if (!missing.isEmpty()) {
        runner.run(
            missing, folder, new Progress(missing, jobs.size(), notes, System::nanoTime), stopped);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
