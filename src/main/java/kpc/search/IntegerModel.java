package kpc.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Sense;

/** A model as every pass sees it: a gain to maximise, and rows that are all {@code <=}. */
public final class IntegerModel {
  /** A row: the knapsack rows come first, then the demand rows negated. */
  public record Limit(Scaled weights, long capacity) {}

  private final Model model;
  private final Choices choices;
  private final Scaled gains;
  private final List<Limit> rows = new ArrayList<>();

  public IntegerModel(Model model) {
    this.model = model;
    choices = new Choices(model);
    Column profits = model.objective().profits();
    gains =
        Scaled.of(
            model.objective().sense() == Sense.MAXIMIZE ? profits : profits.negate(), choices);
    for (Row row : model.knapsacks()) {
      add(row.weights(), row.bound());
    }
    for (Row row : model.demands()) {
      add(row.weights().negate(), row.bound().negate());
    }
  }

  private void add(Column column, BigDecimal bound) {
    Scaled weights = Scaled.of(column, choices);
    rows.add(new Limit(weights, weights.floor(bound)));
  }

  public Model model() {
    return model;
  }

  public int size() {
    return model.size();
  }

  public Choices choices() {
    return choices;
  }

  public Scaled gains() {
    return gains;
  }

  public List<Limit> rows() {
    return rows;
  }

  /** Returns what a row has to spare when every group takes its lightest option. */
  public long room(Limit row) {
    return row.capacity() - row.weights().activity().least();
  }

  /** Returns whether no number had to be rounded. */
  public boolean isExact() {
    boolean exact = gains.isExact();
    for (Limit row : rows) {
      exact &= row.weights().isExact();
    }
    return exact;
  }

  /** Returns the optional items that in some row have a weight of this sign, or may have. */
  public BitSet weighing(int sign) {
    BitSet items = new BitSet();
    for (Limit row : rows) {
      Activity activity = row.weights().activity();
      if ((sign > 0 ? activity.most() : activity.least()) == 0 || items.nextClearBit(0) == size()) {
        continue;
      }
      Column weights = sign > 0 ? row.weights().high() : row.weights().low();
      for (int item = weights.nextNonZero(0); item < size(); item = weights.nextNonZero(item + 1)) {
        if (sign * weights.unscaled(item) > 0) {
          items.set(item);
        }
      }
    }
    return items;
  }
}
