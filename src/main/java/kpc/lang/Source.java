package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import kpc.model.Location;
import org.jspecify.annotations.Nullable;

/** A text in UTF-8 with line feeds. Places in it are byte offsets until an error needs a line. */
public final class Source {
  /** How many bytes of a long line an error shows on either side of the place. */
  private static final int CONTEXT = 60;

  private final String name;
  private final byte[] bytes;
  private final @Nullable Path folder;

  Source(String name, byte[] bytes, @Nullable Path folder) {
    this.name = name;
    this.bytes = bytes;
    this.folder = folder;
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns the bytes themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the folder that file names are relative to, unless files may not be read. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** Returns a range as a string. */
  public String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Returns a range. */
  public Span span(int from, int to) {
    return new Span(this, from, to);
  }

  /** Returns the offset of the line feed that ends a line, or the end of the text. */
  public int lineEnd(int from) {
    int at = from;
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  /** Returns how many bytes the blank at an offset takes, or 0 if there is none. */
  public int blank(int at) {
    byte b = bytes[at];
    if (b >= 0) {
      return b == ' ' || b == '\t' || b == '\f' ? 1 : 0;
    }
    int c = isContinuation(at) ? 0 : codePoint(at);
    boolean blank =
        c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x3000 || c == 0xFEFF;
    return blank ? width(at) : 0;
  }

  /** Returns the first offset from {@code from} on that is not a blank; a line feed is none. */
  public int skipBlanks(int from) {
    int at = from;
    while (at < bytes.length && blank(at) > 0) {
      at += blank(at);
    }
    return at;
  }

  int width(int at) {
    int lead = bytes[at] & 0xFF;
    return lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  }

  int codePoint(int at) {
    if (bytes[at] >= 0) {
      return bytes[at];
    }
    int width = width(at);
    int c = bytes[at] & (0xFF >> (width + 1));
    for (int i = 1; i < width; i++) {
      c = c << 6 | (bytes[at + i] & 0x3F);
    }
    return c;
  }

  private boolean isContinuation(int at) {
    return at < bytes.length && (bytes[at] & 0xC0) == 0x80;
  }

  Location locate(int from, int to) {
    int line = 1;
    int lineStart = 0;
    for (int at = 0; at < from; at++) {
      if (bytes[at] == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
    int lineEnd = lineEnd(from);
    boolean whole = lineEnd - lineStart <= 2 * CONTEXT;
    int markEnd = boundary(Math.min(Math.min(to, lineEnd), from + 2 * CONTEXT));
    int first = whole ? lineStart : boundary(Math.max(lineStart, from - CONTEXT));
    int last = whole ? lineEnd : boundary(Math.min(lineEnd, markEnd + CONTEXT / 2));
    String lead = first > lineStart ? "..." : "";
    return new Location(
        name,
        line,
        characters(lineStart, from) + 1,
        lead + text(first, last) + (last < lineEnd ? "..." : ""),
        lead.length() + characters(first, from),
        Math.max(1, characters(from, markEnd)));
  }

  private int boundary(int near) {
    int at = near;
    while (isContinuation(at)) {
      at++;
    }
    return at;
  }

  private int characters(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += isContinuation(at) ? 0 : 1;
    }
    return count;
  }
}
