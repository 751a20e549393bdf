package kpc.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kpc.doc.Markup;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Solvers;
import kpc.pipeline.Verdict;
import kpc.solve.Run;
import kpc.teach.Explanation;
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
    Compiled start = model.read(file, page.file(), terminal);

    if (!solve) {
      write(route.pipeline(false, terminal::notes).compile(start), Optional.empty(), terminal);
      return Exit.DONE;
    }
    Optional<Outcome> outcome =
        AttendedSolve.run(
            route, false, start, Solvers.named(Solvers.DEFAULT), new Run(timeLimit, 0), terminal);
    if (outcome.isEmpty()) {
      return Exit.NO_ANSWER;
    }
    Verdict verdict = outcome.get().verdict();
    Explanation.Solved solved =
        new Explanation.Solved(outcome.get().result(), verdict.ofTarget(), verdict.solution());
    write(outcome.get().compiled(), Optional.of(solved), terminal);
    return Exit.of(verdict.status());
  }

  private void write(Compiled compiled, Optional<Explanation.Solved> solved, Terminal terminal)
      throws IOException {
    Markup markup = page.format(emit, List.of(Markup.values()), Markup::extension);
    page.write(
        Explanation.of(compiled.lowered(), compiled.route(), solved), markup, fragment, terminal);
  }
}
