package kpc.text;

/** Makes users' text safe to show, and measures it for a terminal. */
public final class Printable {
  /** The first and last code point of each range that a terminal prints two columns wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6,
    0x1F300, 0x3FFFD
  };

  private Printable() {}

  /** Blanks what would drive a terminal, break a line, or reverse the text that follows. */
  public static String of(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      char c = characters[at];
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        characters[at] = ' ';
      }
    }
    return new String(characters);
  }

  /**
   * Returns printable text of at most {@code most} characters, which ends in dots if it was cut.
   */
  public static String cut(String text, int most) {
    String shown = of(text);
    return shown.codePointCount(0, shown.length()) <= most
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, most - 3)) + "...";
  }

  /** Returns how many columns of a terminal a text takes. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      width += c < 0x80 ? 1 : width(c);
      at += Character.charCount(c);
    }
    return width;
  }

  private static int width(int c) {
    int type = Character.getType(c);
    // The vowels and finals of decomposed Hangul join the letter before them.
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || (c >= 0x1160 && c <= 0x11FF)) {
      return 0;
    }
    for (int range = 0; range < WIDE.length; range += 2) {
      if (c >= WIDE[range] && c <= WIDE[range + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
