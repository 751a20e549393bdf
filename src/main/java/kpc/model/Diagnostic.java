package kpc.model;

import java.util.Optional;

/** One error: where it is if that is known, what is wrong, and perhaps what to do. */
public record Diagnostic(Optional<Location> location, String message, Optional<String> hint) {
  /** Returns an error with neither place nor hint. */
  public static Diagnostic of(String message) {
    return new Diagnostic(Optional.empty(), message, Optional.empty());
  }

  /** Returns this error at a place. */
  public Diagnostic at(Location place) {
    return new Diagnostic(Optional.of(place), message, hint);
  }

  /** Returns this error with a hint. */
  public Diagnostic withHint(String text) {
    return new Diagnostic(location, message, Optional.of(text));
  }

  /** Returns the error as the command line prints it, with the source line and the hint. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(location.isPresent() ? printable(location.get().toString()) : "kpc");
    text.append(": error: ").append(printable(message));
    if (location.isPresent() && !location.get().excerpt().isEmpty()) {
      Location place = location.get();
      String number = "  " + place.line();
      text.append('\n').append(number).append(" | ").append(printable(place.excerpt()));
      text.append('\n').append(" ".repeat(number.length())).append(" | ");
      text.append(" ".repeat(place.markStart())).append("^".repeat(place.markLength()));
    }
    if (hint.isPresent()) {
      text.append("\n  hint: ").append(printable(hint.get()));
    }
    return text.toString();
  }

  /** Errors quote users' text, whose control characters must not drive the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      // The ranges hold Unicode's line separators and the marks that reverse the text after them.
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        characters[i] = Character.isWhitespace(c) ? ' ' : '?';
      }
    }
    return new String(characters);
  }
}
