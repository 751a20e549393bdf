package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.KpcException;
import kpc.model.Row;
import kpc.table.ItemTable;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;

/** A benchmark file as a stream of numbers, whatever its line ends and blanks. */
final class NumberStream {
  private final Source source;
  private final byte[] text;
  private final String layout;
  private final char separator;

  /** What else separates numbers in a user's own layout; empty for a layout that kpc knows. */
  private String punctuation = "";

  private boolean skipsText;
  private int heldFrom = -1;
  private int start;
  private int end;

  /** Starts at the top; {@code layout} is the format's name, for errors. */
  NumberStream(Source source, String layout) {
    this(source, layout, ' ');
  }

  /** The same, for a layout in which a character separates numbers as a blank does. */
  NumberStream(Source source, String layout, char separator) {
    this.separator = separator;
    this.source = source;
    this.text = source.bytes();
    this.layout = layout;
  }

  /**
   * Starts a stream for a user's own layout, in which punctuation separates numbers too.
   *
   * @param skipsText whether comments, and words that do not start as numbers do, are passed over
   */
  static NumberStream loose(Source source, boolean skipsText) {
    NumberStream stream = new NumberStream(source, "");
    stream.punctuation = ",;:=|()[]{}";
    stream.skipsText = skipsText;
    return stream;
  }

  /** Returns how many numbers each of the first lines holds, empty lines aside; 0 for any other. */
  static int[] lineWidths(Source source, int lines) {
    NumberStream stream = new NumberStream(source, "");
    int[] widths = new int[lines];
    for (int line = 0; line < lines && !stream.atEnd(); line++) {
      // Recognition needs to tell short lines apart, not to count long ones.
      do {
        stream.advance("");
        if (Numerals.parse(stream.last().text()).isEmpty()) {
          widths[line] = 0;
          return widths;
        }
      } while (++widths[line] < 8 && !source.endsLine(stream.end));
      stream.end = source.lineEnd(stream.end);
    }
    return widths;
  }

  private int nextStart() {
    int at = source.skipSpace(end);
    if (!punctuation.isEmpty()) {
      return nextLoosely(at);
    }
    return at < text.length && text[at] == separator ? source.skipSpace(at + 1) : at;
  }

  private int nextLoosely(int from) {
    int at = from;
    while (at < text.length && !isDigit(text[at])) {
      if (punctuation.indexOf(text[at]) >= 0) {
        at++;
      } else if (!skipsText || startsNumber(at)) {
        break;
      } else if (text[at] == '#' || text[at] == '%' || source.has(at, "//")) {
        at = source.lineEnd(at);
      } else {
        at = wordEnd(at);
      }
      at = source.skipSpace(at);
    }
    return at;
  }

  private boolean startsNumber(int at) {
    String word = Numerals.withAsciiMinus(source.text(at, wordEnd(at)));
    return "+-.".indexOf(word.charAt(0)) >= 0 && word.chars().anyMatch(NumberStream::isDigit);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private int wordEnd(int first) {
    int at = first + 1;
    while (at < text.length
        && (isDigit(text[at])
            || (text[at] != '\n'
                && text[at] != separator
                && source.blank(at) == 0
                && punctuation.indexOf(text[at]) < 0))) {
      at++;
    }
    return at;
  }

  boolean atEnd() {
    return nextStart() == text.length;
  }

  private void advance(String what) {
    int next = nextStart();
    if (next == text.length) {
      throw error("the file ends where " + what + " should follow");
    }
    if (heldFrom >= 0 && heldFrom < next && source.endsLine(end)) {
      throw error("the line ends where " + what + " should follow");
    }
    start = next;
    end = wordEnd(start);
  }

  /** Passes over a word, whatever it is. */
  void skip() {
    advance("a number to skip");
  }

  /** Returns whether what was read last is a number. */
  boolean isNumber() {
    int at = start;
    while (at < end && isDigit(text[at])) {
      at++;
    }
    return at == end || Numerals.parse(last().text()).isPresent();
  }

  /** Returns how far the stream has been read. */
  int offset() {
    return end;
  }

  /** Requires the next word, and all up to {@link #endLine}, to stand on one line. */
  void holdLine() {
    heldFrom = heldFrom < 0 ? nextStart() : heldFrom;
  }

  /** Requires that nothing more stands on this line. */
  void endLine() {
    heldFrom = -1;
    if (!source.endsLine(end)) {
      advance("the line's end");
      throw error(last().quoted() + " stands where the line should end");
    }
  }

  void skipTo(int offset) {
    start = offset;
    end = offset;
  }

  int length() {
    return text.length;
  }

  /** Returns the place of what was read last. */
  Span last() {
    return source.span(start, end);
  }

  /** Reads the rest of the line, from the next word on. */
  String line(String what) {
    advance(what);
    end = source.lineEnd(start);
    if (end - start > Limits.NAME_BYTES) {
      throw error("this line is too long to be " + what);
    }
    return last().text().strip();
  }

  /** Reads a line that opens with a lower-case text in any letter case, and returns its rest. */
  String expectLine(String opening, String what) {
    String line = ItemTable.oneLine(line(what));
    if (!line.regionMatches(true, 0, opening, 0, opening.length())) {
      throw error(last().quoted() + " stands where " + what + " should");
    }
    return line.substring(opening.length());
  }

  void expectWord(String word) {
    advance("'" + word + "'");
    if (!last().text().equals(word)) {
      throw error(last().quoted() + " stands where '" + word + "' should");
    }
  }

  BigDecimal number(String what) {
    advance(what);
    return parsed(what);
  }

  private BigDecimal parsed(String what) {
    return Numerals.parse(last().text())
        .orElseThrow(() -> error(last().quoted() + " stands where " + what + " should"));
  }

  /** Reads a size. One that the rest of the file cannot hold is refused before room is made. */
  int count(String what) {
    BigDecimal count = number(what);
    if (count.scale() > 0 || count.signum() < 0) {
      throw error(what + " must be a whole number, not " + last().quoted());
    }
    if (count.compareTo(BigDecimal.valueOf(Limits.ITEMS)) > 0) {
      throw error(what + " is " + count + ", and the limit is 50 million");
    }
    if (count.intValueExact() > text.length) {
      throw error(what + " is " + count + ", which is more than the file can hold");
    }
    return count.intValueExact();
  }

  void addTo(ColumnBuilder column, String what) {
    advance(what);
    if (!Numerals.addPlain(text, start, end, column)) {
      column.add(parsed(what));
    }
  }

  Column column(int size, String what) {
    ColumnBuilder column = new ColumnBuilder(Math.min(size, (text.length - end) / 2));
    for (int item = 0; item < size; item++) {
      addTo(column, what);
    }
    return column.build();
  }

  /** Reads the weights of several rows, then their bounds. */
  List<Row> rows(int count, int items, String bound) {
    List<Column> weights = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      weights.add(column(items, "a weight"));
    }
    List<Row> rows = new ArrayList<>();
    for (Column column : weights) {
      rows.add(new Row("", column, number(bound)));
    }
    return rows;
  }

  void expectEnd() {
    if (!atEnd()) {
      advance("");
      throw error(last().quoted() + " follows the last instance");
    }
  }

  KpcException error(String message) {
    return last()
        .error(
            message,
            "the file was read in the layout '"
                + layout
                + "'; if it has another, name that with --from or describe it with --layout");
  }
}
