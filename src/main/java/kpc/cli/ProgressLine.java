package kpc.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import kpc.pipeline.Compiled;
import kpc.solve.Run;

/** On a terminal, one line that shows a long solve's time, incumbent and bound. */
final class ProgressLine implements AutoCloseable {
  private static final String ERASE = "\r\033[K";

  private final Run run;
  private final Compiled start;
  private final Terminal terminal;
  private boolean shown;
  private boolean closed;

  ProgressLine(Run run, Compiled start, Terminal terminal) {
    this.start = start;
    this.run = run;
    this.terminal = terminal;
  }

  void start() {
    if (terminal.errIsTerminal()) {
      Thread thread = new Thread(this::follow);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private synchronized void follow() {
    try {
      while (!closed) {
        wait(shown ? 250 : 1000);
        if (!closed) {
          terminal
              .err()
              .print(
                  ERASE
                      + run.elapsed().toSeconds()
                      + " s   best "
                      + shown(run.incumbent())
                      + "   bound "
                      + shown(run.bound())
                      + (run.isStopped() ? "   stopping" : "   Ctrl-C stops"));
          shown = true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String shown(Optional<BigDecimal> value) {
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
