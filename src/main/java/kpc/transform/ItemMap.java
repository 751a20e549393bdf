package kpc.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kpc.model.Row;
import kpc.model.Solution;
import org.jspecify.annotations.Nullable;

/** Where a step puts each item. The order of the items that stay is kept. */
public final class ItemMap {
  /** Every item stays where it is. */
  public static final ItemMap SAME = new ItemMap(null, 0);

  private final int @Nullable [] places;
  private final int size;
  private final Solution taken;

  /** Item j goes to {@code places[j]} among {@code size} items, or away if that is negative. */
  public ItemMap(int @Nullable [] places, int size) {
    this(places, size, Solution.of());
  }

  /** Likewise, where the removed items in {@code taken} are taken in advance. */
  public ItemMap(int @Nullable [] places, int size, Solution taken) {
    this.taken = taken;
    this.places = places;
    this.size = size;
  }

  /** Returns where a source item stands in the target, or -1 if it was removed. */
  public int place(int sourceItem) {
    return places == null ? sourceItem : places[sourceItem];
  }

  /** Returns whether a source item was removed because it is taken in advance. */
  public boolean isTaken(int sourceItem) {
    return taken.has(sourceItem);
  }

  /** Returns the source item behind each of the target's items, and -1 for each dummy. */
  public int[] origins(int targetSize) {
    int[] origins = new int[targetSize];
    Arrays.fill(origins, -1);
    for (int item = 0; item < (places == null ? targetSize : places.length); item++) {
      if (place(item) >= 0) {
        origins[place(item)] = item;
      }
    }
    return origins;
  }

  /** Returns the source items among those chosen in the target. */
  public BitSet back(Solution chosen) {
    BitSet source = new BitSet();
    if (places == null) {
      Arrays.stream(chosen.items()).forEach(source::set);
      return source;
    }
    for (int item = 0, next = chosen.next(0); item < places.length && next >= 0; item++) {
      if (places[item] >= next) {
        source.set(item, chosen.has(places[item]));
        next = chosen.next(places[item] + 1);
      }
    }
    return source;
  }

  List<Row> rows(List<Row> rows) {
    List<Row> moved = new ArrayList<>(rows.size());
    for (Row row : rows) {
      moved.add(places == null ? row : row.moved(places, size));
    }
    return moved;
  }
}
