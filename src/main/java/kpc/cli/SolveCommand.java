package kpc.cli;

import java.io.IOException;
import java.time.Duration;
import kpc.model.KpcException;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.pipeline.Judge;
import kpc.pipeline.Solvers;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.transform.Route;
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
      description = "cpsat (embedded; the default), or cbc, highs, glpk or scip from the PATH.")
  Solver solver = Solvers.named(Solvers.DEFAULT);

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds that the solver may take. Default: no limit.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for the solver. Default: all cores for cpsat, else 1.")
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
    Problem problem = model.read(file, report.output, terminal);
    Route taken = route.take(problem, true, terminal);
    Run run = new Run(timeLimit, threads == null ? 0 : threads);
    // With nothing to search there is nothing to interrupt, and the handler is slow to set up.
    if (taken.target().size() > 0) {
      Interrupts.handle(terminal, run::stop);
    }
    Result result;
    try (ProgressLine progress = new ProgressLine(run, terminal)) {
      progress.start();
      result = new Judge(problem, taken.target(), taken::lift).solve(solver, run, taken.known());
    } catch (KpcException missingSolver) {
      terminal.err().println(missingSolver.getMessage());
      return Exit.NO_ANSWER;
    }
    return report.report(result, problem, terminal);
  }
}
