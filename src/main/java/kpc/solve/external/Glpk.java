package kpc.solve.external;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** GLPK's glpsol, which has one thread and counts its time in whole seconds. */
public final class Glpk extends ExternalSolver {
  @Override
  public String name() {
    return "glpk";
  }

  @Override
  Dialect dialect() {
    return new Dialect(
        "glpsol",
        "install it with 'apt install glpk-utils' or 'brew install glpk'",
        List.of("--version"),
        "Solver,? v?([0-9.]+)",
        "^\\+ *[0-9]+: (?:mip =|>>>>>) +" + NUMBER,
        "^\\+ *[0-9]+: .* >= +" + NUMBER);
  }

  @Override
  List<String> arguments(Optional<Duration> limit, int threads, Path folder) {
    List<String> arguments =
        new ArrayList<>(List.of("--freemps", MODEL, "--mipgap", "0", "-w", SOLUTION));
    limit.ifPresent(
        time ->
            arguments.addAll(List.of("--tmlim", Long.toString(time.plusMillis(999).toSeconds()))));
    return arguments;
  }
}
