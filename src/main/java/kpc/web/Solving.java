package kpc.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import kpc.format.report.JsonReport;
import kpc.model.Kind;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.pipeline.Judge;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.transform.Route;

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
    Problem problem = caps.read(text);
    if (!slots.tryAcquire()) {
      throw new Refusal(429, "the solver is busy with other models; try again in a moment");
    }
    Run run = new Run(caps.solveTime(), 0);
    running.add(run);
    try {
      Route route = Compilation.route(problem, to, presolve);
      Judge judge = new Judge(problem, route.target(), route::lift);
      Result result = judge.solve(solver, run, route.known());
      return Reply.json(
          200,
          json -> {
            JsonReport.fields(result, json);
            offered(judge, json);
          });
    } finally {
      running.remove(run);
      slots.release();
    }
  }

  void stop() {
    running.forEach(Run::stop);
  }

  private static void offered(Judge judge, JsonGenerator json) throws IOException {
    Problem problem = judge.problem();
    Objective objective = problem.items().objective();
    json.writeStringField("goal", objective.sense() + " " + objective.name());
    json.writeNumberField("offset", objective.offset());
    json.writeArrayFieldStart("offered");
    for (Result.Item item : judge.items(all(problem))) {
      json.writeStartObject();
      json.writeStringField("name", item.name());
      json.writeStringField("group", item.group().orElse(null));
      json.writeNumberField("profit", item.profit());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static Solution all(Problem problem) {
    return Solution.of(IntStream.range(0, problem.items().size()).toArray());
  }
}
