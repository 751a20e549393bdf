package kpc.lang.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Some of a model's items, in ascending order. Work on them takes time in their number and not in
 * the model's, so a row for each of many categories costs no more than one row over all.
 */
final class Lines {
  private final int universe;

  /** Null for all items, which then takes no room. */
  private final int @Nullable [] items;

  private Lines(int universe, int @Nullable [] items) {
    this.universe = universe;
    this.items = items;
  }

  static Lines all(int universe) {
    return new Lines(universe, null);
  }

  static Lines of(int universe, int[] ascending) {
    return new Lines(universe, ascending.length == universe ? null : ascending);
  }

  static Lines of(int universe, BitSet set) {
    int[] items = new int[set.cardinality()];
    for (int i = 0, item = set.nextSetBit(0); item >= 0; item = set.nextSetBit(item + 1)) {
      items[i++] = item;
    }
    return of(universe, items);
  }

  int size() {
    return items == null ? universe : items.length;
  }

  /** Returns the item at a position among these. */
  int get(int position) {
    return items == null ? position : items[position];
  }

  int[] toArray() {
    if (items != null) {
      return items;
    }
    int[] all = new int[universe];
    Arrays.setAll(all, item -> item);
    return all;
  }

  BitSet toSet() {
    BitSet set = new BitSet(universe);
    for (int position = 0; position < size(); position++) {
      set.set(get(position));
    }
    return set;
  }

  Lines within(BitSet set) {
    return filtered(set, true);
  }

  Lines without(BitSet set) {
    return set.isEmpty() ? this : filtered(set, false);
  }

  private Lines filtered(BitSet set, boolean inside) {
    int[] kept = new int[size()];
    int count = 0;
    for (int position = 0; position < kept.length; position++) {
      if (set.get(get(position)) == inside) {
        kept[count++] = get(position);
      }
    }
    return count == kept.length ? this : of(universe, Arrays.copyOf(kept, count));
  }

  /** Returns the numbers of these items, out of a column over all. */
  Column gather(Column whole) {
    if (items == null) {
      return whole;
    }
    ColumnBuilder part = new ColumnBuilder(items.length);
    for (int item : items) {
      copy(whole, item, part);
    }
    return part.build();
  }

  /** Returns a column over all items, with these numbers for these items and otherwise zeros. */
  Column scatter(Column part) {
    if (items == null) {
      return part;
    }
    ColumnBuilder whole = new ColumnBuilder(items.length);
    for (int position = 0; position < items.length; position++) {
      whole.repeat(BigDecimal.ZERO, items[position] - whole.size());
      copy(part, position, whole);
    }
    return whole.repeat(BigDecimal.ZERO, universe - whole.size()).build();
  }

  private static void copy(Column from, int index, ColumnBuilder to) {
    if (from.isWide()) {
      to.add(from.get(index));
    } else {
      Arithmetic.addShortest(from.unscaled(index), from.scale(), to);
    }
  }
}
