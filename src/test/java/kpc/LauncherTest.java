package kpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.spi.ToolProvider;
import kpc.testing.Needs;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Installs and runs the shell scripts, with a real JVM. The jar holds a program that reports how it
 * was started, since kpc's own jar is built after the tests.
 */
class LauncherTest {
  private static final String PROGRAM =
      """
      package kpc.cli;
      public class Main {
        public static void main(String[] names) {
          java.lang.management.ManagementFactory.getGarbageCollectorMXBeans()
              .forEach(collector -> System.out.println(collector.getName()));
          for (String name : names) {
            System.out.println(new java.io.File(name).exists() ? "found" : "missing");
          }
        }
      }
      class Rehearsal extends Main {}
      """;

  @TempDir static Path folder;

  /** The first start makes the class-data archive, so it runs under the awkward settings. */
  @BeforeAll
  static void install() throws IOException {
    Needs.program("sh");
    for (String made :
        List.of("bin", "lib", "tools", "share/man/man1", "share/bash-completion/completions")) {
      Files.createDirectories(folder.resolve("archive/" + made));
      Files.createDirectories(folder.resolve("decoy/archive/" + made));
    }
    Path archive = folder.resolve("archive");
    Files.copy(
        Path.of("src/dist/bin/kpc"),
        archive.resolve("bin/kpc"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(Path.of("tools/install"), archive.resolve("tools/install"));
    Files.createFile(archive.resolve("share/man/man1/kpc.1"));
    Files.createFile(archive.resolve("share/bash-completion/completions/kpc"));
    Path classes = folder.resolve("classes");
    tool(
        "javac",
        "-proc:none",
        "-d",
        "" + classes,
        "" + Files.writeString(folder.resolve("Main.java"), PROGRAM));
    tool("jar", "cf", "" + archive.resolve("lib/kpc.jar"), "-C", "" + classes, ".");
    shell("CDPATH=decoy JAVA_TOOL_OPTIONS=-XX:+UseParallelGC sh archive/tools/install prefix").ok();
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static Outcome shell(String command) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    shell.environment().keySet().retainAll(List.of("PATH"));
    shell.environment().put("HOME", folder.toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Processes.run(shell);
  }

  @ParameterizedTest
  @CsvSource({
    "KPC_JAVA_OPTS=-Xmx64m, MarkSweepCompact",
    "KPC_JAVA_OPTS=-XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC, PS",
    "JDK_JAVA_OPTIONS=-XX:+UseG1GC, G1",
    "_JAVA_OPTIONS=-XX:+UseParallelGC, PS",
    "echo -XX:+UseParallelGC >options; KPC_JAVA_OPTS=@options, PS"
  })
  void theUsersCollectorReplacesTheSerialOne(String setting, String collector) {
    assertThat(shell(setting + " prefix/bin/kpc").ok()).contains(collector);
  }

  @Test
  void theUsersCollectorDoesNotSpoilTheClassArchive() {
    assertThat(shell("KPC_JAVA_OPTS=-Xlog:class+load prefix/bin/kpc").ok())
        .contains("kpc.cli.Main source: shared objects");
  }

  @ParameterizedTest
  @CsvSource({
    "solve, '', 0 .*command line",
    "serve, '', .*default",
    "solve, -XX:ArchiveRelocationMode=1, 1 .*command line"
  })
  void onlyTheServerOrTheUserMovesTheArchive(String command, String option, String mode) {
    String options = "-XX:+UnlockDiagnosticVMOptions -XX:+PrintFlagsFinal " + option;
    String flags = shell("KPC_JAVA_OPTS='" + options + "' prefix/bin/kpc " + command).ok();
    assertThat(flags).containsPattern("ArchiveRelocationMode += " + mode);
  }

  @Test
  void aRelativeLibraryIsNotSoughtOnCdpath() {
    assertThat(shell("CDPATH=decoy KPC_LIB=archive/lib prefix/bin/kpc .").ok()).endsWith("found\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "LANG=xx_XX.UTF-8",
        "LANG=xx_XX",
        "LC_ALL=xx_XX.ISO-8859-1",
        "LANG=xx_XX.UTF-8@euro",
        "LANG=C.UTF-8 LC_TIME=xx_XX"
      })
  void namesBeyondAsciiAreFoundInALocaleThatIsNotInstalled(String locale) {
    String name = "\"$(printf 'caf\\303\\251.kp')\"";
    assertThat(
            shell("touch " + name + "; " + locale + " prefix/bin/kpc " + name + "; rm " + name)
                .ok())
        .endsWith("found\n");
  }
}
