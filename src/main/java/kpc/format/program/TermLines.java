package kpc.format.program;

import java.io.IOException;
import java.util.Arrays;
import kpc.model.Column;
import kpc.text.Digits;
import kpc.text.Sink;

/**
 * Writes the long runs of an LP file, which are nearly all of its bytes: terms, and the list of
 * variables. A batch at a time goes through one short loop over plain arrays, which the JIT
 * compiles early and which needs no check for room.
 */
final class TermLines {
  /** A line ends after the term that reaches this column. */
  static final int WRAP = 68;

  private static final int BATCH = 256;

  /** Room for a line break, a sign, a number of 64 bits with its decimal places, and a name. */
  private static final int LONGEST_TERM = 256;

  private static final int MOST_PLACES = 100;

  private final VariableCursor variables;
  private final Sink out;
  private final int[] items = new int[BATCH];
  private final long[] values = new long[BATCH];
  private final byte[] text = new byte[BATCH * LONGEST_TERM];

  TermLines(VariableCursor variables, Sink out) {
    this.variables = variables;
    this.out = out;
  }

  /** Returns whether {@link #terms} can write a column's numbers. */
  static boolean takes(Column column) {
    return !column.isWide() && column.scale() <= MOST_PLACES;
  }

  /** Writes a column's terms from an item on, each with its sign. */
  void terms(Column column, int from, boolean omitZeros) throws IOException {
    int size = column.size();
    for (int item = omitZeros ? column.nextNonZero(from) : from; item < size; ) {
      if (omitZeros) {
        item = nonZeros(column, item);
      } else {
        int count = Math.min(BATCH, size - item);
        column.copyUnscaled(item, item + count, values);
        batch(inOrder(item, count), column.scale());
        item += count;
      }
    }
  }

  /** Writes one batch, and returns the item to go on with. */
  private int nonZeros(Column column, int first) throws IOException {
    int count = 0;
    int item = first;
    for (; item < column.size() && count < BATCH; item = column.nextNonZero(item + 1)) {
      items[count] = item;
      values[count++] = column.unscaled(item);
    }
    batch(count, column.scale());
    return item;
  }

  /** Writes the terms of some adjacent items, each with the coefficient 1. */
  void ones(int from, int to) throws IOException {
    Arrays.fill(values, 0, Math.min(BATCH, to - from), 1);
    for (int item = from; item < to; item += BATCH) {
      batch(inOrder(item, Math.min(BATCH, to - item)), 0);
    }
  }

  private int inOrder(int first, int count) {
    for (int i = 0; i < count; i++) {
      items[i] = first + i;
    }
    return count;
  }

  private void batch(int count, int scale) throws IOException {
    byte[] bytes = text;
    int at = 0;
    int lineStart = -out.column();
    for (int i = 0; i < count; i++) {
      if (at - lineStart >= WRAP) {
        bytes[at++] = '\n';
        lineStart = at;
        bytes[at++] = ' ';
      }
      bytes[at] = ' ';
      bytes[at + 1] = (byte) (values[i] < 0 ? '-' : '+');
      bytes[at + 2] = ' ';
      at = Digits.put(Math.abs(values[i]), scale, bytes, at + 3);
      bytes[at] = ' ';
      at = variables.put(items[i], bytes, at + 1);
    }
    out.putLines(bytes, at, at - lineStart);
  }

  /** Writes the variables of so many items, with a blank before each. */
  void names(int size) throws IOException {
    for (int item = 0; item < size; item += BATCH) {
      names(item, Math.min(size, item + BATCH));
    }
  }

  private void names(int from, int to) throws IOException {
    byte[] bytes = text;
    int at = 0;
    int lineStart = -out.column();
    for (int item = from; item < to; item++) {
      if (at - lineStart >= WRAP) {
        bytes[at++] = '\n';
        lineStart = at;
      }
      bytes[at] = ' ';
      at = variables.put(item, bytes, at + 1);
    }
    out.putLines(bytes, at, at - lineStart);
  }
}
