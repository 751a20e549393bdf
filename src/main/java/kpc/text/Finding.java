package kpc.text;

import kpc.model.Diagnostic;
import kpc.model.Location;

/**
 * Something that reading has to tell the user.
 *
 * @param diagnostic the text and, if the finding is about a part of the input, that part's range
 * @param needsColumn whether the line alone does not show which part is meant
 */
public record Finding(Severity severity, Diagnostic diagnostic, boolean needsColumn) {
  /** An error refuses the input. A note tells of a decision, or of a likely slip. */
  public enum Severity {
    ERROR,
    NOTE
  }

  /** Returns an error. */
  public static Finding error(Diagnostic error) {
    return new Finding(Severity.ERROR, error, true);
  }

  /** Returns a note about no particular place. */
  public static Finding note(String text) {
    return new Finding(Severity.NOTE, Diagnostic.of(text), false);
  }

  /** Returns an error with its source line and hint, and a note on one line. */
  @Override
  public String toString() {
    if (severity == Severity.ERROR) {
      return diagnostic.toString();
    }
    if (diagnostic.location().isEmpty()) {
      return diagnostic.message();
    }
    Location place = diagnostic.location().get();
    return (needsColumn ? place.toString() : place.file() + ":" + place.line())
        + ": "
        + diagnostic.message();
  }
}
