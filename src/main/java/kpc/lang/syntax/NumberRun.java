package kpc.lang.syntax;

import kpc.text.Source;

/** Finds the grammar's token NUMBERS, ten times as fast as the lexer would. */
final class NumberRun {
  /** The bytes of a usual run. Comparisons would branch unpredictably at the end of each number. */
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (char plain : "0123456789,-.| \t\n".toCharArray()) {
      PLAIN[plain] = true;
    }
  }

  private NumberRun() {}

  /** Returns the end of the run that starts at an offset, or that offset if none does. */
  static int end(Source source, int start) {
    int end = start;
    for (int at = start; startsNumeral(source, at); at = afterSeparators(source, end)) {
      int plain = plainRunEnd(source.bytes(), at);
      end = plain > at ? plain : numeralEnd(source, at);
    }
    return end;
  }

  private static boolean startsNumeral(Source source, int from) {
    byte[] text = source.bytes();
    int at = from;
    if (at < text.length && (text[at] == '+' || isMinus(source.codePoint(at)))) {
      at += source.width(at);
    }
    at += at < text.length && text[at] == '.' ? 1 : 0;
    return at < text.length && isDigit(text[at]);
  }

  /** Returns the end of the last numeral that is surely whole and has only plain bytes before. */
  private static int plainRunEnd(byte[] text, int start) {
    int end = start;
    while (end < text.length && PLAIN[text[end] & 0xFF]) {
      // In short stretches, so that the JIT compiles the loop early.
      end = plainEnd(text, end, end + Math.min(text.length - end, 512));
    }
    end--;
    while (end > start && !(isSeparator(text[end]) && isDigit(text[end - 1]))) {
      end--;
    }
    return end;
  }

  private static int plainEnd(byte[] text, int from, int to) {
    int at = from;
    while (at < to && PLAIN[text[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** A numeral is wider than a number ('12kg', '3+4'), so that an error can show all of it. */
  private static int numeralEnd(Source source, int from) {
    int at = from;
    while (at < source.bytes().length && source.blank(at) == 0) {
      int c = source.codePoint(at);
      boolean belongs =
          c < 0x80
              ? Character.isLetterOrDigit(c) || "_+-.{}".indexOf(c) >= 0
              : "≤≥“”„".indexOf(c) < 0;
      if (!belongs) {
        break;
      }
      at += source.width(at);
    }
    return at;
  }

  private static int afterSeparators(Source source, int from) {
    int at = source.skipBlanks(from);
    while (at < source.bytes().length && isSeparator(source.bytes()[at])) {
      at = source.skipBlanks(at + 1);
    }
    return at;
  }

  private static boolean isSeparator(byte b) {
    return b == ' ' || b == '\n' || b == ',' || b == '|' || b == '\t';
  }

  private static boolean isMinus(int c) {
    return c == '-' || c == 0x2212 || (c >= 0x2010 && c <= 0x2014);
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
