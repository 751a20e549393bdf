package kpc.spec;

import java.util.Optional;
import kpc.model.KpcException;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** The statement that a part of a {@link Spec} comes from, and the category that it is for. */
public final class Origin {
  /** A statement may hold a vector of any length. */
  private static final int LONGEST_QUOTE = 200;

  private final @Nullable Span span;
  private final String description;
  private final String category;

  private Origin(@Nullable Span span, String description, String category) {
    this.span = span;
    this.description = description;
    this.category = category;
  }

  /** Returns the origin of what a statement says. */
  public static Origin of(Span statement) {
    return new Origin(statement, "", "");
  }

  /** Returns the origin of what no statement says, such as a row of an LP file. */
  public static Origin described(String description) {
    return new Origin(null, description, "");
  }

  /** Returns this origin for one category, such as "team = KC". */
  public Origin in(String newCategory) {
    return new Origin(span, description, newCategory);
  }

  /** Returns the statement's place, if there is a statement. */
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }

  /** Returns the category, or the empty string if the statement is not repeated. */
  public String category() {
    return category;
  }

  /** Returns the statement on one line, without the middle if it is long. */
  public String statement() {
    if (span == null) {
      return description;
    }
    String text = span.text().replaceAll("\\s*\n\\s*", " ");
    if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE / 4))
        + " ... "
        + text.substring(text.offsetByCodePoints(text.length(), -LONGEST_QUOTE / 4));
  }

  /** Returns the statement and its category, as in "count <= 4 per team [team = KC]". */
  public String text() {
    return category.isEmpty() ? statement() : statement() + " [" + category + "]";
  }

  /** Returns an error that blames the statement, to be thrown. */
  public KpcException error(String message, String hint) {
    return span == null ? new KpcException(message, hint) : span.error(message, hint);
  }
}
