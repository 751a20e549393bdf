package kpc.model;

import java.util.List;
import java.util.StringJoiner;

/** Input that kpc refuses. The message is every diagnostic, as the command line prints them. */
public final class KpcException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Refuses for several reasons. */
  public KpcException(List<Diagnostic> diagnostics) {
    super(joined(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Refuses for one reason. */
  public KpcException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Refuses for one reason that has no place in an input. */
  public KpcException(String message, String hint) {
    this(Diagnostic.of(message).withHint(hint));
  }

  /** Returns the reasons, in the order of the input. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private static String joined(List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics) {
      text.add(diagnostic.toString());
    }
    return text.toString();
  }
}
