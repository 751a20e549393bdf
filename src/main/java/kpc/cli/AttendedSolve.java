package kpc.cli;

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
      Pipeline pipeline, Compiled start, Solver solver, Run run, Terminal terminal) {
    try (Interrupts interrupts = Interrupts.soon(terminal, run::stop);
        ProgressLine progress = new ProgressLine(run, terminal)) {
      // This is outside the catch below, since a route that is refused is bad input.
      Compiled compiled = pipeline.compile(start);
      if (!compiled.isSettled()) {
        interrupts.handleNow();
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
