package kpc.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import kpc.model.KpcException;
import org.apache.commons.io.ByteOrderMark;

/** Turns text as people save it into UTF-8 with line feeds, which is all that scanners see. */
public final class Decoder {
  private Decoder() {}

  public static byte[] toUtf8(String name, byte[] raw) {
    if (isPlain(raw)) {
      return raw;
    }
    byte[] text = transcoded(raw);
    int controls = 0;
    for (byte b : text) {
      if (b == 0) {
        throw notText(name, raw);
      }
      controls += b > 0 && b < ' ' && (b < '\t' || b > '\r') ? 1 : 0;
    }
    if (controls > 4 + text.length / 50) {
      throw notText(name, raw);
    }
    return withLineFeeds(text);
  }

  private static KpcException notText(String name, byte[] raw) {
    if (raw.length > 1 && raw[0] == (byte) 0xD0 && raw[1] == (byte) 0xCF) {
      return new KpcException(
          "'" + name + "' is an old .xls workbook, or one with a password",
          "save it as .xlsx without a password, or as .csv");
    }
    return new KpcException(
        "'" + name + "' is not a text file", "kpc reads text, gzipped text and xlsx workbooks");
  }

  private static boolean isPlain(byte[] bytes) {
    for (byte b : bytes) {
      if (b < ' ' && b != '\n' && b != '\t') {
        return false;
      }
    }
    return true;
  }

  private static byte[] transcoded(byte[] raw) {
    for (ByteOrderMark mark :
        List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE)) {
      int length = mark.length();
      if (raw.length >= length && Arrays.equals(raw, 0, length, mark.getBytes(), 0, length)) {
        return from(Charset.forName(mark.getCharsetName()), raw, length);
      }
    }
    if (zerosAt(raw, 1) != zerosAt(raw, 0)) {
      return from(zerosAt(raw, 1) ? UTF_16LE : UTF_16BE, raw, 0);
    }
    return isUtf8(raw) ? raw : patched(raw);
  }

  /** Returns whether some bytes were taken for Windows-1252, which nothing in a file confirms. */
  static boolean guesses(byte[] raw, byte[] decoded) {
    boolean isWide = raw.length > 1 && (zerosAt(raw, 0) || zerosAt(raw, 1) || hasWideMark(raw));
    return raw != decoded && !isWide && !isUtf8(raw);
  }

  private static boolean hasWideMark(byte[] raw) {
    return (raw[0] == (byte) 0xFF && raw[1] == (byte) 0xFE)
        || (raw[0] == (byte) 0xFE && raw[1] == (byte) 0xFF);
  }

  /** Reads Windows-1252, or UTF-8 into which a few such bytes have been pasted. */
  private static byte[] patched(byte[] raw) {
    Charset western = Charset.forName("windows-1252");
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(raw);
    CharBuffer out = CharBuffer.allocate(raw.length);
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, western));
      strays++;
    }
    // Each character of real UTF-8 took more than one byte.
    boolean mostlyUtf8 = raw.length - out.position() >= strays;
    return mostlyUtf8 ? out.flip().toString().getBytes(UTF_8) : from(western, raw, 0);
  }

  /** UTF-16 without a mark shows itself by a zero in every other byte. */
  private static boolean zerosAt(byte[] raw, int parity) {
    int pairs = Math.min(raw.length / 2, 256);
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += raw[2 * pair + parity] == 0 ? 1 : 0;
    }
    return 3 * zeros > pairs;
  }

  private static byte[] from(Charset charset, byte[] raw, int skip) {
    return new String(raw, skip, raw.length - skip, charset).getBytes(UTF_8);
  }

  private static boolean isUtf8(byte[] raw) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(raw);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static byte[] withLineFeeds(byte[] text) {
    // DOS ends a file with Ctrl-Z.
    int end = text.length > 0 && text[text.length - 1] == 0x1a ? text.length - 1 : text.length;
    byte[] result = new byte[end];
    int length = 0;
    for (int i = 0; i < end; i++) {
      if (text[i] != '\r') {
        result[length++] = text[i];
      } else if (i + 1 == end || text[i + 1] != '\n') {
        result[length++] = '\n';
      }
    }
    return length == end ? result : Arrays.copyOf(result, length);
  }
}
