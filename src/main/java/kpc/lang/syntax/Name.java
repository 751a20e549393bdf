package kpc.lang.syntax;

import java.util.Locale;
import kpc.text.Quotes;
import kpc.text.Span;

/** A name, without its quotes. */
public record Name(String text, Span span) {
  static Name of(Span span) {
    return new Name(Quotes.name(span), span);
  }

  /** Returns the form in which names are compared. */
  public String key() {
    return key(text);
  }

  /** Returns the form in which a text is compared with names. */
  public static String key(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns whether the name stands in quotes. */
  public boolean isQuoted() {
    return Quotes.opensAt(span.source(), span.from());
  }
}
