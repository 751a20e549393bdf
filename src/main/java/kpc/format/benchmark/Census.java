package kpc.format.benchmark;

import java.util.Optional;
import kpc.text.Source;
import kpc.text.Span;

/**
 * What a file of numbers holds, for a message about one that could not be read.
 *
 * @param words how many words are no numbers
 */
public record Census(long numbers, long words, Optional<Span> firstWord, boolean hasCommas) {
  /** Counts a text's numbers and other words. */
  public static Census of(Source source) {
    NumberStream in = NumberStream.loose(source, false);
    long numbers = 0;
    long words = 0;
    Optional<Span> firstWord = Optional.empty();
    boolean hasCommas = false;
    while (!in.atEnd()) {
      in.skip();
      hasCommas |= source.has(in.offset(), ",");
      if (in.isNumber()) {
        numbers++;
      } else if (words++ == 0) {
        firstWord = Optional.of(in.last());
      }
    }
    return new Census(numbers, words, firstWord, hasCommas);
  }

  /** Returns whether there is anything but numbers and separators. */
  public boolean hasText() {
    return words > 0;
  }
}
