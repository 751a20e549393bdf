package kpc.table;

import java.util.HashSet;
import java.util.Set;

/**
 * The words of a model, by which a table's header, sheet and direction are found. Each is held as
 * its {@link ItemTable#key}.
 *
 * @param sure the words that can only be columns
 * @param perhaps the words that may also be items or text values
 */
record Wanted(Set<String> sure, Set<String> perhaps) {
  static Wanted of(Set<String> sure, Set<String> perhaps) {
    return new Wanted(keys(sure), keys(perhaps));
  }

  private static Set<String> keys(Set<String> names) {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(ItemTable.key(name));
    }
    return keys;
  }

  boolean has(String key) {
    return sure.contains(key) || perhaps.contains(key);
  }

  /** Returns whether a word may be a column's letter, and so proves nothing: B may be an item. */
  static boolean isLetter(String key) {
    return key.length() == 1 && Character.isLetter(key.charAt(0));
  }
}
