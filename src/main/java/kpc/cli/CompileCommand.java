package kpc.cli;

import java.io.IOException;
import kpc.format.ModelWriter;
import kpc.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kpc FILE}: read, transform, write. */
@Command(
    name = "kpc",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    customSynopsis = {
      "kpc FILE [--to KIND] [--emit FORMAT] [-o OUT] [OPTIONS]",
      "       kpc COMMAND ..."
    },
    description =
        "Compiles a knapsack problem to any formulation of its family, for any MIP solver.%n",
    commandListHeading = "%nCommands (each has its own --help):%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:bad or refused input",
      "2:bad usage",
      "3:proven infeasible",
      "4:no answer: a limit, or a solver failed",
      "70:a bug in kpc"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc model.kp --to mmkp --emit lp",
      "  kpc mknapcb1.txt --instance 3 --to mmkp -o third.mps",
      "  kpc solve model.kp -D budget=150"
    })
final class CompileCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The model, perhaps gzipped; - for standard input.")
  @Nullable String file;

  @Mixin RouteOptions route = new RouteOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (file == null) {
      throw new UsageException("name a model file, or - for standard input");
    }
    ModelWriter writer = output.writer();
    Problem problem = model.read(file, output.file(), terminal);
    output.write(writer, route.take(problem, false, terminal), output.file(), terminal);
    return Exit.DONE;
  }
}
