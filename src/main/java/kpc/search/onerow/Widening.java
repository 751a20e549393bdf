package kpc.search.onerow;

import kpc.search.Budget;
import kpc.search.Found;
import kpc.search.Lane;
import kpc.search.LongModel;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps over the groups in one order, again and again with wider lists. The narrow sweeps are
 * quick, and their solutions let the wide ones prune far more.
 */
final class Widening extends Lane {
  private static final int GROWTH = 8;

  /** What a sweep needs for each state of its width: two lists, their buffers and their logs. */
  private static final int BYTES = 400;

  private final LongModel model;
  private final Hulls hulls;
  private final int[] order;
  private final long bytes;
  private final int widest;
  private int width;
  private @Nullable StatePass sweep;
  private long ceiling = Long.MAX_VALUE;

  Widening(LongModel model, Hulls hulls, int[] order, Found best, Budget budget) {
    super(best, budget.stop());
    this.model = model;
    this.hulls = hulls;
    this.order = order;
    bytes = budget.bytes() / 2;
    widest = (int) Math.max(2, bytes / BYTES);
    width = Math.min(widest, hulls.base.length > 8 ? 64 : 8);
  }

  /** Returns the most that a better solution can gain, as the finished sweeps have proven. */
  long ceiling() {
    return ceiling;
  }

  /** Returns whether there is nothing left to prove, or no memory to prove it with. */
  boolean isOver() {
    return width == 0 || ceiling < best().wanted();
  }

  @Override
  protected long advance(long steps) {
    if (isOver()) {
      return 0;
    }
    long before = sweep == null ? 0 : sweep.work();
    StatePass current =
        sweep == null ? new StatePass(model, hulls, order, width, best(), stop()) : sweep;
    sweep = current;
    current.learn(best());
    do {
      if (!current.step() || current.loggedBytes() > bytes / 2 + 1000) {
        width = 0;
      }
    } while (width > 0 && !current.isFinished() && current.work() - before < steps);
    learn(current.best());
    if (current.isFinished()) {
      ceiling = current.isComplete() ? Long.MIN_VALUE : Math.min(ceiling, current.ceiling());
      width = width == widest ? 0 : (int) Math.min(widest, (long) GROWTH * width);
    }
    if (current.isFinished() || width == 0) {
      sweep = null;
    }
    return current.work() - before + 1;
  }
}
