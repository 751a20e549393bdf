package kpc.lang.syntax;

import java.util.Optional;
import java.util.regex.Pattern;
import kpc.text.Source;
import kpc.text.Span;

/** Finds a line that goes on with a vector or a list of names, but was meant as a statement. */
public final class Swallowed {
  /** A statement is short, and a longer line is data. */
  private static final int LONGEST = 300;

  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)(take (up|any|exactly|at|\\S+ to)|knapsacks \\S|skip where|(requires|excludes) by).*"
              + "|satisfy|(\"[^\"]*\"|\\S+) (requires|excludes) .+"
              + "|[-+]?[\\d.]+ ?([*/<>=≤≥]|[-+] ).*");

  private Swallowed() {}

  /** Returns the first such line of a list, but never the line on which the list starts. */
  public static Optional<Span> in(Span list) {
    Source source = list.source();
    for (int at = source.lineEnd(list.from()) + 1; at < list.to(); at = source.lineEnd(at) + 1) {
      Span line = source.span(source.skipBlanks(at), source.lineEnd(at));
      if (line.to() - line.from() <= LONGEST
          && STATEMENT
              .matcher(line.text().replaceAll("[#;].*", "").replaceAll("\\s+", " ").strip())
              .matches()) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  /** Returns the hint that says how to end the list before such a line. */
  public static String hint(Span line) {
    return "line "
        + line.location().line()
        + " goes on with the list above it; to make "
        + line.quoted()
        + " a statement of its own, end that list with ;";
  }
}
