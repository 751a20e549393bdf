package kpc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kpc.model.Result;
import kpc.pipeline.Compiled;
import kpc.text.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kpc lift FILE SOLUTION}. */
@Command(
    name = "lift",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Checks a solver's answer exactly and reports it in your own items.",
      "Give the same --to, --via and --presolve as when compiling."
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  kpc model.kp --to mmkp -o model.lp",
      "  cbc model.lp solve solu model.sol",
      "  kpc lift model.kp model.sol --to mmkp"
    })
final class LiftCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The model that was compiled.")
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description =
          "A solution file of CBC, GLPK, HiGHS, SCIP, lp_solve, Gurobi or CPLEX, or a vector of 0 and 1; - for standard input.")
  String solution = "";

  @Mixin RouteOptions route = new RouteOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (file.equals("-") && solution.equals("-")) {
      throw new UsageException("only one of FILE and SOLUTION can be standard input");
    }
    if (report.output != null) {
      OutputFile.protect(report.output, List.of(Path.of(solution)));
    }
    Compiled start = model.read(file, report.output, terminal);
    Result result =
        route.pipeline(false, terminal::notes).lift(start, ModelOptions.open(solution, terminal));
    return report.report(result, start.spec(), terminal);
  }
}
