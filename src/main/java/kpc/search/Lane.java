package kpc.search;

import java.util.function.BooleanSupplier;

/** A part of a search that runs in turns of so many steps, beside others and apart from them. */
public abstract class Lane implements Runnable {
  /** The clock is read after about so many steps. */
  private static final long SLICE = 500_000;

  private final BooleanSupplier stop;
  private Found best;

  /** The steps left of the turn. Any that went beyond it are taken off the next. */
  private long left;

  private long work;

  /** Starts from what is known. */
  protected Lane(Found best, BooleanSupplier stop) {
    this.best = best;
    this.stop = stop;
  }

  /** Searches for about so many steps, and returns how many it did: 0 if it has nothing to do. */
  protected abstract long advance(long steps);

  /** Sets up the next turn. */
  public final void prepare(Found known, long steps) {
    learn(known);
    left = Math.min(0, left) + steps;
  }

  @Override
  public final void run() {
    work = 0;
    for (long done = 1; done > 0 && left > 0 && !stop.getAsBoolean(); left -= done) {
      done = advance(Math.min(SLICE, left));
      work += done;
    }
  }

  /** Returns the steps of the last turn. */
  public final long work() {
    return work;
  }

  /** Returns the best that this lane knows. */
  public final Found best() {
    return best;
  }

  /** Takes note of a solution if it is better. */
  protected final void learn(Found found) {
    best = found.beats(best) ? found : best;
  }

  /** Returns what says whether to end now. */
  protected final BooleanSupplier stop() {
    return stop;
  }
}
