package kpc.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import kpc.format.report.Answers;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Solvers;
import kpc.pipeline.question.Inquiry;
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
      "For an infeasible model, it quotes statements that cannot hold together.",
      "Ctrl-C ends the search with the best answer so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc solve model.kp",
      "  kpc solve model.kp --to mkp --solver cbc --time-limit 60 -o chosen.csv",
      "  kpc solve model.kp --top 5",
      "  kpc solve model.kp --sweep budget=100..200:10 -o curve.svg"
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
      description =
          "Seconds that presolve and the solver may take, for all answers together. Default: no limit.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads for the solver. Default: all cores for auto, native and cpsat, else 1.")
  @Nullable Integer threads;

  @Mixin QuestionOptions question = new QuestionOptions();
  @Mixin RouteOptions route = new RouteOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (threads != null && (threads < 1 || threads > 1024)) {
      throw new UsageException("--threads must be from 1 to 1024");
    }
    report.checkOutput();
    if (question.isAsked()) {
      return ask(question.read(file, model, report.output, terminal), terminal);
    }
    Compiled start = model.read(file, report.output, terminal);
    Optional<Outcome> outcome = AttendedSolve.run(route, true, start, solver, startRun(), terminal);
    return outcome.isEmpty()
        ? Exit.NO_ANSWER
        : report.report(outcome.get().result(), start.spec(), terminal);
  }

  private int ask(Function<Inquiry, Answers> asked, Terminal terminal) throws IOException {
    Optional<Answers> answers = AttendedSolve.ask(asked, route, solver, startRun(), terminal);
    return answers.isEmpty() ? Exit.NO_ANSWER : report.report(answers.get(), terminal);
  }

  private Run startRun() {
    return new Run(timeLimit, threads == null ? 0 : threads);
  }
}
