package kpc.search.portfolio;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import kpc.model.Column;
import kpc.model.Solution;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.Order;
import kpc.search.Scaled;
import kpc.search.Standing;

/**
 * A first solution and a first bound, from a few passes over the non-zeros. Items come in order of
 * gain for weight (Toyoda, 1975), and each is taken if that helps and makes no row's excess worse.
 */
final class Greedy {
  private final IntegerModel model;
  private final Choices choices;

  /** The non-zeros, item by item. */
  private final int[] starts;

  private final int[] rows;
  private final long[] weights;

  /** Each item's weights as shares of their rows' ranges, added up. */
  private final double[] burdens;

  private final long[] rooms;
  private final long[] changes;
  private final int[] taken;

  private Greedy(IntegerModel model) {
    this.model = model;
    choices = model.choices();
    List<IntegerModel.Limit> limits = model.rows();
    int size = model.size();
    starts = new int[size + 2];
    for (IntegerModel.Limit limit : limits) {
      Column column = limit.weights().high();
      for (int item = column.nextNonZero(0); item < size; item = column.nextNonZero(item + 1)) {
        starts[item + 2]++;
      }
    }
    for (int item = 0; item < size; item++) {
      starts[item + 2] += starts[item + 1];
    }
    rows = new int[starts[size + 1]];
    weights = new long[rows.length];
    burdens = new double[size];
    rooms = new long[limits.size()];
    changes = new long[limits.size()];
    taken = new int[choices.count()];
    for (int row = 0; row < rooms.length; row++) {
      enter(row, limits.get(row));
    }
  }

  private void enter(int row, IntegerModel.Limit limit) {
    Column column = limit.weights().high();
    double range = 1 + (double) Math.abs(model.room(limit));
    rooms[row] = limit.capacity();
    for (int item = column.nextNonZero(0);
        item < burdens.length;
        item = column.nextNonZero(item + 1)) {
      int entry = starts[item + 1]++;
      rows[entry] = row;
      weights[entry] = column.unscaled(item);
      burdens[item] += (double) weights[entry] / range;
    }
  }

  /** Offers the standing a solution, and the bound that ignores every row. */
  static void run(Standing standing, BooleanSupplier stop) {
    IntegerModel model = new IntegerModel(standing.model());
    for (IntegerModel.Limit row : model.rows()) {
      if (model.room(row) < 0) {
        standing.close();
        return;
      }
    }
    standing.offer(Choices.solution(new Greedy(model).choose(Solution.of(), stop)));
    Scaled gains = model.gains();
    standing.limit(gains.unit().multiply(BigDecimal.valueOf(gains.activity().most())));
  }

  /** Offers the standing a solution that keeps as much as it can of one that breaks some rows. */
  static void repair(Standing standing, IntegerModel model, Solution broken, BooleanSupplier stop) {
    standing.offer(Choices.solution(new Greedy(model).choose(broken, stop)));
  }

  private int[] choose(Solution preferred, BooleanSupplier stop) {
    for (int group = 0; group < taken.length; group++) {
      taken[group] = choices.areOptional() ? Choices.NOTHING : lightest(group);
      note(taken[group], 1);
      apply(taken[group]);
    }
    long[] keys = new long[burdens.length];
    for (int item = 0; item < keys.length; item++) {
      int held = taken[choices.groupOf(item)];
      double burden = burdens[item] - (held == Choices.NOTHING ? 0 : burdens[held]);
      double worth = (double) (model.gains().low(item) - model.gains().low(held));
      long bits = Double.doubleToRawLongBits(Math.abs(worth) / Math.max(burden, 1e-12));
      keys[item] = worth > 0 ? -bits : bits;
    }
    long[] others = new long[keys.length];
    for (int item = 0; item < keys.length; item++) {
      others[item] = preferred.has(item) ? 0 : 1;
    }
    for (int item : Order.by(others, keys, keys.length, stop)) {
      consider(item);
    }
    return taken;
  }

  private int lightest(int group) {
    int lightest = choices.start(group);
    for (int item = lightest + 1; item < choices.end(group); item++) {
      lightest = burdens[item] < burdens[lightest] ? item : lightest;
    }
    return lightest;
  }

  private void consider(int item) {
    int group = choices.groupOf(item);
    int held = taken[group];
    note(item, 1);
    note(held, -1);
    int effect = effect(item) | effect(held);
    if (effect == 1 || (effect == 0 && model.gains().low(item) > model.gains().low(held))) {
      taken[group] = item;
    } else {
      note(item, -1);
      note(held, 1);
    }
    apply(item);
    apply(held);
  }

  private void note(int item, int sign) {
    for (int entry = start(item); entry < starts[item + 1]; entry++) {
      changes[rows[entry]] += sign * weights[entry];
    }
  }

  /** Sets bit 0 if the change lessens the excess of one of an item's rows, and bit 1 if it adds. */
  private int effect(int item) {
    int effect = 0;
    for (int entry = start(item); entry < starts[item + 1]; entry++) {
      long change = changes[rows[entry]];
      effect |= change < 0 && rooms[rows[entry]] < 0 ? 1 : 0;
      effect |= change > 0 && change > rooms[rows[entry]] ? 2 : 0;
    }
    return effect;
  }

  private void apply(int item) {
    for (int entry = start(item); entry < starts[item + 1]; entry++) {
      rooms[rows[entry]] -= changes[rows[entry]];
      changes[rows[entry]] = 0;
    }
  }

  private int start(int item) {
    return item == Choices.NOTHING ? 0 : starts[item];
  }
}
