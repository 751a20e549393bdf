package kpc.experiment.run;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Job;
import kpc.model.KpcException;

/**
 * Runs jobs on this machine.
 *
 * @param grace how long past its time limit a job may run before it is killed
 */
public record LocalRunner(int atOnce, Duration grace) implements Runner {
  @Override
  public void run(List<Job> jobs, BenchFolder folder, Progress progress, BooleanSupplier stopped)
      throws IOException, InterruptedException {
    AtomicBoolean broken = new AtomicBoolean();
    BooleanSupplier over = () -> broken.get() || stopped.getAsBoolean();
    Supervisor supervisor = new Supervisor(folder, grace, atOnce + " at a time", over);
    List<Callable<Boolean>> tasks = new ArrayList<>();
    for (Job job : jobs) {
      tasks.add(
          () -> {
            try {
              if (!over.getAsBoolean()) {
                supervisor.run(job).ifPresent(progress::finished);
              }
              return true;
            } catch (IOException | RuntimeException e) {
              // With a full disk, say, every further solve would be lost as well.
              broken.set(true);
              throw e;
            }
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    try {
      for (Future<Boolean> task : pool.invokeAll(tasks)) {
        task.get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new KpcException(
          "cannot run a job: " + e.getCause(),
          "see that the temporary folder has room, then repeat the command to go on");
    } finally {
      pool.shutdownNow();
    }
  }
}
