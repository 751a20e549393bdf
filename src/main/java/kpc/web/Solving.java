package kpc.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import kpc.doc.Markup;
import kpc.format.Sizes;
import kpc.format.report.Answers;
import kpc.format.report.AnswersData;
import kpc.format.report.AnswersReport;
import kpc.format.report.JsonReport;
import kpc.model.Kind;
import kpc.model.Result;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.pipeline.Results;
import kpc.pipeline.question.Inquiry;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.spec.Spec;

/** POST /api/solve: the report of {@code kpc solve --json}, and all items to draw it among. */
final class Solving {
  /** About what an item or a row takes in a report. */
  private static final int ENTRY_BYTES = 150;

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
    Optional<Question> question = Question.in(query, text, caps);
    Compiled start = caps.read(text).start();
    if (!slots.tryAcquire()) {
      throw new Refusal(429, "the solver is busy with other models; try again in a moment");
    }
    Run run = new Run(caps.solveTime(), 0);
    running.add(run);
    try {
      if (question.isPresent()) {
        return list(question.get().ask(new Inquiry(pipeline, solver, run), start), start);
      }
      Result found = pipeline.solve(start, solver, run).result();
      Result result =
          new Inquiry(Pipeline.quiet(true, null), solver, run).withConflict(start.spec(), found);
      return Reply.json(
          200,
          json -> {
            JsonReport.fields(result, json);
            describe(start.spec(), Results.offered(start), json);
          });
    } finally {
      running.remove(run);
      slots.release();
    }
  }

  private Reply list(Answers answers, Compiled start) {
    long entries =
        answers.results().stream()
            .mapToLong(each -> each.items().size() + each.rows().size())
            .sum();
    if (entries * ENTRY_BYTES > caps.outputBytes()) {
      throw caps.outputTooLarge();
    }
    // A swept param can change which items there are.
    boolean hasSameItems =
        answers.hasSameItems()
            && answers.spec().catalog().names().equals(start.spec().catalog().names());
    return Reply.json(
        200,
        json -> {
          AnswersData.fields(answers, json);
          describe(answers.spec(), hasSameItems ? Results.offered(start) : List.of(), json);
          json.writeStringField(
              "output", Markup.HTML.render(AnswersReport.comparison(answers), true));
        });
  }

  void stop() {
    running.forEach(Run::stop);
  }

  private static void describe(Spec spec, List<Result.Item> offered, JsonGenerator json)
      throws IOException {
    json.writeStringField("goal", Sizes.goals(spec));
    Reply.writeStrings(
        "goals",
        spec.goals().stream().map(goal -> goal.sense() + " " + goal.name()).toList(),
        json);
    json.writeNumberField("offset", spec.offset());
    Reply.writeStrings("knapsacks", spec.catalog().knapsacks(), json);
    json.writeArrayFieldStart("offered");
    for (Result.Item item : offered) {
      json.writeStartObject();
      json.writeStringField("name", item.name());
      json.writeStringField("group", item.group().orElse(null));
      json.writeNumberField("profit", item.profit());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
