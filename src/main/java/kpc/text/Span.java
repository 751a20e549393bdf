package kpc.text;

import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Location;

/** A range of bytes in a source. */
public record Span(Source source, int from, int to) {
  private static final int MOST_QUOTED = 40;

  /** Returns the text. */
  public String text() {
    return source.text(from, to);
  }

  /** Returns the text in quotes for a message, cut short if it is long. */
  public String quoted() {
    int end = Math.min(to, source.lineEnd(from));
    int cut = Math.min(end, from + MOST_QUOTED);
    // The later bytes of a character in UTF-8 start with the bits 10.
    while (cut > from && cut < end && (source.bytes()[cut] & 0xC0) == 0x80) {
      cut--;
    }
    return "'" + source.text(from, cut) + (cut < to ? "...'" : "'");
  }

  /** Returns the line and column, which takes a pass over the text before. */
  public Location location() {
    return source.locate(from, to);
  }

  /** Returns an error at this place, to be thrown. */
  public KpcException error(String message, String hint) {
    return new KpcException(Diagnostic.of(message).at(location()).withHint(hint));
  }
}
