package kpc.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Solvers;
import kpc.solve.Run;
import kpc.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kpc solve FILE}. */
@Command(
    name = "solve",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Solves a model and reports the chosen items, checked exactly.",
      "Ctrl-C ends the search with the best answer so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc solve model.kp",
      "  kpc solve model.kp --to mkp --solver cbc --time-limit 60 -o chosen.csv"
    })
final class SolveCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The model; - for standard input.")
  String file = "";

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "auto (the default) chooses between native, kpc's own, and cpsat, which is embedded. cbc, highs, glpk and scip run from the PATH.")
  Solver solver = Solvers.named(Solvers.DEFAULT);

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds that presolve and the solver may take. Default: no limit.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads for the solver. Default: all cores for auto, native and cpsat, else 1.")
  @Nullable Integer threads;

  @Mixin RouteOptions route = new RouteOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (threads != null && (threads < 1 || threads > 1024)) {
      throw new UsageException("--threads must be from 1 to 1024");
    }
    report.checkOutput();
    Compiled start = model.read(file, report.output, terminal);
    Run run = new Run(timeLimit, threads == null ? 0 : threads);
    Optional<Outcome> outcome = AttendedSolve.run(route, true, start, solver, run, terminal);
    return outcome.isEmpty()
        ? Exit.NO_ANSWER
        : report.report(outcome.get().result(), start.spec(), terminal);
  }
}
