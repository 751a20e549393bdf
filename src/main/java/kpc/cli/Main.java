package kpc.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import kpc.model.Diagnostic;
import kpc.model.KpcException;

/** The entry point: runs a command, and turns whatever goes wrong into a message and a code. */
public final class Main {
  private Main() {}

  /** Runs kpc and exits. */
  public static void main(String[] args) {
    int code = run(args, Terminal.system());
    // From Java 21 on, System.exit first searches every jar for a logger. Returning does not.
    if (code != Exit.DONE || anotherThreadMayRunOn()) {
      System.exit(code);
    }
  }

  private static boolean anotherThreadMayRunOn() {
    Thread[] threads = new Thread[Thread.activeCount() + 1];
    int count = Thread.enumerate(threads);
    boolean found = count == threads.length;
    for (int i = 0; i < count; i++) {
      found |= !threads[i].isDaemon() && !threads[i].equals(Thread.currentThread());
    }
    return found;
  }

  /** Runs kpc and returns its exit code. */
  public static int run(String[] args, Terminal terminal) {
    PrintStream err = terminal.err();
    try {
      Action plain = PlainCommands.parse(args);
      return (plain != null ? plain : Commands.parse(args)).run(terminal);
    } catch (KpcException e) {
      err.println(e.getMessage());
      return Exit.BAD_INPUT;
    } catch (UsageException e) {
      err.println(
          Diagnostic.of(String.valueOf(e.getMessage()))
              .withHint("see '" + Commands.helpFor(args) + "'"));
      return Exit.BAD_USAGE;
    } catch (InvalidPathException e) {
      err.println(Diagnostic.of("'" + e.getInput() + "' is not a possible file name here"));
      return Exit.BAD_INPUT;
    } catch (StandardOutput.Closed e) {
      return Exit.DONE;
    } catch (AccessDeniedException e) {
      err.println(Diagnostic.of("cannot write '" + e.getFile() + "': permission denied"));
      return Exit.BAD_INPUT;
    } catch (FileSystemException e) {
      String why = Objects.requireNonNullElse(e.getReason(), "it is missing, or in the way");
      err.println(Diagnostic.of("cannot use '" + e.getFile() + "': " + why));
      return Exit.BAD_INPUT;
    } catch (IOException e) {
      err.println(
          Diagnostic.of("cannot write the output: " + e.getMessage())
              .withHint("if the disk is full, free some space"));
      return Exit.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      err.println(
          Diagnostic.of("out of memory at " + (Runtime.getRuntime().maxMemory() >> 20) + " MB")
              .withHint("allow more, as in KPC_JAVA_OPTS=-Xmx8g, or use a machine that has more"));
      return Exit.BAD_INPUT;
    } catch (RuntimeException | Error e) {
      err.println(
          Diagnostic.of("a bug in kpc: " + e)
              .withHint("please report it with the input; KPC_DEBUG=1 shows where it happened"));
      if (System.getenv("KPC_DEBUG") != null) {
        e.printStackTrace(err);
      }
      return Exit.BUG;
    }
  }
}
