package kpc.format.benchmark;

import java.util.List;
import kpc.text.Span;

/** A part of a layout pattern. */
sealed interface LayoutTerm {
  /** A letter, which stands for one number of the file. */
  record Field(char letter, Span span) implements LayoutTerm {}

  /** Terms that follow each other so many times. */
  record Repeat(List<LayoutTerm> body, Count count, Span span) implements LayoutTerm {}

  /** How often something is repeated: by the letter, or by the number if the letter is '#'. */
  record Count(char letter, int number) {
    /** The count of a bare star. */
    static final Count TO_THE_END = new Count('*', 0);

    boolean isAnyOf(String letters) {
      return letters.indexOf(letter) >= 0;
    }

    boolean isSame(Count other) {
      return letter == other.letter && number == other.number;
    }
  }
}
