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
final class Interrupts {
  private static final int INTERRUPTED = 130;

  private Interrupts() {}

  static void handle(Terminal terminal, Runnable finish) {
    if (!terminal.isProcess()) {
      return;
    }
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
