package kpc.pipeline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kpc.format.FileVariables;
import kpc.format.ModelFile;
import kpc.format.ReadOptions;
import kpc.format.catalog.Readers;
import kpc.model.Kind;
import kpc.model.Objective;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.presolve.Presolve;
import kpc.presolve.Presolved;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.external.solution.SolutionFiles;
import kpc.spec.Selection;
import kpc.text.Input;
import kpc.transform.Planner;
import kpc.transform.Route;
import org.jspecify.annotations.Nullable;

/**
 * The stages in their order: read, lower, presolve, plan, then write, solve or lift, then check.
 * The commands, the playground, the bench and {@code Kpc} all run this class, and nothing else
 * calls a stage. {@link #solve} shows all that follows lowering.
 *
 * @param presolves whether presolve runs before the rules
 * @param via kinds that the route must pass, in order
 * @param to the kind to end at, or null to end at the one that the model has
 * @param aggregates whether rows may be folded into one, where a kind is out of reach otherwise
 * @param notes takes what a user should be told on the way, as soon as it is known
 */
public record Pipeline(
    boolean presolves,
    List<Kind> via,
    @Nullable Kind to,
    boolean aggregates,
    Consumer<List<String>> notes) {
  /** Leaves the model as it is. */
  public static final Pipeline DIRECT = quiet(false, null);

  /** Returns a pipeline that tells nobody. The route of what it compiles still has its notes. */
  public static Pipeline quiet(boolean presolves, @Nullable Kind to) {
    return new Pipeline(presolves, List.of(), to, false, new Nobody());
  }

  private record Nobody() implements Consumer<List<String>> {
    @Override
    public void accept(List<String> unheard) {}
  }

  /** Returns this pipeline without its notes. */
  public Pipeline quietly() {
    return new Pipeline(presolves, via, to, aggregates, DIRECT.notes);
  }

  /** Returns this pipeline with aggregation allowed, or not. */
  public Pipeline aggregating(boolean allowed) {
    return new Pipeline(presolves, via, to, allowed, notes);
  }

  /** Reads a file's instances. {@link Compiled#of(Instance)} lowers one of them. */
  public static ModelFile read(Input input, ReadOptions options) {
    return Readers.read(input, options);
  }

  /** Reads a file as it is, in the format that its content shows. */
  public static ModelFile read(Path file) {
    return read(Input.of(file), ReadOptions.DEFAULT);
  }

  /** Presolves and plans. The result can be written, or go through another pipeline. */
  public Compiled compile(Compiled start) {
    return plan(presolve(start));
  }

  /**
   * Presolves, plans, solves, and then lifts and checks the answer. An answer that fails the check
   * is no answer: the status is then unknown.
   *
   * @throws KpcException if the model cannot take the route, or the solver cannot start
   */
  public Outcome solve(Compiled start, Solver solver, Run run) {
    Compiled compiled = compile(start);
    Duration compiledAt = run.elapsed();
    Answer answer = answer(compiled, solver, run);
    Duration answeredAt = run.elapsed();
    String engine = answer.engine().orElse(solver.name());
    Check check = new Check(compiled);
    Verdict verdict = check.ofSolver(answer, engine);
    Optional<Selection> taken = check.withKnapsacksInOrder(compiled.selection(verdict));
    Result result = Results.of(compiled, verdict, taken, Optional.of(engine));
    return new Outcome(compiled, verdict, taken, result, compiledAt, answeredAt);
  }

  /**
   * Presolves and plans, and then lifts and checks a solution file for the model at the end.
   *
   * @throws KpcException if the file breaks a row, or cannot be about this model
   */
  public Result lift(Compiled start, Input solutionFile) {
    Compiled compiled = compile(start);
    FileVariables own = start.instance().variables();
    // Whoever names a route has given the solver a file that kpc wrote.
    boolean isCompiled =
        presolves || to != null || !via.isEmpty() || !compiled.route().steps().isEmpty();
    Answer answer =
        isCompiled || own.names().isEmpty()
            ? SolutionFiles.read(solutionFile.text(), compiled.target())
            : SolutionFiles.read(solutionFile.text(), compiled.lowered(), own);
    return lifted(compiled, compiled.fromFloatingPoint(answer));
  }

  /** Lifts and checks a solution of the model at the end, likewise. */
  public Result lift(Compiled start, Solution solution) {
    return lifted(compile(start), Answer.with(Status.FEASIBLE, solution));
  }

  private static Result lifted(Compiled compiled, Answer answer) {
    Verdict verdict = new Check(compiled).ofUser(answer);
    return Results.of(compiled, verdict, compiled.selection(verdict), Optional.empty());
  }

  private Compiled presolve(Compiled compiled) {
    if (!presolves) {
      return compiled;
    }
    Presolved presolved = Presolve.run(compiled.target());
    notes.accept(List.of(presolved.summary()));
    return compiled.after(presolved);
  }

  private Compiled plan(Compiled compiled) {
    Route route =
        Planner.plan(compiled.route(), via, to == null ? compiled.target().kind() : to, aggregates);
    notes.accept(route.notes());
    return compiled.along(route);
  }

  /** Starts the solver only if there is something to search, and time to search it. */
  private static Answer answer(Compiled compiled, Solver solver, Run run) {
    solver.requireInstalled();
    Optional<Answer> settled = compiled.settled();
    if (settled.isPresent()) {
      return settled.get();
    }
    if (run.isOver()) {
      return Answer.without(Status.UNKNOWN).ended(run.termination());
    }
    Start start = compiled.start();
    Objective objective = compiled.target().objective();
    run.beginSolve(objective.sense());
    if (start.solution().isPresent()) {
      run.reportIncumbent(objective.value(start.solution().get()));
    }
    Answer answer = solver.solve(compiled.target(), start, run);
    return solver.usesFloatingPoint() ? compiled.fromFloatingPoint(answer) : answer;
  }
}
