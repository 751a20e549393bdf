package kpc.lang.syntax;

import kpc.model.ColumnBuilder;
import kpc.model.KpcException;
import kpc.text.Errors;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;

/** Decodes the text of a vector: numbers, repeats, commas, bars and comments. */
public final class VectorScanner {
  private final Source source;
  private final byte[] text;
  private final int start;
  private final int end;
  private final Errors errors;
  private final ColumnBuilder column;
  private final Shape shape;
  private int partStart;

  /** The first comma with a digit on either side, or -1. */
  private int tightComma = -1;

  /** Whether such a comma comes before a leading zero, as in 1,000 or 2,05. */
  private boolean paddedAfterComma;

  /** The first blank that may separate thousands, or -1. */
  private int thousandsBlank = -1;

  private boolean hasCountedRepeats;

  private VectorScanner(Span span, Errors errors) {
    source = span.source();
    text = source.bytes();
    start = span.from();
    end = span.to();
    this.errors = errors;
    // A number takes about four bytes. Guessing well saves growing the array.
    column = new ColumnBuilder(Math.min(Limits.ITEMS, (end - start) / 15 * 4 + 8));
    shape = new Shape(source);
    partStart = start;
  }

  /** Decodes a vector, and notes where one number may have been taken for two. */
  public static Statement.Define scan(Name name, Span span, Errors errors, ReadLog log) {
    VectorScanner scanner = new VectorScanner(span, errors);
    scanner.run();
    scanner.noteDoubts(log);
    return new Statement.Define(name, scanner.column.build(), scanner.shape);
  }

  private void run() {
    for (int at = start; at < end; ) {
      at = wholeNumbers(at);
      at = at < end ? anythingElse(at) : at;
      if (column.size() > Limits.ITEMS) {
        throw tooMany(source.span(start, end));
      }
    }
    shape.close(column.size(), partStart, end);
    if (tightComma >= 0 && (paddedAfterComma || hasBlankSeparator())) {
      Span number = around(tightComma);
      throw number.error(
          number.quoted() + " could be a decimal, a number with thousands, or two numbers",
          "write decimals with a point (1.5), thousands with no separator (1500), and a blank"
              + " after a comma between numbers");
    }
  }

  /** Such text has always been a vector, so it stays one. */
  private void noteDoubts(ReadLog log) {
    if (tightComma >= 0 && hasOnlyPairs()) {
      Span pair = around(tightComma);
      log.note(
          pair,
          pair.quoted()
              + " is read as two numbers; if it is a decimal, write it with a point (1.5)");
    }
    if (thousandsBlank >= 0) {
      Span pair = around(thousandsBlank);
      log.note(
          pair,
          pair.quoted()
              + " is read as two numbers; if it is one, write its thousands with no separator (12000)");
    }
  }

  /** Returns the two numbers on either side of a separator. */
  private Span around(int separator) {
    int from = separator;
    while (from > start && (isDigit(from - 1) || text[from - 1] == '.')) {
      from--;
    }
    return source.span(from, wordEnd(separator + source.width(separator)));
  }

  /** Whether no line and no group has a second comma, which a list would have somewhere. */
  private boolean hasOnlyPairs() {
    int commas = 0;
    for (int at = start; at < end && commas < 2; at++) {
      if (text[at] == '#') {
        at = source.lineEnd(at) - 1;
      } else if (text[at] == '\n' || text[at] == '|') {
        commas = 0;
      } else if (text[at] == ',' && at + 1 < end && isDigit(at + 1)) {
        commas++;
      }
    }
    return commas < 2;
  }

  /** In 12 000 the zero shows that one number was meant, and in any number a thin space does. */
  private void checkThousands(int blank) {
    int next = blank + source.width(blank);
    if (thousandsBlank < 0
        && blank > start
        && isDigit(blank - 1)
        && next + 2 < end
        && isDigit(next)
        && isDigit(next + 1)
        && isDigit(next + 2)
        && (next + 3 == end || !isDigit(next + 3))
        && (text[next] == '0' || text[blank] < 0)) {
      thousandsBlank = blank;
    }
  }

  /** The hot loop: takes whole numbers that end in a blank, and stops at anything else. */
  private int wholeNumbers(int from) {
    byte[] bytes = text;
    int first = from;
    long value = 0;
    // In short stretches, so that the JIT compiles this method early and whole.
    int stop = Math.min(end, from + 4096);
    for (int at = from; at < stop; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = 10 * value + digit;
      } else if ((bytes[at] == ' ' || bytes[at] == '\n') && at - first <= 18) {
        if (at > first) {
          if (bytes[first] == '0' && at - first == 3) {
            break;
          }
          column.add(value, 0);
        }
        value = 0;
        first = at + 1;
      } else {
        break;
      }
    }
    return first;
  }

  private int anythingElse(int at) {
    switch (text[at]) {
      case '#' -> {
        return source.lineEnd(at);
      }
      case '|' -> {
        shape.close(column.size(), partStart, at);
        partStart = at + 1;
      }
      case ',' -> comma(at);
      default -> {
        if (!isSeparator(at)) {
          return number(at);
        }
        if (text[at] < 0) {
          checkThousands(at);
        }
      }
    }
    return at + source.width(at);
  }

  private void comma(int at) {
    int next = source.skipBlanks(at + 1);
    if (next < end && text[next] == ',') {
      errors.add(
          source.span(at, next + 1),
          "a number is missing between these commas",
          "write 0 for none");
    }
    if (!paddedAfterComma && at > start && at + 1 < end && isDigit(at - 1) && isDigit(at + 1)) {
      paddedAfterComma = text[at + 1] == '0' && at + 2 < end && isDigit(at + 2);
      tightComma = tightComma < 0 || paddedAfterComma ? at : tightComma;
    }
  }

  private int number(int from) {
    int to = wordEnd(from);
    if (text[from] == '0' && from > start && text[from - 1] == ' ') {
      checkThousands(from - 1);
    }
    if (text[to - 1] != '}') {
      Numerals.add(source, from, to, column, errors);
      return to;
    }
    Span word = source.span(from, to);
    int brace = from;
    while (brace < to && text[brace] != '{') {
      brace++;
    }
    String times = brace < to ? source.text(brace + 1, to - 1) : "";
    if (times.isEmpty() || !times.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw word.error(word.quoted() + " is not a repeat", "write 0{5} for five zeros");
    }
    if (times.length() > 9 || column.size() + Long.parseLong(times) > Limits.ITEMS) {
      throw tooMany(word);
    }
    checkRepeats(from);
    column.repeat(Numerals.parse(source.span(from, brace), errors), Integer.parseInt(times));
    return to;
  }

  /** Adds up all repeats before the first takes room, or memory could run out before the limit. */
  private void checkRepeats(int from) {
    long total = column.size();
    for (int at = hasCountedRepeats ? end : from; at < end; at++) {
      if (text[at] == '#') {
        at = source.lineEnd(at);
      } else if (text[at] == '{') {
        long times = 0;
        for (int digit = at + 1; digit < end && isDigit(digit) && times <= Limits.ITEMS; digit++) {
          times = 10 * times + text[digit] - '0';
        }
        total += times;
      }
    }
    hasCountedRepeats = true;
    if (total > Limits.ITEMS) {
      throw tooMany(source.span(start, end));
    }
  }

  private static KpcException tooMany(Span where) {
    return where.error(
        "this vector has more than 50 million numbers", "that is the limit for a model's items");
  }

  /** Whether two numbers on a line have a blank between them, with or without a comma. */
  private boolean hasBlankSeparator() {
    boolean afterNumber = false;
    boolean afterBlank = false;
    for (int at = start; at < end; at += source.width(at)) {
      if (text[at] == '#') {
        at = source.lineEnd(at) - 1;
      } else if (text[at] == '\n' || text[at] == '|') {
        afterNumber = false;
      } else if (source.blank(at) > 0) {
        afterBlank = true;
      } else if (text[at] != ',') {
        if (afterNumber && afterBlank) {
          return true;
        }
        afterNumber = true;
        afterBlank = false;
      }
    }
    return false;
  }

  private int wordEnd(int from) {
    int at = from;
    while (at < end && !isSeparator(at)) {
      at++;
    }
    return at;
  }

  private boolean isSeparator(int at) {
    byte b = text[at];
    return b == '\n' || b == ',' || b == '|' || b == '#' || source.blank(at) > 0;
  }

  private boolean isDigit(int at) {
    return text[at] >= '0' && text[at] <= '9';
  }
}
