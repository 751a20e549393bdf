package kpc.experiment.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import kpc.format.report.Json;

/**
 * One solve, with every input and setting that decides it.
 *
 * @param repeat which of the identical solves this is, from 1
 */
public record Job(
    Subject subject,
    Formulation formulation,
    SolverVersion solver,
    Duration timeLimit,
    int threads,
    int repeat) {
  /**
   * Returns the name of its result. A changed input or setting gives another, so none is mixed in.
   */
  public String id() {
    return Fingerprint.of(
        List.of(
            subject.set(),
            subject.instance(),
            subject.fingerprint(),
            formulation,
            solver.name(),
            solver.version(),
            timeLimit.toMillis(),
            threads,
            repeat));
  }

  /** Returns its name, for messages. */
  public String name() {
    return subject.name() + " as " + formulation + " with " + solver.name();
  }

  /** Returns the job as one line of JSON, for another process. */
  public String line() {
    return Json.object(this::write).replace("\n", "");
  }

  /** Reads what {@link #line} wrote. */
  public static Job parse(String line) throws IOException {
    return read(JsonObject.parse(line));
  }

  void write(JsonGenerator json) throws IOException {
    subject.write(json);
    json.writeStringField("formulation", formulation.toString());
    solver.write(json);
    json.writeNumberField("timeLimit", Seconds.of(timeLimit));
    json.writeNumberField("threads", threads);
    json.writeNumberField("repeat", repeat);
  }

  static Job read(JsonObject json) throws IOException {
    return new Job(
        Subject.read(json),
        Formulation.parse(json.text("formulation")),
        SolverVersion.read(json),
        json.seconds("timeLimit"),
        json.integer("threads"),
        json.integer("repeat"));
  }
}
