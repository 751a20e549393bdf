package kpc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import kpc.format.ModelFile;
import kpc.format.ModelWriter;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.pipeline.Compiled;
import kpc.pipeline.OutputFormats;
import kpc.pipeline.Pipeline;
import kpc.pipeline.question.Inquiry;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.text.Input;
import kpc.text.OutputFile;

/**
 * A problem on its way to a solver and back. Immutable: each step returns a new object.
 *
 * <pre>{@code
 * Kpc compiled = Kpc.read(Path.of("plan.kp")).presolve().to(Kind.MMKP);
 * compiled.write(Path.of("plan.lp"));
 * Result result = compiled.lift(Path.of("plan.sol"));   // or compiled.solve()
 * }</pre>
 *
 * <p>Input that is refused throws {@link kpc.model.KpcException}, which carries the diagnostics.
 */
public final class Kpc {
  private final Compiled compiled;
  private final List<String> readingNotes;

  private Kpc(Compiled compiled, List<String> readingNotes) {
    this.compiled = compiled;
    this.readingNotes = readingNotes;
  }

  /** Starts from a problem, such as one from {@link Problem#builder()}. */
  public static Kpc of(Problem problem) {
    return new Kpc(Compiled.of(problem), List.of());
  }

  /** Starts from a model. */
  public static Kpc of(Model model) {
    return of(Problem.of(model));
  }

  /** Reads a file that holds one problem, in any format that kpc recognises. */
  public static Kpc read(Path file) {
    return read(file, ReadSettings.DEFAULT);
  }

  /** Reads one problem, such as "3" or "11.4", from a file of several. */
  public static Kpc read(Path file, String instance) {
    return read(file, ReadSettings.DEFAULT.instance(instance));
  }

  /** Reads a problem from a file, with added statements, params or a named format. */
  public static Kpc read(Path file, ReadSettings settings) {
    return read(Input.of(file), settings);
  }

  private static Kpc read(Input input, ReadSettings settings) {
    ModelFile file = Pipeline.read(input, settings.options());
    return new Kpc(Compiled.of(settings.pick(file)), file.notes());
  }

  /** Reads a problem from text in any format that kpc recognises. It may not name files. */
  public static Kpc parse(String text) {
    return parse(text, ReadSettings.DEFAULT);
  }

  /** Reads a problem from text, with added statements, params or a named format. */
  public static Kpc parse(String text, ReadSettings settings) {
    return read(Input.of("<text>", text), settings);
  }

  /** Removes what provably cannot matter, keeping the kind and at least one optimal solution. */
  public Kpc presolve() {
    return new Kpc(Pipeline.quiet(true, null).compile(compiled), readingNotes);
  }

  /** Transforms the model to another formulation, by the cheapest chain of rules. */
  public Kpc to(Kind kind) {
    return new Kpc(Pipeline.quiet(false, kind).compile(compiled), readingNotes);
  }

  /**
   * Transforms the model as {@link #to} does, but folds its rows into one if no other route leads
   * to the kind. Every kind then reaches {@code KP} and {@code MCKP}. The numbers grow very large,
   * and {@link #notes()} says which solvers can still be trusted with them.
   */
  public Kpc aggregateTo(Kind kind) {
    return new Kpc(Pipeline.quiet(false, kind).aggregating(true).compile(compiled), readingNotes);
  }

  /**
   * Returns the problem over 0/1 items. That is the problem as it was given, unless it needed
   * lowering, as quantities and several knapsacks do.
   */
  public Problem problem() {
    return compiled.problem();
  }

  /** Returns what a user should be told so far, such as that a table's total was left out. */
  public List<String> notes() {
    return Stream.concat(readingNotes.stream(), compiled.route().notes().stream()).toList();
  }

  /** Returns the model after the steps so far. */
  public Model model() {
    return compiled.target();
  }

  /**
   * Writes the model in the format of the file's ending, or else as LP, whole or not at all.
   *
   * @return what to know about the file, such as a constant that the format cannot hold
   */
  public List<String> write(Path file) {
    return write(file, WriteSettings.DEFAULT);
  }

  /** Writes the model to a file likewise, with other settings than the default ones. */
  public List<String> write(Path file, WriteSettings settings) {
    ModelWriter writer = OutputFormats.forFile(file, settings.isFragment());
    return OutputFile.write(file, out -> compiled.write(writer, settings.options(), out));
  }

  /**
   * Writes the model in a format such as "lp", "mps" or "kp", and leaves the stream open.
   *
   * @return what to know about the file, such as a constant that the format cannot hold
   */
  public List<String> write(String format, OutputStream out) throws IOException {
    return write(format, out, WriteSettings.DEFAULT);
  }

  /** Writes the model to a stream likewise, with other settings than the default ones. */
  public List<String> write(String format, OutputStream out, WriteSettings settings)
      throws IOException {
    return compiled.write(
        OutputFormats.named(format, settings.isFragment()), settings.options(), out);
  }

  /**
   * Solves the model with kpc's own search. A model of many sparse rows goes to CP-SAT instead, if
   * OR-Tools is on the class path.
   */
  public Result solve() {
    return solve(SolveSettings.DEFAULT);
  }

  /**
   * Solves the model within a time limit, with "auto", "native", "cpsat", "cbc", "highs", "glpk" or
   * "scip".
   */
  public Result solve(String solver, Duration timeLimit) {
    return solve(SolveSettings.DEFAULT.solver(solver).timeLimit(timeLimit));
  }

  /** Solves the model with a solver, a time limit, threads or a condition for stopping. */
  public Result solve(SolveSettings settings) {
    Solver solver = settings.namedSolver();
    Run run = settings.startRun();
    Result result = Pipeline.DIRECT.solve(compiled, solver, run).result();
    return settings.findsConflict()
        ? new Inquiry(Pipeline.quiet(true, null), solver, run).withConflict(compiled.spec(), result)
        : result;
  }

  /** Checks a solver's solution file for {@link #model()}, and reports it in the user's items. */
  public Result lift(Path solutionFile) {
    return Pipeline.DIRECT.lift(compiled, Input.of(solutionFile));
  }

  /** Checks a solution of {@link #model()}, such as a heuristic's, and reports it likewise. */
  public Result lift(Solution solution) {
    return Pipeline.DIRECT.lift(compiled, solution);
  }
}
