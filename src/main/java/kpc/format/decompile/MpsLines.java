package kpc.format.decompile;

import kpc.model.KpcException;
import kpc.text.Source;
import kpc.text.Span;

/** The lines of an MPS file that are not comments, each cut into its fields. */
final class MpsLines {
  /** Where the six fields of fixed MPS start and end, counting from 0. */
  private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

  private static final int MOST_FIELDS = 8;

  private final Source source;
  private final byte[] text;
  private final boolean fixed;
  private final int[] starts = new int[MOST_FIELDS];
  private final int[] ends = new int[MOST_FIELDS];
  private int count;
  private int lineStart;
  private int lineEnd = -1;

  MpsLines(Source source, boolean fixed) {
    this.source = source;
    this.fixed = fixed;
    text = source.bytes();
  }

  /** Moves to the next line, and returns whether there is one. */
  boolean next() {
    count = 0;
    while (count == 0 && lineEnd + 1 < text.length) {
      lineStart = lineEnd + 1;
      if (text[lineStart] == '*') {
        lineEnd = source.lineEnd(lineStart);
      } else if (fixed && text[lineStart] == ' ') {
        cutAtColumns();
      } else {
        cutAtBlanks();
      }
    }
    return count > 0;
  }

  private void cutAtBlanks() {
    int at = source.skipBlanks(lineStart);
    while (at < text.length && text[at] != '\n' && count < MOST_FIELDS) {
      int end = source.wordEnd(at);
      starts[count] = at;
      ends[count++] = end;
      at = source.skipBlanks(end);
    }
    lineEnd = source.lineEnd(at);
  }

  private void cutAtColumns() {
    lineEnd = source.lineEnd(lineStart);
    int done = lineStart;
    for (int field = 0; field < FIXED.length; field += 2) {
      int from = Math.min(lineEnd, lineStart + FIXED[field]);
      int to = Math.min(lineEnd, lineStart + FIXED[field + 1]);
      requireBlanks(done, from);
      if (count > 1 && from < to && text[from] == '$') {
        return;
      }
      done = to;
      while (from < to && text[from] == ' ') {
        from++;
      }
      while (from < to && text[to - 1] == ' ') {
        to--;
      }
      if (from < to) {
        starts[count] = from;
        ends[count++] = to;
      }
    }
    // Columns from 73 on held a card's sequence number.
    requireBlanks(done, Math.min(lineEnd, lineStart + 72));
  }

  private void requireBlanks(int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] != ' ') {
        throw error("this line does not keep to the columns of fixed MPS");
      }
    }
  }

  boolean startsWithDollar(int field) {
    return text[starts[field]] == '$';
  }

  /** Drops the fields from this one on. */
  void cutBefore(int field) {
    count = field;
  }

  int count() {
    return count;
  }

  int start(int field) {
    return starts[field];
  }

  int end(int field) {
    return ends[field];
  }

  Span field(int field) {
    return source.span(starts[field], ends[field]);
  }

  /** Returns whether a field is this lower-case word, in any letter case. */
  boolean is(int field, String word) {
    return field < count
        && ends[field] - starts[field] == word.length()
        && source.has(starts[field], word);
  }

  boolean atMargin() {
    return starts[0] == lineStart;
  }

  int offset() {
    return lineStart;
  }

  KpcException error(String message) {
    return error(source.span(lineStart, Math.max(lineStart, lineEnd)), message);
  }

  KpcException error(Span where, String message) {
    return where.error(message, "the file was read as " + (fixed ? "fixed " : "") + "MPS");
  }
}
