package kpc.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Makes Ctrl-C a request to finish, and a second one an order to exit.
 *
 * <p>A shutdown hook could not choose the exit code. The JDK's only other means is sun.misc.Signal,
 * reached by reflection because the compiler's warning about it cannot be switched off.
 */
final class Interrupts implements AutoCloseable {
  private static final int INTERRUPTED = 130;

  /** Setting the handler up takes longer than presolve needs to settle most models. */
  private static final long DELAY_MILLIS = 200;

  private final Terminal terminal;
  private final Runnable finish;
  private boolean done;

  private Interrupts(Terminal terminal, Runnable finish) {
    this.terminal = terminal;
    this.finish = finish;
  }

  /** Handles Ctrl-C from now on. */
  static void handle(Terminal terminal, Runnable finish) {
    new Interrupts(terminal, finish).handleNow();
  }

  /** Handles Ctrl-C from a moment from now, unless the work has been closed by then. */
  static Interrupts soon(Terminal terminal, Runnable finish) {
    Interrupts interrupts = new Interrupts(terminal, finish);
    if (terminal.isProcess()) {
      Thread timer = new Thread(interrupts::handleAfterDelay);
      timer.setDaemon(true);
      timer.start();
    }
    return interrupts;
  }

  private void handleAfterDelay() {
    try {
      Thread.sleep(DELAY_MILLIS);
      handleNow();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    done = true;
  }

  synchronized void handleNow() {
    if (done || !terminal.isProcess()) {
      return;
    }
    done = true;
    AtomicBoolean asked = new AtomicBoolean();
    Runnable action =
        () -> {
          if (asked.getAndSet(true)) {
            System.exit(INTERRUPTED);
          }
          finish.run();
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              Interrupts.class.getClassLoader(),
              new Class<?>[] {handlerType},
              (proxy, method, arguments) -> {
                action.run();
                return null;
              });
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException e) {
      terminal.notes(List.of("on this JVM, Ctrl-C ends kpc without a report"));
    }
  }
}
