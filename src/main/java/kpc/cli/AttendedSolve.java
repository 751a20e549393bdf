package kpc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Pipeline;
import kpc.solve.Run;
import kpc.solve.Solver;

/** Runs a solve for a person at a terminal, who sees its progress and can stop it with Ctrl-C. */
final class AttendedSolve {
  private AttendedSolve() {}

  /** Returns the outcome, or says why the solver cannot start and returns nothing. */
  static Optional<Outcome> run(
      RouteOptions route,
      boolean presolveByDefault,
      Compiled start,
      Solver solver,
      Run run,
      Terminal terminal) {
    try (Interrupts interrupts = Interrupts.soon(terminal, run::stop);
        ProgressLine progress = new ProgressLine(run, start, terminal)) {
      // This is outside the catch below, since a route that is refused is bad input.
      Compiled compiled;
      List<String> notes = new ArrayList<>();
      try {
        compiled = route.pipeline(presolveByDefault, notes::addAll).compile(start);
        if (!compiled.isSettled()) {
          interrupts.handleNow();
        }
      } finally {
        // Only now, so that whoever has seen kpc's first line can count on Ctrl-C.
        terminal.notes(notes);
      }
      progress.start();
      try {
        return Optional.of(Pipeline.DIRECT.solve(compiled, solver, run));
      } catch (KpcException missingSolver) {
        terminal.err().println(missingSolver.getMessage());
        return Optional.empty();
      }
    }
  }
}
