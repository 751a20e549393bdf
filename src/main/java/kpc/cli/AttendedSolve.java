package kpc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kpc.format.report.Answers;
import kpc.model.KpcException;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Pipeline;
import kpc.pipeline.question.Inquiry;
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
        Outcome outcome = Pipeline.DIRECT.solve(compiled, solver, run);
        if (outcome.result().status() != Status.INFEASIBLE) {
          return Optional.of(outcome);
        }
        Inquiry inquiry = new Inquiry(Pipeline.quiet(true, null), solver, run);
        progress.follow(inquiry);
        return Optional.of(outcome.reported(inquiry.withConflict(start.spec(), outcome.result())));
      } catch (KpcException missingSolver) {
        terminal.err().println(missingSolver.getMessage());
        return Optional.empty();
      }
    }
  }

  /** Returns the answers to a question, or likewise nothing. */
  static Optional<Answers> ask(
      Function<Inquiry, Answers> question,
      RouteOptions route,
      Solver solver,
      Run run,
      Terminal terminal) {
    try {
      solver.requireInstalled();
    } catch (KpcException missingSolver) {
      terminal.err().println(missingSolver.getMessage());
      return Optional.empty();
    }
    Inquiry inquiry = new Inquiry(route.pipeline(true, terminal::notes), solver, run);
    Interrupts interrupts = Interrupts.soon(terminal, run::stop);
    try (interrupts;
        ProgressLine progress = new ProgressLine(run, null, terminal)) {
      progress.follow(inquiry);
      progress.start();
      return Optional.of(question.apply(inquiry));
    }
  }
}
