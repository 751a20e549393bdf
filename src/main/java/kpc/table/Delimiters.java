package kpc.table;

import kpc.text.Source;

/** Works out from the first lines of a text what separates its cells. */
final class Delimiters {
  /** In order of trust, since a comma also stands in numbers and in prose. */
  private static final String CANDIDATES = "\t;,";

  private static final int SAMPLE_BYTES = 1 << 16;

  private final int[] linesWith = new int[CANDIDATES.length()];
  private final char declared;
  private int lines;

  Delimiters(Source source) {
    byte[] text = source.bytes();
    boolean declares =
        source.lineEnd(0) == 5 && source.text(0, 4).equalsIgnoreCase("sep=") && text[4] > 0;
    declared = declares && text[4] != '"' ? (char) text[4] : 0;
    int seen = 0;
    boolean filled = false;
    boolean quoted = false;
    int before = '\n';
    // However wide the table is, the sample has its first three lines.
    int end = 0;
    for (int line = 0; line < 3; line++) {
      end = source.lineEnd(Math.min(text.length, end + 1));
    }
    end = Math.max(end, Math.min(text.length, SAMPLE_BYTES));
    for (int at = 0; at <= end; at++) {
      int c = at < end ? text[at] : '\n';
      if (c == '"') {
        quoted = !quoted && (before == '\n' || before == '"' || CANDIDATES.indexOf(before) >= 0);
      } else if (c == '\n' && (!quoted || at == end)) {
        count(seen, filled);
        seen = 0;
        filled = false;
      } else if (!quoted && CANDIDATES.indexOf(c) >= 0 && !isPadding(text, at, before)) {
        seen |= 1 << CANDIDATES.indexOf(c);
      }
      filled |= c > ' ' || c < 0;
      before = c == ' ' ? before : c;
    }
  }

  /** A tab beside a comma or a semicolon only lines the cells up. */
  private static boolean isPadding(byte[] text, int at, int before) {
    if (text[at] != '\t') {
      return false;
    }
    int next = at + 1 < text.length ? text[at + 1] : '\n';
    return before == ',' || before == ';' || before == '\t' || next == ',' || next == ';';
  }

  private void count(int seen, boolean filled) {
    lines += filled ? 1 : 0;
    for (int candidate = 0; filled && candidate < linesWith.length; candidate++) {
      linesWith[candidate] += seen >> candidate & 1;
    }
  }

  /** Whether the first line is Excel's {@code sep=;}. */
  boolean isDeclared() {
    return declared != 0;
  }

  /** Returns the candidate that most lines have, or a comma if none has any. */
  char best() {
    int best = CANDIDATES.length() - 1;
    for (int candidate = best - 1; candidate >= 0; candidate--) {
      best = linesWith[candidate] >= Math.max(1, linesWith[best]) ? candidate : best;
    }
    return isDeclared() ? declared : CANDIDATES.charAt(best);
  }

  /** Whether so many lines have the delimiter that the text is hardly anything but a table. */
  boolean isRegular() {
    return isDeclared() || (lines > 1 && 3 * linesWith[CANDIDATES.indexOf(best())] >= 2 * lines);
  }
}
