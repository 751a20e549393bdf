package kpc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import kpc.model.KpcException;

/** Writes a file whole or not at all: beside its place first, then moved there. */
public final class OutputFile {
  /** Writes a file's content, and may return something about it. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes to a stream, which it leaves open. */
    T writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Writes a file, gzipped if its name ends in .gz. A failure leaves any earlier file as it was.
   */
  public static <T> T write(Path file, Content<T> content) {
    if (Files.isDirectory(file)) {
      throw new KpcException("'" + file + "' is a folder", "name a file to write");
    }
    boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (!Files.exists(file)) {
        return replace(file, gzip, content);
      }
      // A device or a pipe cannot be replaced, and a link should go on pointing where it does.
      return Files.isRegularFile(file)
          ? replace(file.toRealPath(), gzip, content)
          : fill(file, gzip, content);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Writes a text in UTF-8. */
  public static void write(Path file, String text) {
    write(
        file,
        out -> {
          out.write(text.getBytes(UTF_8));
          return text;
        });
  }

  /** Creates a folder for output files, unless it exists. */
  public static void createFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new KpcException("'" + folder + "' is a file", "name a folder to write to");
    }
    try {
      Files.createDirectories(Files.exists(folder) ? folder.toRealPath() : folder);
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  /** Refuses an output that is one of the inputs, under any name. */
  public static void protect(Path output, Collection<Path> inputs) {
    for (Path input : inputs) {
      try {
        if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new KpcException(
              "the output '" + output + "' would replace an input", "choose another name after -o");
        }
      } catch (IOException e) {
        throw failure(output, e);
      }
    }
  }

  private static <T> T replace(Path file, boolean gzip, Content<T> content) throws IOException {
    Path partial =
        file.resolveSibling(
            ".kpc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    Files.createFile(partial);
    partial.toFile().deleteOnExit();
    try {
      T result = fill(partial, gzip, content);
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return result;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static <T> T fill(Path file, boolean gzip, Content<T> content) throws IOException {
    // Appending to the empty file spares the flush that ext4 forces after a truncation.
    try (OutputStream raw = new FileOutputStream(file.toFile(), true);
        OutputStream out = gzip ? new GZIPOutputStream(raw, 1 << 16) : raw) {
      return content.writeTo(out);
    }
  }

  private static KpcException failure(Path file, IOException e) {
    String lead = "cannot write '" + file + "': ";
    if (e instanceof NoSuchFileException) {
      return new KpcException(lead + "its folder does not exist", "create the folder first");
    }
    if (e instanceof AccessDeniedException) {
      return new KpcException(lead + "permission denied", "write to another folder");
    }
    String reason = e instanceof FileSystemException failed ? failed.getReason() : e.getMessage();
    return new KpcException(
        lead + reason,
        "if the disk is full, free some space, or compress with a name that ends in .gz");
  }
}
