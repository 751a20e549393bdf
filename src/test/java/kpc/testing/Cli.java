package kpc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kpc.cli.Main;
import kpc.cli.Terminal;

/** Runs kpc's command line. Arguments may be any objects, such as paths and kinds. */
public final class Cli {
  private Cli() {}

  /** Runs kpc within this JVM. */
  public static Outcome kpc(Object... arguments) {
    return piped("", arguments);
  }

  /** Runs kpc within this JVM, with a text on its standard input. */
  public static Outcome piped(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false);
    int code =
        Main.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new), terminal);
    return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the command that runs kpc in a JVM of its own, for signals, pipes and heap limits. */
  public static List<String> command(List<String> jvmOptions, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path")));
    // As in the launcher, so that newer JVMs do not warn about OR-Tools.
    command.addAll(
        List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "--enable-native-access=ALL-UNNAMED",
            "--sun-misc-unsafe-memory-access=allow"));
    command.addAll(jvmOptions);
    command.add(Main.class.getName());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }
}
