package kpc.web;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kpc.format.report.Answers;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.question.Inquiry;
import kpc.pipeline.question.Sweep;

/** What a request asks beyond the best answer: {@code top}, {@code sweep} or {@code frontier}. */
interface Question {
  int MOST_ALTERNATIVES = 50;
  int MOST_POINTS = 200;

  Answers ask(Inquiry inquiry, Compiled start);

  /** Returns the question in a request's parameters, if there is one. */
  static Optional<Question> in(Query query, String model, Caps caps) {
    Optional<String> top = query.text("top");
    Optional<String> sweep = query.text("sweep");
    boolean frontier = query.flag("frontier");
    if (Stream.of(top.isPresent(), sweep.isPresent(), frontier).filter(asked -> asked).count()
        > 1) {
      throw new Refusal(400, "give only one of 'top', 'sweep' and 'frontier'");
    }
    return frontier
        ? Optional.of(Inquiry::frontier)
        : top.map(Question::top).or(() -> sweep.map(values -> sweep(values, model, caps)));
  }

  private static Question top(String text) {
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST_ALTERNATIVES) {
      throw new Refusal(400, "'top' must be from 1 to " + MOST_ALTERNATIVES);
    }
    return (inquiry, start) -> inquiry.top(start, count);
  }

  /** A param can change a model's size, so the caps hold for each point. */
  private static Question sweep(String text, String model, Caps caps) {
    Sweep sweep;
    try {
      sweep = Sweep.parse(text);
    } catch (KpcException malformed) {
      throw new Refusal(400, malformed.diagnostics().get(0));
    }
    if (sweep.values().size() > MOST_POINTS) {
      throw new KpcException(
          "this sweep has "
              + sweep.values().size()
              + " points, and the playground takes "
              + MOST_POINTS,
          "give a larger step, or " + Caps.USE_THE_COMMAND);
    }
    return (inquiry, start) ->
        inquiry.sweep(sweep, value -> caps.read(model, Map.of(sweep.param(), value)).pick(null));
  }
}
