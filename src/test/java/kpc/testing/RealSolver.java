package kpc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs a solver's own program on a file, and reads its objective without any code of kpc's. */
public enum RealSolver {
  CBC("Optimal - objective value (\\S+)"),
  GLPK("(?m)^s mip \\d+ \\d+ o (\\S+)"),
  HIGHS("(?s)Model status\\s+Optimal.*?Objective (\\S+)"),
  SCIP("optimal solution found\\s+objective value: +(\\S+)");

  private final Pattern optimum;

  RealSolver(String optimum) {
    this.optimum = Pattern.compile(optimum);
  }

  /** Solves an LP or MPS file, perhaps within so many seconds, and returns the solution file. */
  public Path solve(Path model, int seconds) throws IOException {
    Path folder = model.getParent();
    String in = model.getFileName().toString();
    String out = in + "." + this + ".sol";
    Files.deleteIfExists(folder.resolve(out));
    Outcome run =
        switch (this) {
          case CBC -> Processes.run(folder, "cbc", in, "sec", seconds, "solve", "solu", out);
          case GLPK ->
              Processes.run(
                  folder,
                  "glpsol",
                  in.endsWith(".lp") ? "--lp" : "--freemps",
                  in,
                  "--tmlim",
                  seconds,
                  "-w",
                  out);
          case HIGHS ->
              Processes.run(folder, "highs", in, "--time_limit", seconds, "--solution_file", out);
          case SCIP ->
              Processes.run(
                  folder,
                  "scip",
                  "-c",
                  "set limits time "
                      + seconds
                      + " read "
                      + in
                      + " optimize write solution "
                      + out
                      + " quit");
        };
    assertThat(folder.resolve(out)).as("%s", run).exists();
    return folder.resolve(out);
  }

  /** Returns the optimum in a solution file, or nothing if it states none. */
  public Optional<Double> optimum(Path solution) throws IOException {
    return optimum
        .matcher(Files.readString(solution))
        .results()
        .findFirst()
        .map(found -> Double.valueOf(found.group(1)));
  }

  /** Returns the name that {@code --solver} takes, or skips the test if it is not installed. */
  public String option() {
    String name = name().toLowerCase(Locale.ROOT);
    Needs.program(this == GLPK ? "glpsol" : name);
    return name;
  }
}
