package kpc.experiment.store;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.format.report.Json;

/**
 * An experiment: each instance in each of its formulations, with each solver, so many times.
 *
 * @param notes what a reader of the report should know about the choice of instances
 */
public record Plan(
    List<Entry> entries,
    List<SolverVersion> solvers,
    Duration timeLimit,
    int threads,
    int repeats,
    List<String> notes) {
  /** An instance and its formulations, of which the first is its own. */
  public record Entry(Subject subject, List<Formulation> formulations) {}

  /** Returns one job. */
  public Job job(Subject subject, Formulation formulation, SolverVersion solver, int repeat) {
    return new Job(subject, formulation, solver, timeLimit, threads, repeat);
  }

  /**
   * Returns the jobs in the order to run them. The solves to be compared are neighbours and take
   * turns to go first, and repeats lie far apart, so that a machine's drift shows as noise and
   * favours no formulation.
   */
  public List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (Entry entry : entries) {
        List<Formulation> formulations = new ArrayList<>(entry.formulations());
        Collections.rotate(formulations, repeat - 1);
        for (SolverVersion solver : solvers) {
          for (Formulation formulation : formulations) {
            jobs.add(job(entry.subject(), formulation, solver, repeat));
          }
        }
      }
    }
    return jobs;
  }

  /** Names the inputs and settings that differ from an earlier plan's. */
  public List<String> changesSince(Plan earlier) {
    List<String> changes = new ArrayList<>();
    if (!timeLimit.equals(earlier.timeLimit)) {
      changes.add(
          "the time limit has changed from "
              + Seconds.of(earlier.timeLimit)
              + " s to "
              + Seconds.of(timeLimit)
              + " s");
    }
    if (threads != earlier.threads) {
      changes.add("the threads have changed from " + earlier.threads + " to " + threads);
    }
    for (SolverVersion old : earlier.solvers) {
      solvers.stream()
          .filter(solver -> solver.name().equals(old.name()) && !solver.equals(old))
          .forEach(
              solver ->
                  changes.add(
                      "the solver has changed from " + old.version() + " to " + solver.version()));
    }
    Map<String, String> before = new HashMap<>();
    earlier.entries.forEach(old -> before.put(old.subject().name(), old.subject().fingerprint()));
    entries.stream()
        .map(Entry::subject)
        .filter(
            now -> !before.getOrDefault(now.name(), now.fingerprint()).equals(now.fingerprint()))
        .map(now -> "'" + now.set() + "' has changed")
        .distinct()
        .forEach(changes::add);
    return changes;
  }

  String json() {
    return Json.object(
        json -> {
          json.writeNumberField("format", JsonObject.FORMAT);
          json.writeNumberField("timeLimit", Seconds.of(timeLimit));
          json.writeNumberField("threads", threads);
          json.writeNumberField("repeats", repeats);
          json.writeArrayFieldStart("solvers");
          for (SolverVersion solver : solvers) {
            json.writeStartObject();
            solver.write(json);
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeFieldName("notes");
          json.writeArray(notes.toArray(String[]::new), 0, notes.size());
          json.writeArrayFieldStart("instances");
          for (Entry entry : entries) {
            json.writeStartObject();
            entry.subject().write(json);
            String[] names =
                entry.formulations().stream().map(Formulation::toString).toArray(String[]::new);
            json.writeFieldName("formulations");
            json.writeArray(names, 0, names.length);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  static Plan parse(String text, String file) throws IOException {
    JsonObject json = JsonObject.parse(text).ofKnownFormat(file);
    List<SolverVersion> solvers = new ArrayList<>();
    for (JsonObject solver : json.list("solvers", JsonObject.class)) {
      solvers.add(SolverVersion.read(solver));
    }
    List<Entry> entries = new ArrayList<>();
    for (JsonObject entry : json.list("instances", JsonObject.class)) {
      List<Formulation> formulations = new ArrayList<>();
      for (String name : entry.list("formulations", String.class)) {
        formulations.add(Formulation.parse(name));
      }
      entries.add(new Entry(Subject.read(entry), formulations));
    }
    return new Plan(
        entries,
        solvers,
        json.seconds("timeLimit"),
        json.integer("threads"),
        json.integer("repeats"),
        json.list("notes", String.class));
  }
}
