package kpc.lang.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import kpc.table.ItemTable;

/** Finds items, groups or knapsacks by name, with no object for a name. */
final class NameIndex {
  private final IntFunction<String> names;

  /** A hash table of chains, which run in ascending order and end in -1. */
  private final int[] firsts;

  private final int[] nexts;

  NameIndex(int size, IntFunction<String> names) {
    this.names = names;
    firsts = new int[2 * Integer.highestOneBit(Math.max(1, size))];
    nexts = new int[size];
    Arrays.fill(firsts, -1);
    for (int index = size - 1; index >= 0; index--) {
      int chain = chain(ItemTable.key(names.apply(index)));
      nexts[index] = firsts[chain];
      firsts[chain] = index;
    }
  }

  private int chain(String key) {
    int hash = key.hashCode() * 0x9E3779B9;
    return (hash ^ (hash >>> 16)) & (firsts.length - 1);
  }

  /** Returns those that are spelled just so, or if there are none, those in any letter case. */
  List<Integer> find(String name) {
    String key = ItemTable.key(name);
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    for (int index = firsts[chain(key)]; index >= 0; index = nexts[index]) {
      String own = names.apply(index);
      if (own.equals(name)) {
        exact.add(index);
      } else if (ItemTable.key(own).equals(key)) {
        loose.add(index);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }
}
