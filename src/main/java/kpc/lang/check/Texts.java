package kpc.lang.check;

import java.util.HashMap;
import java.util.Map;
import kpc.text.Span;

/** Parts of a model's statements as the names of its rows and objectives. */
final class Texts {
  private static final int LONGEST = 60;

  private final Map<String, String> names = new HashMap<>();

  /** How many different texts have been cut to each short form. */
  private final Map<String, Integer> counts = new HashMap<>();

  /** Returns the text as {@link #of} does, with a number if another text is cut to the same. */
  String name(Span span) {
    String text = oneLine(span);
    String name = names.get(text);
    if (name == null) {
      String cut = cut(text);
      int count = counts.getOrDefault(cut, 0) + 1;
      counts.put(cut, count);
      name = count == 1 ? cut : cut + " (" + count + ")";
      names.put(text, name);
    }
    return name;
  }

  /** Returns the text on one line, without comments, and cut short if it is long. */
  static String of(Span span) {
    return cut(oneLine(span));
  }

  private static String oneLine(Span span) {
    String text = span.text();
    return text.indexOf('\n') < 0 ? text : text.replaceAll("\\s*(#[^\"\n]*)?\n\\s*", " ");
  }

  private static String cut(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST - 3)) + "...";
  }
}
