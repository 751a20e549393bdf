package kpc.solve.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import kpc.solve.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * A program that kpc runs and watches, with a scratch folder of its own. Neither outlives kpc,
 * however that ends.
 */
public final class ChildProcess implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  /** How long the rest of the output may take once the program has ended. */
  private static final long DRAIN_MILLIS = 10_000;

  private static final Path SHELL = Path.of("/bin/sh");

  /**
   * A JVM that is killed runs no hook, but its pipes close. This script waits for that, and then
   * ends the program with its descendants and removes its folder.
   */
  private static final String GUARD =
      """
      trap '' HUP INT TERM
      PATH=/usr/bin:/bin:$PATH
      end() {
        kill -STOP "$1"
        for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end "$child"; done
        kill -KILL "$1"
      }
      read -r never
      end "$1"
      rm -rf "$2"
      """;

  private final Scratch scratch;
  private final Thread hook = new Thread(this::discard);
  private volatile @Nullable Process process;
  private volatile @Nullable Process guard;
  private @Nullable Thread reader;

  /**
   * Makes the folder, so that the program's input can be put there before it starts.
   *
   * @throws KpcException if the temporary folder cannot be used
   */
  public ChildProcess() {
    scratch = Scratch.create();
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns the folder, which is removed when this is closed. */
  public Scratch scratch() {
    return scratch;
  }

  /** Starts the program, and returns its standard input. Another thread feeds the log its lines. */
  public OutputStream start(ProcessBuilder command, Charset charset, Consumer<String> log)
      throws IOException {
    Process started = command.redirectErrorStream(true).start();
    process = started;
    if (Files.isExecutable(SHELL)) {
      guard = shell(GUARD, Long.toString(started.pid()), scratch.folder().toString());
    }
    reader = new Thread(() -> follow(started, charset, log));
    reader.setDaemon(true);
    reader.start();
    return started.getOutputStream();
  }

  private static void follow(Process running, Charset charset, Consumer<String> log) {
    try (BufferedReader lines = running.inputReader(charset)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.accept(line);
      }
    } catch (IOException expected) {
      // The program has been killed.
    }
  }

  /** Returns the exit code and has logged all output, or returns nothing once it should give up. */
  public OptionalInt await(BooleanSupplier giveUp) throws InterruptedException {
    Process running = Objects.requireNonNull(process);
    while (!running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (giveUp.getAsBoolean()) {
        return OptionalInt.empty();
      }
    }
    Objects.requireNonNull(reader).join(DRAIN_MILLIS);
    return OptionalInt.of(running.exitValue());
  }

  /** CBC and SCIP answer SIGINT with their best solution, and Java can send only SIGTERM. */
  void interrupt() throws IOException, InterruptedException {
    Process running = Objects.requireNonNull(process);
    if (Files.isExecutable(SHELL)) {
      shell("kill -INT $1", Long.toString(running.pid())).waitFor();
    } else if (!running.waitFor(2, TimeUnit.SECONDS)) {
      // A terminal sends Ctrl-C to the program too, which is what the wait was for.
      running.destroy();
    }
  }

  private static Process shell(String script, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(SHELL.toString(), "-c", script, "kpc-guard"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private synchronized void discard() {
    Process running = process;
    if (running != null && running.isAlive()) {
      // Once the program is gone, its descendants can no longer be found.
      List<ProcessHandle> descendants = running.descendants().toList();
      running.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      running.onExit().join();
    }
    Process watching = guard;
    if (watching != null) {
      watching.destroyForcibly().onExit().join();
    }
    scratch.close();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException expected) {
      // The JVM is already ending, and the hook finds nothing left to do.
    }
  }
}
