package kpc.experiment.store;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import kpc.format.report.Json;

/**
 * The result of a job.
 *
 * @param time what the solver took, with presolve if there was any
 * @param objective the value of a solution that has passed the exact check
 * @param note why it failed, or what else the solver had to say
 */
public record Measurement(
    Job job,
    Ending ending,
    Duration time,
    Duration presolveTime,
    Optional<BigDecimal> objective,
    Optional<BigDecimal> bound,
    String note,
    Setup setup) {
  /** Returns a failure that left no answer. */
  public static Measurement failed(Job job, Duration time, String why, Setup setup) {
    return new Measurement(
        job, Ending.FAILED, time, Duration.ZERO, Optional.empty(), Optional.empty(), why, setup);
  }

  /** Returns the time, as at least the clock's one millisecond so that ratios exist. */
  public double seconds() {
    return Math.max(1, time.toMillis()) / 1000.0;
  }

  /** Returns the distance from objective to bound, in percent of the objective. */
  public OptionalDouble gap() {
    if (objective.isEmpty() || bound.isEmpty()) {
      return OptionalDouble.empty();
    }
    double distance = bound.get().subtract(objective.get()).abs().doubleValue();
    double gap = distance == 0 ? 0 : 100 * distance / objective.get().abs().doubleValue();
    return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
  }

  /** Returns the text of its result file. */
  public String json() {
    return Json.object(
        json -> {
          json.writeNumberField("format", JsonObject.FORMAT);
          job.write(json);
          json.writeStringField("status", ending.toString());
          json.writeNumberField("seconds", Seconds.of(time));
          json.writeNumberField("presolveSeconds", Seconds.of(presolveTime));
          json.writeNumberField("objective", objective.orElse(null));
          json.writeNumberField("bound", bound.orElse(null));
          json.writeStringField("note", note);
          json.writeStringField("host", setup.host());
          json.writeStringField("machine", setup.machine());
          json.writeStringField("kpcVersion", setup.kpcVersion());
          json.writeStringField("runner", setup.runner());
        });
  }

  /** Reads what {@link #json} wrote; the file's name is for messages. */
  public static Measurement parse(String text, String file) throws IOException {
    JsonObject json = JsonObject.parse(text).ofKnownFormat(file);
    Ending ending = json.constant("status", Ending.class);
    Optional<BigDecimal> objective = json.optionalNumber("objective");
    if (ending == Ending.OPTIMAL && objective.isEmpty()) {
      throw JsonObject.wrong("objective");
    }
    return new Measurement(
        Job.read(json),
        ending,
        json.seconds("seconds"),
        json.seconds("presolveSeconds"),
        objective,
        json.optionalNumber("bound"),
        json.text("note"),
        new Setup(
            json.text("host"), json.text("machine"), json.text("kpcVersion"), json.text("runner")));
  }
}
