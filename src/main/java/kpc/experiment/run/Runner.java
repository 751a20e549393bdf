package kpc.experiment.run;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Job;

/** A place to run jobs. */
public sealed interface Runner permits LocalRunner, SlurmRunner {
  /**
   * Runs jobs until each has its result in the folder, or has been interrupted.
   *
   * @param stopped says when the user wants an end
   */
  void run(List<Job> jobs, BenchFolder folder, Progress progress, BooleanSupplier stopped)
      throws IOException, InterruptedException;
}
