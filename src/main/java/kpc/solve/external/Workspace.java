package kpc.solve.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import kpc.solve.Run;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** A temporary folder and a process in it, neither of which outlives the JVM. */
final class Workspace implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  /** How long an interrupted solver gets to write its best solution. */
  private static final Duration WIND_DOWN = Duration.ofSeconds(10);

  private final Path folder = Files.createTempDirectory("kpc-");
  private final Thread hook = new Thread(this::discard);
  private volatile @Nullable Process process;
  private volatile String lastLine = "";

  Workspace() throws IOException {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  Path folder() {
    return folder;
  }

  /** Runs a command to its end, or until it is stopped or overdue, and says how it ended. */
  String run(List<String> command, Consumer<String> log, Run run, Optional<Duration> patience)
      throws IOException {
    Process started =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process = started;
    started.getOutputStream().close();
    Thread reader = new Thread(() -> follow(started, log));
    reader.setDaemon(true);
    reader.start();
    long begun = System.nanoTime();
    try {
      while (!started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        Duration spent = Duration.ofNanos(System.nanoTime() - begun);
        if (run.isStopped() || patience.filter(most -> spent.compareTo(most) > 0).isPresent()) {
          interrupt(started);
          if (!started.waitFor(WIND_DOWN.toMillis(), TimeUnit.MILLISECONDS)) {
            return "it did not end, and was killed";
          }
        }
      }
      reader.join(WIND_DOWN.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "it was interrupted";
    }
    return "it ended with code "
        + started.exitValue()
        + (lastLine.isEmpty() ? "" : " after '" + lastLine + "'");
  }

  private void follow(Process running, Consumer<String> log) {
    try (BufferedReader lines = running.inputReader(ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.accept(line);
        lastLine = line.isBlank() ? lastLine : line.strip();
      }
    } catch (IOException e) {
      lastLine = String.valueOf(e.getMessage());
    }
  }

  /** CBC and SCIP answer SIGINT with their best solution, and Java can send only SIGTERM. */
  private static void interrupt(Process running) throws IOException, InterruptedException {
    Optional<Path> kill = Executables.find("kill");
    if (kill.isPresent()) {
      new ProcessBuilder(kill.get().toString(), "-INT", Long.toString(running.pid()))
          .start()
          .waitFor();
    } else if (!running.waitFor(2, TimeUnit.SECONDS)) {
      // A terminal sends Ctrl-C to the solver too, which is what the wait was for.
      running.destroy();
    }
  }

  private void discard() {
    Process running = process;
    if (running != null && running.isAlive()) {
      running.descendants().forEach(ProcessHandle::destroyForcibly);
      running.destroyForcibly().onExit().join();
    }
    FileUtils.deleteQuietly(folder.toFile());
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
