package kpc.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import kpc.doc.Markup;
import kpc.model.KpcException;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.pipeline.Judge;
import kpc.pipeline.Solvers;
import kpc.solve.Run;
import kpc.teach.Explanation;
import kpc.transform.Route;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kpc explain FILE}. */
@Command(
    name = "explain",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Shows a model's route step by step, with the data before and after each rule.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc explain model.kp --to gubmkp --solve",
      "  kpc explain model.kp --presolve",
      "  kpc explain model.kp --to mkp -o steps.html"
    })
final class ExplainCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The model; - for standard input.")
  String file = "";

  @Mixin RouteOptions route = new RouteOptions();

  @Option(names = "--solve", description = "Show one optimal solution in every formulation.")
  boolean solve;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds that --solve may take. Default: no limit.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--emit",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: by OUT's ending, else text.")
  @Nullable Markup emit;

  @Option(names = "--fragment", description = "Write the body alone, with no title or preamble.")
  boolean fragment;

  @Mixin PageOptions page = new PageOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (timeLimit != null && !solve) {
      throw new UsageException("--time-limit needs --solve");
    }
    Problem problem = model.read(file, page.file(), terminal);
    Route taken = route.take(problem, false, terminal);
    Optional<Explanation.Solved> solved;
    try {
      solved = solve ? Optional.of(solved(problem, taken, terminal)) : Optional.empty();
    } catch (KpcException missingSolver) {
      terminal.err().println(missingSolver.getMessage());
      return Exit.NO_ANSWER;
    }
    Markup markup = page.format(emit, List.of(Markup.values()), Markup::extension);
    page.write(Explanation.of(problem, taken, solved), markup, fragment, terminal);
    return solved.map(found -> Exit.of(found.result().status())).orElse(Exit.DONE);
  }

  private Explanation.Solved solved(Problem problem, Route taken, Terminal terminal) {
    Run run = new Run(timeLimit, 0);
    Interrupts.handle(terminal, run::stop);
    // A result names only the user's items; the target's solution is seen as the judge lifts it.
    AtomicReference<Solution> ofTarget = new AtomicReference<>();
    Judge judge =
        new Judge(
            problem,
            taken.target(),
            solution -> {
              ofTarget.set(solution);
              return taken.lift(solution);
            });
    Result result = judge.solve(Solvers.named(Solvers.DEFAULT), run);
    return new Explanation.Solved(result, Optional.ofNullable(ofTarget.get()));
  }
}
