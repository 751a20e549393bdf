package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kpc.doc.Document;
import kpc.doc.Markup;
import kpc.format.Sizes;
import kpc.format.WriteOptions;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Problem;
import kpc.pipeline.Compiled;
import kpc.pipeline.OutputFormats;
import kpc.pipeline.Pipeline;
import kpc.teach.Explanation;
import kpc.teach.Mathematics;
import kpc.text.Finding;
import kpc.transform.Route;
import kpc.transform.Step;
import org.apache.commons.io.output.ThresholdingOutputStream;

/** POST /api/compile: what a model is, its route, and one view of the result. */
record Compilation(Caps caps) {
  private static final List<String> VIEWS = List.of("steps", "mathematics", "lp", "mps", "kp");

  private record Output(String text, List<String> notes) {}

  Reply answer(String text, Query query) {
    Optional<Kind> to = query.choice("to", List.of(Kind.values()));
    boolean presolve = query.flag("presolve");
    boolean aggregate = query.flag("aggregate");
    String view = query.choice("view", VIEWS).orElse("steps");
    Markup markup = query.choice("markup", List.of(Markup.values())).orElse(Markup.HTML);
    boolean fragment = query.flag("fragment");
    Submission model = caps.read(text);
    Compiled start = Pipeline.quiet(presolve, null).compile(model.start());
    try {
      Compiled compiled =
          Pipeline.quiet(false, to.orElse(null)).aggregating(aggregate).compile(start);
      Route route = compiled.route();
      Output output = output(compiled, view, document -> markup.render(document, fragment));
      return Reply.json(
          200,
          json -> {
            describe(model.findings(), start, aggregate, json);
            steps(route, json);
            Reply.writeStrings(
                "notes",
                Stream.concat(route.notes().stream(), output.notes().stream()).toList(),
                json);
            json.writeStringField("output", output.text());
          });
    } catch (KpcException refusal) {
      // The model itself is sound, so the page can still show what it is and where it can go.
      return Reply.json(
          422,
          json -> {
            describe(model.findings(), start, aggregate, json);
            Reply.writeErrors(refusal.diagnostics(), json);
          });
    }
  }

  private Output output(Compiled compiled, String view, Function<Document, String> render) {
    Route route = compiled.route();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<String> notes = List.of();
    try (OutputStream out =
        new ThresholdingOutputStream(
            caps.outputBytes(),
            full -> {
              throw caps.outputTooLarge();
            },
            open -> bytes)) {
      switch (view) {
        case "steps" ->
            out.write(
                render
                    .apply(Explanation.of(compiled.lowered(), route, Optional.empty()))
                    .getBytes(UTF_8));
        case "mathematics" ->
            out.write(
                render
                    .apply(
                        Mathematics.of(
                            route.target(), compiled.lowered().steps(), compiled.summary(), false))
                    .getBytes(UTF_8));
        default -> {
          // The stream ends a large file early, so the limit on terms and its flags need no
          // mention.
          WriteOptions options =
              new WriteOptions(List.of(), WriteOptions.Naming.AUTO, false, false, Long.MAX_VALUE);
          notes = compiled.write(OutputFormats.named(view, false), options, out);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Output(bytes.toString(UTF_8), notes);
  }

  private static void describe(
      List<Finding> remarks, Compiled start, boolean aggregate, JsonGenerator json)
      throws IOException {
    Problem problem = start.problem();
    json.writeStringField("kind", problem.model().kind().toString());
    json.writeStringField("sizes", Sizes.of(start.spec()));
    Reply.writeFindings("remarks", remarks, json);
    Reply.writeStrings(
        "lowering",
        start.lowered().steps().stream().map(step -> step.rule().name()).distinct().toList(),
        json);
    Reply.writeStrings("reachable", start.reachable(aggregate), json);
  }

  private static void steps(Route route, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("route");
    for (Step step : route.steps()) {
      json.writeStartObject();
      json.writeStringField("from", step.source().kind().toString());
      json.writeStringField("to", step.target().kind().toString());
      json.writeStringField("rule", step.rule().name());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
