package kpc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import kpc.model.Column;

/** Puts text and digits straight into a byte buffer: the hot path of every writer. */
public final class Sink {
  private static final int CHUNK = 1 << 16;

  /** Room past a full chunk, so that short pieces need no check of their own. */
  private static final int SLACK = 1 << 10;

  private final OutputStream out;
  private final byte[] buffer = new byte[CHUNK + SLACK];
  private int length;
  private int lineStart;

  /** Writes to a stream, which is left open. */
  public Sink(OutputStream out) {
    this.out = out;
  }

  /** Returns how many bytes the current line has. */
  public int column() {
    return length - lineStart;
  }

  /** Ends the line. */
  public Sink newline() throws IOException {
    buffer[length++] = '\n';
    lineStart = length;
    if (length >= CHUNK) {
      flush();
    }
    return this;
  }

  /** Writes a text and ends the line. */
  public Sink line(String text) throws IOException {
    return put(text).newline();
  }

  /** Writes an ASCII character. */
  public Sink put(char c) throws IOException {
    if (length >= CHUNK) {
      flush();
    }
    buffer[length++] = (byte) c;
    return this;
  }

  /** Writes a text in UTF-8. */
  public Sink put(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return put(bytes, bytes.length);
  }

  /** Writes the start of an array. */
  public Sink put(byte[] bytes, int count) throws IOException {
    if (length + count >= CHUNK) {
      flush();
      if (count >= CHUNK) {
        out.write(bytes, 0, count);
        lineStart -= count;
        return this;
      }
    }
    System.arraycopy(bytes, 0, buffer, length, count);
    length += count;
    return this;
  }

  /**
   * Writes the start of an array that may hold line breaks, after which a line has so many bytes.
   */
  public void putLines(byte[] bytes, int count, int column) throws IOException {
    put(bytes, count);
    lineStart = length - column;
  }

  /** Writes blanks until the line has so many bytes. */
  public Sink padTo(int column) throws IOException {
    while (column() < column) {
      put(' ');
    }
    return this;
  }

  /** Writes a whole number. */
  public Sink put(long value) throws IOException {
    return put(value, 0);
  }

  /** Writes {@code unscaled / 10^scale} exactly, without trailing zeros. */
  public Sink put(long unscaled, int scale) throws IOException {
    if (scale > SLACK / 2 || unscaled == Long.MIN_VALUE) {
      return put(BigDecimal.valueOf(unscaled, scale).stripTrailingZeros());
    }
    if (length >= CHUNK) {
      flush();
    }
    length = Digits.put(unscaled, scale, buffer, length);
    return this;
  }

  /** Writes a number with no exponent. */
  public Sink put(BigDecimal value) throws IOException {
    return put(value.toPlainString());
  }

  /** Writes an item's number. */
  public Sink put(Column column, int item) throws IOException {
    return column.isWide() ? put(column.get(item)) : put(column.unscaled(item), column.scale());
  }

  /** Hands everything so far to the stream. */
  public void flush() throws IOException {
    out.write(buffer, 0, length);
    lineStart -= length;
    length = 0;
  }
}
