package kpc.text;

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

  public Source(String name, byte[] bytes, @Nullable Path folder) {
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

  /** Returns the offset at which a line starts, counting from 1. */
  public int lineStart(int line) {
    int at = 0;
    for (int passed = 1; passed < line; passed++) {
      at = Math.min(bytes.length, lineEnd(at) + 1);
    }
    return at;
  }

  /** Returns how many bytes the blank at an offset takes, or 0 if there is none. */
  public int blank(int at) {
    return blank(bytes, at);
  }

  /** The same for any text in UTF-8. */
  public static int blank(byte[] text, int at) {
    byte b = text[at];
    if (b >= 0) {
      return b == ' ' || b == '\t' || b == '\f' ? 1 : 0;
    }
    int c = (b & 0xC0) == 0x80 ? 0 : codePoint(text, at);
    boolean blank =
        c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x3000 || c == 0xFEFF;
    return blank ? width(b) : 0;
  }

  /** Returns the first offset from {@code from} on that is neither a blank nor a line feed. */
  public int skipSpace(int from) {
    int at = skipBlanks(from);
    while (at < bytes.length && bytes[at] == '\n') {
      at = skipBlanks(at + 1);
    }
    return at;
  }

  /** Returns the offset of the next blank or line end. */
  public int wordEnd(int from) {
    int at = from;
    while (at < bytes.length && (bytes[at] > ' ' || (bytes[at] != '\n' && blank(at) == 0))) {
      at++;
    }
    return at;
  }

  /** Returns whether a lower-case ASCII text stands at an offset, in any letter case. */
  public boolean has(int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      int b = at + i < bytes.length ? bytes[at + i] : -1;
      if ((b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The same, if a blank or the line's end follows. */
  public boolean hasWord(int at, String word) {
    return has(at, word) && wordEnd(at + word.length()) == at + word.length();
  }

  /** Returns whether only blanks stand between an offset and the end of its line. */
  public boolean endsLine(int from) {
    int at = skipBlanks(from);
    return at >= bytes.length || bytes[at] == '\n';
  }

  /** Returns the first offset from {@code from} on that is not a blank; a line feed is none. */
  public int skipBlanks(int from) {
    int at = from;
    while (at < bytes.length && blank(at) > 0) {
      at += blank(at);
    }
    return at;
  }

  public int width(int at) {
    return width(bytes[at]);
  }

  private static int width(byte first) {
    int lead = first & 0xFF;
    return lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  }

  public int codePoint(int at) {
    return codePoint(bytes, at);
  }

  private static int codePoint(byte[] text, int at) {
    if (text[at] >= 0) {
      return text[at];
    }
    int width = width(text[at]);
    int c = text[at] & (0xFF >> (width + 1));
    for (int i = 1; i < width; i++) {
      c = c << 6 | (text[at + i] & 0x3F);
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
