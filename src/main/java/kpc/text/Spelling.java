package kpc.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses at what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 12;

  private Spelling() {}

  /** Returns the known name that is a slip or two away, if there is one. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = word.length() <= 2 ? 0 : word.length() <= 4 ? 1 : 2;
    String best = null;
    for (String name : known) {
      int distance = Math.abs(name.length() - word.length());
      if (distance <= allowed && word.length() < 100) {
        distance = distance(word, name.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = name;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns "did you mean", or else the known names after {@code lead}. */
  public static String hint(String typed, Collection<String> known, String lead) {
    return nearest(typed, known)
        .map(name -> "did you mean '" + name + "'?")
        .orElse(lead + listed(known));
  }

  /** Returns the first few names, separated by commas. */
  public static String listed(Collection<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED ? first + ", ..." : first;
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
