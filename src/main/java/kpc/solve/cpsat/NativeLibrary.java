package kpc.solve.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import kpc.solve.Scratch;

/**
 * Loads OR-Tools' native code. Its own loader swallows every failure, ignores TMPDIR, and leaves 70
 * MB behind when the JVM is killed, so it is used only where the files cannot be removed in use.
 */
final class NativeLibrary {
  private static final String NAME = "jniortools";

  private static boolean loaded;

  private NativeLibrary() {}

  /** Loads the library once, or throws a {@link KpcException} that names the cause. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String system =
        System.getProperty("os.name").startsWith("Mac")
            ? "darwin"
            : System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86-64";
    String folder = "ortools-" + system + "-" + processor + "/";
    URL library =
        NativeLibrary.class.getClassLoader().getResource(folder + System.mapLibraryName(NAME));
    try {
      if (library != null && library.openConnection() instanceof JarURLConnection jar) {
        unpackAndLoad(jar, folder);
      } else {
        Loader.loadNativeLibraries();
      }
      // This call fails if the loader has failed in silence.
      OrToolsVersion.getMajorNumber();
    } catch (IOException e) {
      throw Scratch.unusable(e);
    }
    loaded = true;
  }

  private static void unpackAndLoad(JarURLConnection connection, String folder) throws IOException {
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile();
        Scratch scratch = Scratch.create()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, scratch.folder().resolve(Path.of(entry.getName()).getFileName()));
          }
        }
      }
      Path library = scratch.folder().resolve(System.mapLibraryName(NAME));
      try {
        System.load(library.toString());
      } catch (UnsatisfiedLinkError e) {
        // On a noexec mount, no file is executable, whatever its permissions.
        if (library.toFile().setExecutable(true) && !Files.isExecutable(library)) {
          throw Scratch.unusable(
              "it may not hold programs (noexec), and CP-SAT's library runs from it");
        }
        throw e;
      }
    }
  }
}
