package kpc.solve.external;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** COIN-OR's CBC. */
public final class Cbc extends ExternalSolver {
  @Override
  public String name() {
    return "cbc";
  }

  @Override
  Dialect dialect() {
    return new Dialect(
        "cbc",
        "install it with 'apt install coinor-cbc' or 'brew install cbc'",
        List.of("quit"),
        "Version: (\\S+)|\\bCBC v([0-9][^\\s,]*)|\\bCBC (devel)\\b",
        "Integer solution of " + NUMBER + "|" + NUMBER + " best solution",
        "on tree, .* best possible "
            + NUMBER
            + "|^Lower bound: +"
            + NUMBER
            + "|^Cbc0013I .* to "
            + NUMBER);
  }

  @Override
  List<String> arguments(Optional<Duration> limit, int threads, Path folder) {
    List<String> arguments = new ArrayList<>(List.of(MODEL, "timeMode", "elapsed"));
    limit.ifPresent(time -> arguments.addAll(List.of("sec", seconds(time))));
    if (threads > 1) {
      arguments.addAll(List.of("threads", Integer.toString(threads)));
    }
    arguments.addAll(List.of("ratio", "0", "allow", "0", "solve", "solu", SOLUTION));
    return arguments;
  }
}
