package kpc.pipeline.question;

import java.time.Duration;
import java.util.List;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.Outcome;
import kpc.pipeline.Pipeline;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Termination;
import kpc.spec.Spec;

/** Runs the many solves of one question through the pipeline, under one clock. */
final class Solves {
  private final Pipeline pipeline;
  private final Solver solver;
  private final Run run;
  private boolean hasToldNotes;
  private volatile String progress = "";

  Solves(Pipeline pipeline, Solver solver, Run run) {
    this.pipeline = pipeline;
    this.solver = solver;
    this.run = run;
  }

  Run run() {
    return run;
  }

  /** Returns a run that ends after some time, or with the whole question. */
  Run within(Duration time) {
    return new Run(time, run.threads(), run::isStopped);
  }

  void tell(String howFar) {
    progress = howFar;
  }

  String progress() {
    return progress;
  }

  /** Solves a model that the user wrote. A route that it cannot take is an error. */
  CheckedAnswer asWritten(Compiled start, Run limits) {
    Compiled compiled = pipeline.quietly().compile(start);
    if (!hasToldNotes && !compiled.route().notes().isEmpty()) {
      hasToldNotes = true;
      pipeline.notes().accept(compiled.route().notes());
    }
    return solve(compiled, solver, limits);
  }

  /** Solves a spec that the question has made, within the question's time. */
  CheckedAnswer changed(Spec spec) {
    try {
      return changed(Compiled.of(spec), solver, run);
    } catch (KpcException tooLarge) {
      return CheckedAnswer.nothing(tooLarge.diagnostics().get(0).message());
    }
  }

  /** The rows that a question adds can put the user's route out of reach; it is left out then. */
  CheckedAnswer changed(Compiled start, Solver engine, Run limits) {
    Compiled compiled;
    try {
      compiled = pipeline.quietly().compile(start);
    } catch (KpcException outOfReach) {
      compiled = Pipeline.quiet(pipeline.presolves(), null).compile(start);
    }
    return solve(compiled, engine, limits);
  }

  Solver solver() {
    return solver;
  }

  /** Says why a question has not been answered in full, given a solve that has no proof. */
  String whyUnproven(CheckedAnswer unproven) {
    if (run.isStopped()) {
      return "the search was stopped";
    }
    List<String> notes = unproven.result().notes();
    // A solve may have run out of its own share of the time, before the question has.
    if (run.termination() == Termination.TIME_LIMIT
        || (notes.isEmpty() && run.timeLeft().isPresent())) {
      return "the time limit was reached";
    }
    return notes.isEmpty() ? "the solver ended without a proof" : String.join("; ", notes);
  }

  /** A solver that refuses one model's numbers must not cost the answers found so far. */
  private static CheckedAnswer solve(Compiled compiled, Solver engine, Run limits) {
    try {
      Outcome outcome = Pipeline.DIRECT.solve(compiled, engine, limits);
      return new CheckedAnswer(outcome.result(), outcome.selection());
    } catch (KpcException refusal) {
      Diagnostic why = refusal.diagnostics().get(0);
      return CheckedAnswer.nothing(why.message() + why.hint().map(hint -> "; " + hint).orElse(""));
    }
  }
}
