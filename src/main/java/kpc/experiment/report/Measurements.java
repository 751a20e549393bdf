package kpc.experiment.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Formulation;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Plan;
import kpc.experiment.store.SolverVersion;
import kpc.experiment.store.Subject;

/** A plan, with those of its results that exist. */
public record Measurements(Plan plan, Map<Job, Measurement> byJob) {
  /** Reads a plan's results from its folder. */
  public static Measurements read(Plan plan, BenchFolder folder, Consumer<String> notes) {
    Map<Job, Measurement> byJob = new HashMap<>();
    for (Job job : plan.jobs()) {
      folder.result(job, notes).ifPresent(result -> byJob.put(job, result));
    }
    return new Measurements(plan, byJob);
  }

  /** Returns every result, by instance, solver, formulation and repeat. */
  public List<Measurement> all() {
    return everySeries().stream().flatMap(series -> series.runs().stream()).toList();
  }

  /** Returns how many jobs have no result. */
  public int missing() {
    return plan.jobs().size() - byJob.size();
  }

  /** Returns how many jobs ended in some way. */
  public long count(Ending ending) {
    return byJob.values().stream().filter(result -> result.ending() == ending).count();
  }

  /** Describes each instance whose answers cannot all be right. */
  public List<String> disagreements() {
    Map<Subject, List<Measurement>> bySubject =
        all().stream()
            .collect(
                Collectors.groupingBy(
                    result -> result.job().subject(), LinkedHashMap::new, Collectors.toList()));
    return bySubject.values().stream()
        .flatMap(results -> Disagreement.among(results).stream())
        .toList();
  }

  List<Series> everySeries() {
    List<Series> all = new ArrayList<>();
    for (Plan.Entry entry : plan.entries()) {
      for (SolverVersion solver : plan.solvers()) {
        entry.formulations().forEach(form -> all.add(series(entry.subject(), form, solver)));
      }
    }
    return all;
  }

  Series series(Subject subject, Formulation formulation, SolverVersion solver) {
    return new Series(
        IntStream.rangeClosed(1, plan.repeats())
            .mapToObj(repeat -> byJob.get(plan.job(subject, formulation, solver, repeat)))
            .filter(Objects::nonNull)
            .toList());
  }
}
