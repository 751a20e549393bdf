package kpc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import kpc.format.ModelFile;
import kpc.format.WriteOptions;
import kpc.format.catalog.Readers;
import kpc.format.catalog.Writers;
import kpc.lang.Additions;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.pipeline.Judge;
import kpc.pipeline.Solvers;
import kpc.presolve.Presolve;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.external.solution.SolutionFiles;
import kpc.text.Input;
import kpc.text.OutputFile;
import kpc.transform.Planner;
import kpc.transform.Route;
import org.jspecify.annotations.Nullable;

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
  private final Problem problem;
  private final Route route;
  private final List<String> readingNotes;

  private Kpc(Problem problem, Route route, List<String> readingNotes) {
    this.readingNotes = readingNotes;
    this.problem = problem;
    this.route = route;
  }

  /** Starts from a problem, such as one from {@link Problem#builder()}. */
  public static Kpc of(Problem problem) {
    return new Kpc(problem, Route.at(problem.model()), List.of());
  }

  /** Starts from a model. */
  public static Kpc of(Model model) {
    return of(Problem.of(model));
  }

  /** Reads a file that holds one problem, in any format that kpc recognises. */
  public static Kpc read(Path file) {
    return picked(Readers.read(file), null);
  }

  /** Reads one problem, such as "3" or "11.4", from a file of several. */
  public static Kpc read(Path file, String instance) {
    return picked(Readers.read(file), instance);
  }

  /** Reads a problem from text in any format that kpc recognises. It may not name files. */
  public static Kpc parse(String text) {
    return picked(Readers.read(Input.of("<text>", text), null, Additions.NONE), null);
  }

  private static Kpc picked(ModelFile file, @Nullable String instance) {
    Problem problem = file.pick(instance).problem();
    return new Kpc(problem, Route.at(problem.model()), file.notes());
  }

  /** Removes what provably cannot matter, keeping the kind and at least one optimal solution. */
  public Kpc presolve() {
    return new Kpc(problem, Presolve.extend(route), readingNotes);
  }

  /** Transforms the model to another formulation, by the cheapest chain of rules. */
  public Kpc to(Kind kind) {
    return new Kpc(problem, Planner.plan(route, List.of(), kind), readingNotes);
  }

  /** Returns the problem as it was given. */
  public Problem problem() {
    return problem;
  }

  /** Returns what a user should be told so far, such as that a table's total was left out. */
  public List<String> notes() {
    return Stream.concat(readingNotes.stream(), route.notes().stream()).toList();
  }

  /** Returns the model after the steps so far. */
  public Model model() {
    return route.target();
  }

  /**
   * Writes the model in the format of the file's ending, or else as LP, whole or not at all.
   *
   * @return what to know about the file, such as a constant that the format cannot hold
   */
  public List<String> write(Path file) {
    return OutputFile.write(file, out -> write(Writers.forFile(file).name(), out));
  }

  /**
   * Writes the model in a format such as "lp", "mps" or "kp", and leaves the stream open.
   *
   * @return what to know about the file, such as a constant that the format cannot hold
   */
  public List<String> write(String format, OutputStream out) throws IOException {
    return Writers.named(format).write(model(), WriteOptions.along(route.summary()), out);
  }

  /** Solves the model with the embedded CP-SAT, which needs OR-Tools on the class path. */
  public Result solve() {
    return judge().solve(Solvers.named(Solvers.DEFAULT), new Run(null, 0), route.known());
  }

  /** Solves the model within a time limit, with "cpsat", "cbc", "highs", "glpk" or "scip". */
  public Result solve(String solver, Duration timeLimit) {
    return judge().solve(Solvers.named(solver), new Run(timeLimit, 0), route.known());
  }

  /** Checks a solver's solution file for {@link #model()}, and reports it in the user's items. */
  public Result lift(Path solutionFile) {
    return judge().check(SolutionFiles.read(Input.of(solutionFile).text(), model()));
  }

  /** Checks a solution of {@link #model()}, such as a heuristic's, and reports it likewise. */
  public Result lift(Solution solution) {
    return judge().check(Answer.with(Status.FEASIBLE, solution));
  }

  private Judge judge() {
    return new Judge(problem, model(), route::lift);
  }
}
