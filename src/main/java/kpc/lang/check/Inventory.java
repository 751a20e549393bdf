package kpc.lang.check;

import kpc.model.Names;
import kpc.spec.Partition;
import kpc.text.Span;

/**
 * A model's items with all that is known of them, before any row or rule.
 *
 * @param groupsAt where errors about the groups point
 * @param groupColumn the table's column that holds the groups, or -1
 * @param skipped the names of the items that {@code skip} has dropped
 */
record Inventory(
    Columns columns, Names names, Partition groups, Span groupsAt, int groupColumn, Names skipped) {
  int size() {
    return columns.size();
  }
}
