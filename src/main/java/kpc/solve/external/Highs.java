package kpc.solve.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** HiGHS, which by default calls a gap of 0.01% optimal and lets a row be broken by 1e-6. */
public final class Highs extends ExternalSolver {
  private static final String OPTIONS = "highs.opt";

  @Override
  public String name() {
    return "highs";
  }

  @Override
  Dialect dialect() {
    return new Dialect(
        "highs",
        "install it with 'brew install highs' or from highs.dev",
        List.of("--version"),
        "HiGHS (?:version )?([0-9.]+)",
        "% +\\S+ +" + NUMBER + " .*s$",
        "[0-9]% +" + NUMBER + " .*s$|^ *Dual bound +" + NUMBER);
  }

  @Override
  List<String> arguments(Optional<Duration> limit, int threads, Path folder) throws IOException {
    Files.writeString(
        folder.resolve(OPTIONS),
        "mip_rel_gap=0\nmip_abs_gap=0\nmip_feasibility_tolerance=1e-9\nthreads="
            + Math.max(1, threads)
            + "\n");
    List<String> arguments =
        new ArrayList<>(List.of(MODEL, "--options_file", OPTIONS, "--solution_file", SOLUTION));
    limit.ifPresent(time -> arguments.addAll(List.of("--time_limit", seconds(time))));
    return arguments;
  }
}
