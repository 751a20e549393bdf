package kpc.search;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of jobs on several threads. The jobs of a round share nothing that changes, so what
 * they do depends neither on the number of threads nor on their timing.
 */
public final class Crew implements AutoCloseable {
  private final int threads;
  private final Phaser barrier = new Phaser(1);
  private final AtomicInteger next = new AtomicInteger();
  private List<? extends Runnable> jobs = List.of();
  private int helpers;
  private volatile @Nullable Throwable failure;

  /** Starts no thread until a round needs it. */
  public Crew(int threads) {
    this.threads = threads;
  }

  /** Runs every job, and returns when all are done. A small round is not worth sharing. */
  public void run(List<? extends Runnable> round, boolean shared) {
    if (!shared || threads == 1 || round.size() == 1) {
      for (Runnable job : round) {
        job.run();
      }
      return;
    }
    for (; helpers < Math.min(threads, round.size()) - 1; helpers++) {
      barrier.register();
      new Helper().start();
    }
    jobs = round;
    next.set(0);
    barrier.arriveAndAwaitAdvance();
    work();
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    try {
      for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
        jobs.get(job).run();
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    barrier.arriveAndAwaitAdvance();
  }

  @Override
  public void close() {
    barrier.forceTermination();
  }

  private final class Helper extends Thread {
    Helper() {
      super("kpc-search");
      setDaemon(true);
    }

    @Override
    public void run() {
      while (barrier.arriveAndAwaitAdvance() >= 0 && !barrier.isTerminated()) {
        work();
      }
    }
  }
}
