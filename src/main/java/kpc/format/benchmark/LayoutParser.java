package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.List;
import kpc.format.benchmark.LayoutTerm.Count;
import kpc.format.benchmark.LayoutTerm.Field;
import kpc.format.benchmark.LayoutTerm.Repeat;
import kpc.model.KpcException;
import kpc.text.Limits;
import kpc.text.Source;
import kpc.text.Span;

/** Reads the text of a layout pattern into its terms. */
final class LayoutParser {
  private static final int LONGEST = 500;
  private static final String LETTERS =
      "the letters are n (items), k (a group's size), m and q (rows), p (profit), w and c (weight,"
          + " capacity), d and b (a demand's weight, bound), z (optimum) and _ (skip)";

  private final Source source;
  private final byte[] text;
  private int at;

  private LayoutParser(Source source) {
    this.source = source;
    text = source.bytes();
  }

  static List<LayoutTerm> parse(Source source) {
    if (source.bytes().length > LONGEST) {
      throw new KpcException(
          "the layout pattern is longer than " + LONGEST + " characters, which is the limit",
          "repeat with *, as in _*20");
    }
    LayoutParser parser = new LayoutParser(source);
    List<LayoutTerm> terms = parser.sequence();
    if (parser.peek() >= 0) {
      throw parser.here().error("this parenthesis was never opened", "leave it out");
    }
    return terms;
  }

  private List<LayoutTerm> sequence() {
    List<LayoutTerm> terms = new ArrayList<>();
    while (peek() >= 0 && peek() != ')') {
      List<LayoutTerm> part = atom();
      while (peek() == '*') {
        int star = at++;
        Count count = count(star);
        part = List.of(new Repeat(part, count, source.span(star, at)));
      }
      terms.addAll(part);
    }
    return terms;
  }

  private List<LayoutTerm> atom() {
    int first = peek();
    Span span = here();
    at = span.to();
    if (first == '(') {
      List<LayoutTerm> body = sequence();
      if (peek() != ')') {
        throw span.error("this parenthesis is never closed", "close it, as in (p w)*n");
      }
      at++;
      return body;
    }
    if ("nkmqpwcdbz_".indexOf(first) < 0) {
      throw span.error(span.quoted() + " has no meaning here", LETTERS);
    }
    return List.of(new Field((char) first, span));
  }

  private Count count(int star) {
    int first = peek();
    if (first < 0) {
      return Count.TO_THE_END;
    }
    if ("nkmq".indexOf(first) >= 0) {
      at++;
      return new Count((char) first, 0);
    }
    int start = at;
    long number = 0;
    for (; at < text.length && text[at] >= '0' && text[at] <= '9'; at++) {
      number = Math.min(10 * number + text[at] - '0', Integer.MAX_VALUE);
    }
    if (at == start) {
      throw source
          .span(star, star + 1)
          .error(
              "n, k, m, q or a number should follow this *",
              "only the pattern's last * may stand alone; it repeats to the end of the file");
    }
    if (number == 0 || number > Limits.ITEMS) {
      throw source
          .span(start, at)
          .error("a repeat must be from 1 to 50 million, which is the limit", "correct the number");
    }
    return new Count('#', (int) number);
  }

  /** Moves past blanks and commas, and returns the next byte, or -1 at the end. */
  private int peek() {
    at = source.skipSpace(at);
    while (source.has(at, ",")) {
      at = source.skipSpace(at + 1);
    }
    return at < text.length ? text[at] & 0xFF : -1;
  }

  private Span here() {
    return source.span(at, at + source.width(at));
  }
}
