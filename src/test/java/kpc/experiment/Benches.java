package kpc.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.testing.Cli;
import kpc.testing.Needs;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What the tests of kpc bench share. */
final class Benches {
  /** Figure 5 of the paper, whose optimum is 180. */
  static final String MKP =
      """
      maximize p: 10 20 30 40 50 60 70 80
      w: 5 20 25 35 40 45 55 60 <= 150
      v: 90 120 70 110 90 65 80 150 <= 300
      """;

  private Benches() {}

  /** Returns the given columns of results.csv, a line of words for each row. */
  static List<String> rows(Path out, String... columns) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser csv = CSVParser.parse(out.resolve("results.csv"), UTF_8, format)) {
      return csv.stream().map(row -> words(row, columns)).toList();
    }
  }

  private static String words(CSVRecord row, String... columns) {
    return Stream.of(columns).map(row::get).collect(Collectors.joining(" ")).strip();
  }

  /**
   * Returns kpc in a JVM of its own, for which "cbc" is a script that runs some shell commands
   * before each solve of a model with groups, and then the real one.
   */
  static ProcessBuilder withCbcThat(String commands, Path folder, Object... arguments)
      throws IOException {
    Path bin = Files.createDirectories(folder.resolve("bin"));
    Files.writeString(
        bin.resolve("cbc"),
        """
        #!/bin/sh
        if [ -f model.mps ] && grep -q '^ *E ' model.mps; then
          %s
        fi
        exec "$REAL_CBC" "$@"
        """
            .formatted(commands));
    assertThat(bin.resolve("cbc").toFile().setExecutable(true)).isTrue();
    ProcessBuilder kpc =
        new ProcessBuilder(Cli.command(List.of(), arguments)).directory(folder.toFile());
    kpc.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    kpc.environment().put("REAL_CBC", Needs.program("cbc").toString());
    kpc.environment().put("HERE", folder.toString());
    return kpc;
  }

  /** Waits for what must come about, however slow the machine. */
  static void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    while (!condition.call()) {
      assertThat(System.nanoTime()).as("still waiting").isLessThan(end);
      Thread.sleep(50);
    }
  }

  /** Returns whether the process whose id a script has left in a file has ended. */
  static boolean hasEnded(Path pidFile) throws IOException {
    // An orphan that nobody reaps counts as alive, but has no command any more.
    return ProcessHandle.of(Long.parseLong(Files.readString(pidFile).strip()))
        .flatMap(process -> process.info().command())
        .isEmpty();
  }
}
