package kpc.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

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

  /** Counts the letters to add, drop or change. Two neighbours that are swapped count once. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
