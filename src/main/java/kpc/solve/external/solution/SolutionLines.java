package kpc.solve.external.solution;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.model.KpcException;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;

/** A solution file line by line, as words. Empty lines are passed over. */
final class SolutionLines {
  private final Source source;
  private final List<Span> words = new ArrayList<>();
  private int start;
  private int end = -1;

  SolutionLines(Source source) {
    this.source = source;
  }

  Source source() {
    return source;
  }

  /** Moves to the next line, and says whether there is one. */
  boolean next() {
    byte[] text = source.bytes();
    words.clear();
    while (words.isEmpty() && end + 1 < text.length) {
      start = source.skipBlanks(end + 1);
      end = source.lineEnd(start);
      for (int at = start; at < end; ) {
        int from = at;
        while (at < end && source.blank(at) == 0) {
          at++;
        }
        words.add(source.span(from, at));
        at = source.skipBlanks(at);
      }
    }
    return !words.isEmpty();
  }

  /** Moves to the next line, which must exist. */
  SolutionLines require() {
    if (!next()) {
      throw error("the solution file ends too soon");
    }
    return this;
  }

  /** Moves on to the line that starts with a text, which must exist. */
  SolutionLines skipTo(String prefix) {
    while (words.isEmpty() || !text().startsWith(prefix)) {
      require();
    }
    return this;
  }

  String text() {
    return source.text(start, end).strip();
  }

  int size() {
    return words.size();
  }

  Span word(int index) {
    if (index < 0 || index >= words.size()) {
      throw error("this line of the solution file is incomplete");
    }
    return words.get(index);
  }

  int integer(int index) {
    BigDecimal number = Numerals.parse(word(index));
    if (number.scale() > 0 || number.precision() > 9 || number.signum() < 0) {
      throw error(word(index).quoted() + " is not a count");
    }
    return number.intValueExact();
  }

  KpcException error(String message) {
    return source
        .span(start, Math.max(start, end))
        .error(message, "give the file just as the solver wrote it");
  }
}
