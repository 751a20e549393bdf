package kpc.cli;

import java.io.IOException;

/** A command, once picocli has filled in its options. */
interface Action {
  /** Does the work, and returns the exit code. Refused input is a {@link KpcException}. */
  int run(Terminal terminal) throws IOException;
}
