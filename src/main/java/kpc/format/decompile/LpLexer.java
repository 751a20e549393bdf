package kpc.format.decompile;

import java.util.Arrays;
import java.util.Locale;
import kpc.text.Source;
import kpc.text.Span;

/** The tokens of an LP file, as ranges of its bytes. */
final class LpLexer {
  enum Token {
    NAME,
    NUMBER,
    PLUS,
    MINUS,
    AT_MOST,
    AT_LEAST,
    EQUAL,
    COLON,
    OTHER,
    END
  }

  private static final boolean[] ENDS_NAME = new boolean[128];

  static {
    Arrays.fill(ENDS_NAME, 0, ' ' + 1, true);
    for (char c : "+-<>=:\\*^[(".toCharArray()) {
      ENDS_NAME[c] = true;
    }
  }

  Token token = Token.END;
  int start;
  int end;

  private final Source source;
  private final byte[] text;

  LpLexer(Source source) {
    this.source = source;
    text = source.bytes();
    next();
  }

  /** Goes back to the token that starts at an offset. */
  void seek(int offset) {
    end = offset;
    next();
  }

  void next() {
    start = skip(end);
    end = start + 1;
    if (start == text.length) {
      end = start;
      token = Token.END;
      return;
    }
    byte first = text[start];
    switch (first) {
      case '+' -> token = Token.PLUS;
      case '-' -> token = Token.MINUS;
      case ':' -> token = Token.COLON;
      case '<', '>', '=' -> relation(first);
      case '*', '^', '[', ']', ',', '/' -> token = Token.OTHER;
      default -> {
        if (isDigit(start) || (first == '.' && isDigit(end))) {
          token = Token.NUMBER;
          end = numberEnd();
        } else if (first < 0 && isTypographic(start)) {
          end = start + 3;
          token =
              source.text(start, end).equals("≤")
                  ? Token.AT_MOST
                  : source.text(start, end).equals("≥") ? Token.AT_LEAST : Token.MINUS;
        } else {
          token = Token.NAME;
          end = nameEnd();
        }
      }
    }
  }

  private boolean isTypographic(int at) {
    return text[at] == (byte) 0xE2 && "−–≤≥".contains(source.text(at, at + 3));
  }

  private int skip(int from) {
    int at = from;
    while (at < text.length) {
      byte b = text[at];
      if (b == '\\') {
        at = source.lineEnd(at);
      } else if (b >= 0 && b <= ' ') {
        at++;
      } else if (b < 0 && source.blank(at) > 0) {
        at += source.blank(at);
      } else {
        break;
      }
    }
    return at;
  }

  private void relation(byte first) {
    byte second = end < text.length ? text[end] : 0;
    end += second == '=' || (first == '=' && (second == '<' || second == '>')) ? 1 : 0;
    byte sign = first == '=' ? second : first;
    token = sign == '<' ? Token.AT_MOST : sign == '>' ? Token.AT_LEAST : Token.EQUAL;
  }

  private int numberEnd() {
    int at = start;
    while (isDigit(at) || (at < text.length && text[at] == '.')) {
      at++;
    }
    if (at + 1 < text.length && (text[at] == 'e' || text[at] == 'E')) {
      int digits = text[at + 1] == '+' || text[at + 1] == '-' ? at + 2 : at + 1;
      while (isDigit(digits)) {
        at = ++digits;
      }
    }
    return at;
  }

  /** Within brackets, as in x[a-1], signs belong to the name. */
  private int nameEnd() {
    int at = start + 1;
    for (; at < text.length; at++) {
      byte b = text[at];
      if (b == '[' || b == '(') {
        at = closing(at, b == '[' ? ']' : ')');
      } else if (b < 0 ? source.blank(at) > 0 || isTypographic(at) : ENDS_NAME[b]) {
        break;
      }
    }
    return at;
  }

  private int closing(int open, char bracket) {
    int limit = Math.min(text.length, open + 256);
    for (int at = open + 1; at < limit && (text[at] > ' ' || text[at] < 0); at++) {
      if (text[at] == bracket) {
        return at;
      }
    }
    return open;
  }

  private boolean isDigit(int at) {
    return at < text.length && text[at] >= '0' && text[at] <= '9';
  }

  /** Returns whether this token is a name with a colon after it. */
  boolean atLabel() {
    return (token == Token.NAME || token == Token.NUMBER)
        && source.has(source.skipBlanks(end), ":");
  }

  boolean atRelation() {
    return token == Token.AT_MOST || token == Token.AT_LEAST || token == Token.EQUAL;
  }

  boolean atSign() {
    return token == Token.PLUS || token == Token.MINUS;
  }

  boolean atMargin() {
    return start == 0 || text[start - 1] == '\n';
  }

  boolean isLast() {
    return skip(end) == text.length;
  }

  /** Returns whether this token is on a later line than an offset before it. */
  boolean isBelow(int offset) {
    for (int at = offset; at < start; at++) {
      if (text[at] == '\n') {
        return true;
      }
    }
    return false;
  }

  /** Returns this token in lower case, if it is short enough for a keyword. */
  String word() {
    return token == Token.NAME && end - start < 12 ? span().text().toLowerCase(Locale.ROOT) : "";
  }

  Span span() {
    return source.span(start, end);
  }
}
