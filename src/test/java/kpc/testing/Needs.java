package kpc.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import kpc.solve.external.Executables;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside. If that is missing the test is skipped, or in CI fails. */
public final class Needs {
  private Needs() {}

  /** Returns a program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found = Executables.find(name);
    require(found.isPresent(), "the program '" + name + "'");
    return found.get();
  }

  /**
   * Returns a file of the reference folder: KPC_SHARED, or else "shared" beside the project. CI
   * cannot install that folder, so it too skips the test where none is named and none is there.
   */
  public static Path shared(String file) {
    String named = System.getenv("KPC_SHARED");
    Path folder = Path.of(named == null ? "../shared" : named);
    Assumptions.assumeTrue(named != null || Files.exists(folder), "needs the folder " + folder);
    Path path = folder.resolve(file);
    require(Files.exists(path), "the file " + path);
    return path;
  }

  /** Requires anything else. */
  public static void require(boolean present, String what) {
    if (!present && System.getenv("CI") != null) {
      throw new AssertionError("CI must provide " + what);
    }
    Assumptions.assumeTrue(present, "needs " + what);
  }
}
