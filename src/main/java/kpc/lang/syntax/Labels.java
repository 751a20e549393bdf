package kpc.lang.syntax;

import java.util.BitSet;
import kpc.model.Names;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** A list of names. A bare {@code -} is no name, and as a group's name it means no group. */
public record Labels(Names names, Shape shape, BitSet dashes) {
  static Labels scan(Span list) {
    Names.Builder names = new Names.Builder();
    Shape shape = new Shape(list.source());
    BitSet dashes = new BitSet();
    int count = 0;
    int partStart = list.from();
    for (Span word = next(list, partStart); word != null; word = next(list, word.to())) {
      String text = word.text();
      if (text.equals("|")) {
        shape.close(count, partStart, word.from());
        partStart = word.to();
      } else {
        dashes.set(count++, isDash(text));
        names.add(isDash(text) ? "" : Quotes.name(word));
      }
    }
    shape.close(count, partStart, list.to());
    return new Labels(names.build(), shape, dashes);
  }

  /** Returns whether a text is a lone hyphen, dash or minus sign. */
  public static boolean isDash(String text) {
    return text.length() == 1 && "-‐‑‒–—−".contains(text);
  }

  /** Returns whether a list could be a vector too, as in {@code items: 1 2 3}. */
  public static boolean startsWithNumber(Span list) {
    Span first = next(list, list.from());
    return first == null
        || "+-.0123456789".indexOf(Numerals.withAsciiMinus(first.text()).charAt(0)) >= 0;
  }

  /** Returns the next name or bar in a list, or null at its end. */
  static @Nullable Span next(Span list, int from) {
    Source source = list.source();
    byte[] text = source.bytes();
    int start = from;
    while (start < list.to() && text[start] != '|' && isSeparator(source, start)) {
      start = text[start] == '#' ? source.lineEnd(start) : start + source.width(start);
    }
    if (start >= list.to()) {
      return null;
    }
    if (Quotes.opensAt(source, start)) {
      return source.span(start, Quotes.end(source, start));
    }
    int end = start + 1;
    while (text[start] != '|'
        && end < list.to()
        && !isSeparator(source, end)
        && !Quotes.opensAt(source, end)) {
      end++;
    }
    return source.span(start, end);
  }

  private static boolean isSeparator(Source source, int at) {
    byte b = source.bytes()[at];
    return b == '\n' || b == ',' || b == '|' || b == '#' || source.blank(at) > 0;
  }
}
