package kpc.experiment.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kpc.experiment.store.Setup;
import kpc.text.Plural;

/** Describes the machine that this JVM runs on. */
final class Machine {
  private static final double KB_IN_GB = 1 << 20;

  private Machine() {}

  static Setup setup(String runner) {
    int cores = Runtime.getRuntime().availableProcessors();
    String machine =
        find("/proc/cpuinfo", "model name\\s*: (.*)").orElse(System.getProperty("os.arch"))
            + ", "
            + Plural.counted(cores, "core")
            + find("/proc/meminfo", "MemTotal: *([0-9]+) kB")
                .map(size -> ", " + Math.round(Long.parseLong(size) / KB_IN_GB) + " GB")
                .orElse("")
            + ", "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.version")
            + ", Java "
            + System.getProperty("java.version");
    // InetAddress would ask a name server, which on a cluster node can take long.
    String host =
        find("/proc/sys/kernel/hostname", "(.+)")
            .orElse(System.getenv().getOrDefault("HOSTNAME", ""));
    String version = Machine.class.getPackage().getImplementationVersion();
    return new Setup(host, machine, Objects.requireNonNullElse(version, "(unpackaged)"), runner);
  }

  private static Optional<String> find(String file, String pattern) {
    try (Stream<String> lines = Files.lines(Path.of(file), ISO_8859_1)) {
      return lines
          .map(Pattern.compile(pattern)::matcher)
          .filter(Matcher::matches)
          .map(match -> match.group(1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
