package kpc.lang.check;

import kpc.text.Span;

/** A part of a statement as the name of a row or an objective. */
final class Texts {
  private static final int LONGEST = 60;

  private Texts() {}

  /** Returns the text on one line, without comments, and cut short if it is long. */
  static String of(Span span) {
    String text = span.text();
    if (text.indexOf('\n') >= 0) {
      text = text.replaceAll("\\s*(#[^\"\n]*)?\n\\s*", " ");
    }
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST - 3)) + "...";
  }
}
