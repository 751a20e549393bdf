package kpc.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import kpc.pipeline.Compiled;
import kpc.pipeline.question.Inquiry;
import kpc.solve.Run;
import kpc.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * On a terminal, one line that shows a long solve's time, incumbent and bound, or a question's
 * progress.
 */
final class ProgressLine implements AutoCloseable {
  private static final String ERASE = "\r\033[K";

  private final Run run;
  private final @Nullable Compiled start;
  private final Terminal terminal;
  private @Nullable Inquiry inquiry;
  private boolean shown;
  private boolean closed;

  ProgressLine(Run run, @Nullable Compiled start, Terminal terminal) {
    this.start = start;
    this.run = run;
    this.terminal = terminal;
  }

  /** From now on, shows how far a question has come. */
  synchronized void follow(Inquiry asked) {
    inquiry = asked;
  }

  void start() {
    if (terminal.errIsTerminal()) {
      Thread thread = new Thread(this::refresh);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private synchronized void refresh() {
    try {
      while (!closed) {
        wait(shown ? 250 : 1000);
        if (!closed) {
          terminal
              .err()
              .print(
                  ERASE
                      + run.elapsed().toSeconds()
                      + " s   "
                      + state()
                      + (run.isStopped() ? "   stopping" : "   Ctrl-C stops"));
          shown = true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String state() {
    if (inquiry != null) {
      return Printable.of(inquiry.progress());
    }
    return start == null
        ? ""
        : "best " + shown(run.incumbent(), start) + "   bound " + shown(run.bound(), start);
  }

  private static String shown(Optional<BigDecimal> value, Compiled start) {
    return value
        .map(start::firstObjective)
        .map(number -> number.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString())
        .orElse("-");
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    if (shown) {
      terminal.err().print(ERASE);
    }
  }
}
