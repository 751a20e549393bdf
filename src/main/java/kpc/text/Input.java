package kpc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or stream, unpacked if they were gzipped, but not yet decoded. */
public final class Input {
  private static final int HEAD = 4096;

  private final String name;
  private final byte[] bytes;
  private final @Nullable Path folder;
  private final int limit;
  private @Nullable Source text;

  private Input(String name, byte[] bytes, @Nullable Path folder) {
    this(name, bytes, folder, Limits.INPUT_BYTES);
  }

  private Input(String name, byte[] bytes, @Nullable Path folder, int limit) {
    this.name = name;
    this.limit = limit;
    this.bytes = isGzip(bytes) ? unpacked(name, bytes, limit) : bytes;
    this.folder = folder;
  }

  /** Reads a file. Files that it names are looked for beside it. */
  public static Input of(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new KpcException("'" + name + "' is a folder", "name a file");
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      Path parent = file.getParent();
      return new Input(
          name,
          all(name, in, file.toFile().length(), Limits.INPUT_BYTES),
          parent == null ? Path.of("") : parent);
    } catch (IOException e) {
      String why = Files.exists(file) ? String.valueOf(e.getMessage()) : "there is no such file";
      throw new KpcException(Diagnostic.of("cannot read '" + name + "': " + why));
    }
  }

  /** Reads a stream to its end. Files that it names are looked for in the working folder. */
  public static Input of(String name, InputStream in) {
    try {
      return new Input(name, all(name, in, 0, Limits.INPUT_BYTES), Path.of(""));
    } catch (IOException e) {
      throw new KpcException(Diagnostic.of("cannot read " + name + ": " + e.getMessage()));
    }
  }

  /** Takes text that has no place among files, and so may not name any. */
  public static Input of(String name, String text) {
    return new Input(name, text.getBytes(UTF_8), null);
  }

  /** Takes a file that was sent, which may name no others and unpack to at most so many bytes. */
  public static Input uploaded(String name, byte[] bytes, int limit) {
    return new Input(name, bytes, null, limit);
  }

  /** Refuses this input if what it has unpacked to is past its limit. */
  public void checkUnpacked(long size) {
    if (size > limit) {
      throw tooLarge(name, limit);
    }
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

  /** Decodes the bytes. */
  public Source text() {
    if (text == null) {
      text = new Source(name, Decoder.toUtf8(name, bytes), folder);
    }
    return text;
  }

  /** Decodes the bytes, and notes it if their encoding had to be guessed. */
  public Source text(ReadLog log) {
    if (Decoder.guesses(bytes, text().bytes())) {
      log.note(
          "'"
              + name
              + "' is not UTF-8, and is read as Windows-1252; if names look wrong, save it as UTF-8");
    }
    return text();
  }

  /** Returns whether the bytes are a zip file, as an xlsx workbook is. */
  public boolean isZip() {
    return isZip(bytes);
  }

  private static boolean isZip(byte[] bytes) {
    return bytes.length >= 4
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && bytes[2] == 3
        && bytes[3] == 4;
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static byte[] unpacked(String name, byte[] packed, int limit) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      return all(name, in, 0, limit);
    } catch (IOException e) {
      throw new KpcException("'" + name + "' is a damaged gzip file", "copy or pack it again");
    }
  }

  /** Reads in pieces: one large read would make the JDK copy through a buffer as large. */
  private static byte[] all(String name, InputStream in, long expected, int limit)
      throws IOException {
    if (expected > limit) {
      throw tooLarge(name, limit);
    }
    byte[] head = new byte[HEAD];
    int length = in.readNBytes(head, 0, HEAD);
    // A large binary file should be called that, and not run out of memory.
    if (length == HEAD && !isGzip(head) && !isZip(head)) {
      Decoder.toUtf8(name, head);
    }
    byte[] bytes = Arrays.copyOf(head, (int) Math.max(length, expected));
    while (true) {
      if (length == bytes.length) {
        int next = in.read();
        if (next < 0) {
          return bytes;
        }
        if (length >= limit) {
          throw tooLarge(name, limit);
        }
        bytes = grown(name, bytes, in, limit);
        bytes[length++] = (byte) next;
      }
      int count = in.read(bytes, length, Math.min(bytes.length - length, 1 << 18));
      if (count < 0) {
        return Arrays.copyOf(bytes, length);
      }
      length += count;
    }
  }

  /** More memory would not help a stream that is past the limit, so the rest is counted first. */
  private static byte[] grown(String name, byte[] full, InputStream rest, int limit)
      throws IOException {
    try {
      return Arrays.copyOf(full, (int) Math.min(limit, 2L * full.length + 4096));
    } catch (OutOfMemoryError e) {
      long length = full.length + 1L;
      for (int count = 0; count >= 0; count = rest.read(full, 0, Math.min(full.length, 1 << 18))) {
        length += count;
        if (length > limit) {
          throw tooLarge(name, limit);
        }
      }
      throw e;
    }
  }

  private static KpcException tooLarge(String name, int limit) {
    String size = limit == Limits.INPUT_BYTES ? "2 GB" : (limit >> 20) + " MB";
    return new KpcException(
        "'" + name + "' holds more than " + size + ", which is the limit",
        "split it into smaller files");
  }
}
