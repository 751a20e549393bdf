package kpc.solve.external.solution;

import java.nio.file.Path;
import java.util.List;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.solve.Answer;
import kpc.text.Input;
import kpc.text.Source;

/** Reads any solver's solution file, recognised by its content. */
public final class SolutionFiles {
  /** The usual cure for a file that does not fit the model. */
  public static final String SAME_ROUTE =
      "lift with the same model, --to, --via, --presolve, -e and -D that the solver's file was compiled with";

  private static final int HEAD = 4096;

  private static final List<SolutionReader> ALL =
      List.of(
          new CplexSolution(),
          new CbcSolution(),
          new GlpkRawSolution(),
          new GlpkReportSolution(),
          new HighsSolution(),
          new ScipSolution(),
          new LpSolveSolution(),
          new GurobiSolution(),
          new VectorSolution());

  private SolutionFiles() {}

  /** Reads a file on disk. */
  public static Answer read(Path file, Model model) {
    return read(Input.of(file).text(), model);
  }

  /** Reads what a file says about a model, or throws if it cannot be about that model. */
  public static Answer read(Source source, Model model) {
    String head = source.text(0, Math.min(HEAD, source.bytes().length)).stripLeading();
    for (SolutionReader reader : ALL) {
      if (reader.resembles(head)) {
        Assignment assignment = new Assignment(model);
        reader.read(new Lines(source), assignment);
        return assignment.answer();
      }
    }
    throw new KpcException(
        "'" + source.name() + "' is " + (head.isEmpty() ? "empty" : "not a solution file"),
        "kpc reads those of CBC, GLPK, HiGHS, SCIP, lp_solve, Gurobi and CPLEX, and vectors of 0 and 1");
  }
}
