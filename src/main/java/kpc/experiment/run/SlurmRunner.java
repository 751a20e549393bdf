package kpc.experiment.run;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Job;

/**
 * Runs jobs as Slurm job arrays, and waits for them. The folder, kpc and Java must have the same
 * paths on the nodes.
 *
 * @param atOnce the most tasks that may run at a time, or 0 to leave that to Slurm
 * @param sbatch more arguments for sbatch
 */
public record SlurmRunner(int atOnce, Duration grace, List<String> sbatch) implements Runner {
  @Override
  public void run(List<Job> jobs, BenchFolder folder, Progress progress, BooleanSupplier stopped)
      throws IOException, InterruptedException {
    new SlurmRun(this, folder, progress, stopped).run(jobs);
  }
}
