package kpc.solve.external;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** SCIP, whose search has one thread; only its LP solver can use more. */
public final class Scip extends ExternalSolver {
  @Override
  public String name() {
    return "scip";
  }

  @Override
  Dialect dialect() {
    return new Dialect(
        "scip",
        "install it with 'brew install scip' or from scipopt.org",
        List.of("--version"),
        "SCIP version ([0-9.]+)",
        "\\| *[-+]?[0-9]\\.[0-9]+e[-+][0-9]+ *\\| *([-+]?[0-9]\\.[0-9]+e[-+][0-9]+)",
        "\\| *([-+]?[0-9]\\.[0-9]+e[-+][0-9]+) *\\||^Dual Bound +: " + NUMBER);
  }

  @Override
  List<String> arguments(Optional<Duration> limit, int threads, Path folder) {
    String time = limit.map(most -> "set limits time " + seconds(most) + " ").orElse("");
    return List.of(
        "-c",
        time
            + "set limits gap 0 set numerics feastol 1e-9 set lp advanced threads "
            + Math.min(64, Math.max(1, threads))
            + " read "
            + MODEL
            + " optimize write solution "
            + SOLUTION
            + " quit");
  }
}
