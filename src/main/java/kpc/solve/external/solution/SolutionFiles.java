package kpc.solve.external.solution;

import java.nio.file.Path;
import java.util.List;
import kpc.format.FileVariables;
import kpc.lower.Lowered;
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
          new GurobiJsonSolution(),
          new CbcSolution(),
          new GlpkRawSolution(),
          new GlpkReportSolution(),
          new HighsSolution(),
          new HighsTableSolution(),
          new HighsOldSolution(),
          new ScipSolution(),
          new LpSolveSolution(),
          new GurobiSolution(),
          new VectorSolution());

  private SolutionFiles() {}

  /** Reads the file of a solver that kpc has run on a model, with no gap allowed. */
  public static Answer read(Path file, Model model) {
    Source source = Input.of(file).text();
    return assigned(readerOf(source), source, new CompiledColumns(model, false)).answer();
  }

  /**
   * Reads a file that a user brings for a model that kpc compiled.
   *
   * @throws KpcException if it cannot be about that model
   */
  public static Answer read(Source source, Model model) {
    return assigned(readerOf(source), source, new CompiledColumns(model, false)).answerWithinGap();
  }

  /**
   * Reads a file that a user brings for an LP or MPS file of their own, by that file's names. If
   * they do not fit, it may be for the same model as kpc writes it; but a name such as x2 is never
   * taken for a position if that would give one of the user's own names another meaning.
   *
   * @throws KpcException if it cannot be about the problem's model
   */
  public static Answer read(Source source, Lowered lowered, FileVariables variables) {
    SolutionReader reader = readerOf(source);
    OwnColumns own = new OwnColumns(lowered, variables);
    FileColumns compiled =
        new CompiledColumns(lowered.problem().model(), own.clashesWithCompiled());
    // A bare vector names nothing, and is for the model's items wherever those are the file's own.
    List<FileColumns> choices =
        reader instanceof VectorSolution && lowered.keepsItems()
            ? List.of(compiled, own)
            : List.of(own, compiled);
    try {
      return assigned(reader, source, choices.get(0)).answerWithinGap();
    } catch (KpcException misfit) {
      try {
        Assignment second = assigned(reader, source, choices.get(1));
        if (choices.get(1) == compiled) {
          second.note(
              "these are not the file's own variables, so they are read as those of the file that kpc compiles from it");
        }
        return second.answerWithinGap();
      } catch (KpcException alsoMisfit) {
        throw misfit;
      }
    }
  }

  private static Assignment assigned(SolutionReader reader, Source source, FileColumns columns) {
    Assignment assignment = new Assignment(columns);
    reader.read(new SolutionLines(source), assignment);
    assignment.complete(source.span(0, 0));
    return assignment;
  }

  private static SolutionReader readerOf(Source source) {
    String head = source.text(0, Math.min(HEAD, source.bytes().length)).stripLeading();
    for (SolutionReader reader : ALL) {
      if (reader.resembles(head)) {
        return reader;
      }
    }
    throw new KpcException(
        "'" + source.name() + "' is " + (head.isEmpty() ? "empty" : "not a solution file"),
        "kpc reads those of CBC, GLPK, HiGHS, SCIP, lp_solve, Gurobi and CPLEX, and vectors of 0 and 1");
  }
}
