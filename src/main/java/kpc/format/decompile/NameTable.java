package kpc.format.decompile;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kpc.model.KpcException;
import kpc.text.Limits;
import kpc.text.Source;
import kpc.text.Span;

/** Numbers the names in a text in order of appearance, without a string for each. */
final class NameTable {
  private final Source source;
  private final byte[] text;
  private int[] starts = new int[16];
  private int[] ends = new int[16];

  /** Open addressing; a slot holds a name's hash above its number plus one. */
  private long[] slots = new long[64];

  private int size;
  private int last = -1;

  NameTable(Source source) {
    this.source = source;
    text = source.bytes();
  }

  int size() {
    return size;
  }

  Span span(int id) {
    return source.span(starts[id], ends[id]);
  }

  /** Returns a name's number, or -1. Files list names in order, so the next one is tried first. */
  int find(int from, int to) {
    if (last + 1 < size && is(last + 1, from, to)) {
      return ++last;
    }
    int id = (int) slots[slot(hash(from, to), from, to)] - 1;
    last = id < 0 ? last : id;
    return id;
  }

  /** Returns a name's number, which is new if the name is. */
  int intern(int from, int to) {
    if (last + 1 < size && is(last + 1, from, to)) {
      return ++last;
    }
    int hash = hash(from, to);
    int slot = slot(hash, from, to);
    if (slots[slot] != 0) {
      last = (int) slots[slot] - 1;
      return last;
    }
    checkLimits(from, to);
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    starts[size] = from;
    ends[size] = to;
    last = size++;
    slots[slot] = (long) hash << 32 | size;
    if (2 * size > slots.length) {
      grow();
    }
    return last;
  }

  private void checkLimits(int from, int to) {
    if (to - from > Limits.NAME_BYTES) {
      throw new KpcException(Limits.nameTooLong().at(source.span(from, to).location()));
    }
    if (size > Limits.ITEMS) {
      throw source
          .span(from, to)
          .error("the file has more than 50 million names", "that is the limit");
    }
  }

  boolean is(int id, int from, int to) {
    return Arrays.equals(text, starts[id], ends[id], text, from, to);
  }

  private int hash(int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + text[at]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  private int slot(int hash, int from, int to) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && ((int) (slots[slot] >>> 32) != hash || !is((int) slots[slot] - 1, from, to))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  /** Returns the names as a list that makes each string only when it is asked for. */
  List<String> asList() {
    return new AbstractList<>() {
      @Override
      public String get(int id) {
        return span(Objects.checkIndex(id, size())).text();
      }

      @Override
      public int size() {
        return NameTable.this.size();
      }
    };
  }
}
