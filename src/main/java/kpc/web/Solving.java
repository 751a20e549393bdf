package kpc.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import kpc.format.report.JsonReport;
import kpc.model.Kind;
import kpc.model.Objective;
import kpc.model.Result;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.pipeline.Results;
import kpc.solve.Run;
import kpc.solve.Solver;

/** POST /api/solve: the report of {@code kpc solve --json}, and all items to draw it among. */
final class Solving {
  private final Caps caps;
  private final Solver solver;
  private final Semaphore slots;
  private final Set<Run> running = ConcurrentHashMap.newKeySet();

  Solving(Caps caps, Solver solver) {
    this.caps = caps;
    this.solver = solver;
    slots = new Semaphore(caps.solves());
  }

  Reply answer(String text, Query query) {
    Optional<Kind> to = query.choice("to", List.of(Kind.values()));
    boolean presolve = query.flag("presolve");
    Pipeline pipeline =
        Pipeline.quiet(presolve, to.orElse(null)).aggregating(query.flag("aggregate"));
    Compiled start = caps.read(text);
    if (!slots.tryAcquire()) {
      throw new Refusal(429, "the solver is busy with other models; try again in a moment");
    }
    Run run = new Run(caps.solveTime(), 0);
    running.add(run);
    try {
      Result result = pipeline.solve(start, solver, run).result();
      return Reply.json(
          200,
          json -> {
            JsonReport.fields(result, json);
            offered(start, json);
          });
    } finally {
      running.remove(run);
      slots.release();
    }
  }

  void stop() {
    running.forEach(Run::stop);
  }

  private static void offered(Compiled start, JsonGenerator json) throws IOException {

    Objective objective = start.problem().items().objective();
    json.writeStringField("goal", objective.sense() + " " + objective.name());
    json.writeNumberField("offset", objective.offset());
    json.writeArrayFieldStart("offered");
    for (Result.Item item : Results.offered(start)) {
      json.writeStartObject();
      json.writeStringField("name", item.name());
      json.writeStringField("group", item.group().orElse(null));
      json.writeNumberField("profit", item.profit());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
