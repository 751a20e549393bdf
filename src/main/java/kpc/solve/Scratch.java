package kpc.solve;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import kpc.model.KpcException;
import org.apache.commons.io.FileUtils;

/**
 * A folder for temporary files. It holds a lock while it is in use, so that a later run can tell
 * the folder of a kpc that was killed from that of one still running, and sweep it up.
 */
public final class Scratch implements AutoCloseable {
  private static final String PREFIX = "kpc-";
  private static final String LOCK = "kpc.lock";

  private static boolean swept;

  private final Path folder;
  private final FileChannel lock;

  private Scratch(Path folder) throws IOException {
    this.folder = folder;
    // The file gets its name only once it is locked, or a sweep could come in between.
    Path unnamed = folder.resolve("locking");
    lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      lock.lock();
      Files.move(unnamed, folder.resolve(LOCK));
    } catch (IOException expected) {
      // Some network file systems have no locks. The folder serves, but is never swept.
    }
  }

  /**
   * Makes a folder in the temporary folder.
   *
   * @throws KpcException if that is missing, full or not writable
   */
  public static Scratch create() {
    Path folder = null;
    try {
      folder = Files.createTempDirectory(root(), PREFIX);
      sweepOnce(folder);
      return new Scratch(folder);
    } catch (IOException e) {
      FileUtils.deleteQuietly(folder == null ? null : folder.toFile());
      throw unusable(e);
    }
  }

  /** Java ignores TMPDIR on Linux. A java.io.tmpdir other than its default still comes first. */
  private static Path root() {
    String property = System.getProperty("java.io.tmpdir");
    String variable = System.getenv().getOrDefault("TMPDIR", "");
    return Path.of(property.equals("/tmp") && !variable.isEmpty() ? variable : property)
        .toAbsolutePath();
  }

  /** Returns the refusal for a temporary file that could not be written. */
  public static KpcException unusable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return unusable("it does not exist");
    }
    if (cause instanceof AccessDeniedException) {
      return unusable("permission is denied");
    }
    return unusable(
        String.valueOf(
            cause instanceof FileSystemException failure
                ? failure.getReason()
                : cause.getMessage()));
  }

  /** Returns the refusal that names the temporary folder, and says what is wrong with it. */
  public static KpcException unusable(String why) {
    return new KpcException(
        "cannot use the temporary folder '" + root() + "': " + why,
        "set TMPDIR to a folder that exists, has free space and may hold programs");
  }

  /** Runs before this JVM holds any lock, since closing a file drops all of a process's on it. */
  private static synchronized void sweepOnce(Path own) {
    if (swept) {
      return;
    }
    swept = true;
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(root(), PREFIX + "*")) {
      for (Path folder : folders) {
        if (isAbandoned(folder, own)) {
          FileUtils.deleteQuietly(folder.toFile());
        }
      }
    } catch (IOException | DirectoryIteratorException expected) {
      // Sweeping is a courtesy, and the solve does not need it.
    }
  }

  private static boolean isAbandoned(Path folder, Path own) {
    Path file = folder.resolve(LOCK);
    try {
      if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(folder).equals(Files.getOwner(own))
          || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        return false;
      }
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  /** Returns whether the disk is full, which explains why a program has left no file here. */
  public boolean isFull() {
    return folder.toFile().getTotalSpace() > 0 && folder.toFile().getUsableSpace() == 0;
  }

  /** Removes the folder with all that it holds. */
  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException expected) {
      // Nothing was written to the file.
    }
    FileUtils.deleteQuietly(folder.toFile());
  }
}
