package kpc.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import kpc.web.Playground;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code kpc serve}. */
@Command(
    name = "serve",
    mixinStandardHelpOptions = true,
    description = "Starts the playground, for a browser on this machine. Ctrl-C ends it.",
    footerHeading = "%nExample:%n",
    footer = "  kpc serve --port 9000")
final class ServeCommand implements Action {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1; 0 takes any that is free. Default: ${DEFAULT-VALUE}.")
  int port = 8577;

  @Override
  public int run(Terminal terminal) throws IOException {
    if (port < 0 || port > 65535) {
      throw new UsageException("--port must be from 0 to 65535");
    }
    CompletableFuture<Integer> ended = new CompletableFuture<>();
    try (Playground playground = Playground.start(port, terminal.err())) {
      Interrupts.handle(terminal, () -> ended.complete(Exit.DONE));
      terminal.print(playground.address() + "\n");
      terminal.notes(List.of("open that address in a browser; Ctrl-C ends the playground"));
      return ended.join();
    }
  }
}
