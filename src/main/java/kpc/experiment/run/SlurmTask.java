package kpc.experiment.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;

/** What an array's script runs on a node: one job, supervised as it would be on one machine. */
final class SlurmTask {
  private SlurmTask() {}

  /** Takes the experiment's folder, the array's file, the grace, and the task's index. */
  public static void main(String[] args) throws IOException, InterruptedException {
    BenchFolder folder = new BenchFolder(Path.of(args[0]));
    Job job = JobArray.read(Path.of(args[1])).jobs().get(Integer.parseInt(args[3]));
    // Slurm may run a task again, after a node has failed.
    Optional<Measurement> result = folder.result(job, System.err::println);
    if (result.isEmpty()) {
      result = new Supervisor(folder, Duration.parse(args[2]), "Slurm", () -> false).run(job);
    }
    System.out.println(
        job.name() + ": " + result.map(each -> each.ending().toString()).orElse("interrupted"));
    System.exit(result.isPresent() ? 0 : 1);
  }
}
