package kpc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs, with no input and a cap on their time. */
public final class Processes {
  private static final long PATIENCE_MINUTES = 10;

  private Processes() {}

  /** Runs a program from the PATH in a folder, or skips the test if there is none. */
  public static Outcome run(Path folder, String program, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(Needs.program(program).toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  /** Runs a command to its end. */
  public static Outcome run(ProcessBuilder command) {
    try {
      return finish(command.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for a process that has been started. */
  public static Outcome finish(Process process) throws IOException {
    process.getOutputStream().close();
    CompletableFuture<String> out = drain(process.getInputStream());
    CompletableFuture<String> err = drain(process.getErrorStream());
    try {
      int code = process.onExit().orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES).join().exitValue();
      return new Outcome(code, out.join(), err.join());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
