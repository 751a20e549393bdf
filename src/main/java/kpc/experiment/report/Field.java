package kpc.experiment.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.experiment.store.Formulation;
import kpc.experiment.store.Plan;
import kpc.experiment.store.SolverVersion;
import kpc.model.Kind;

/**
 * All instances of one kind, and every way in which they were solved.
 *
 * @param contenders each has one series for each instance, in the same order
 */
record Field(Kind kind, int instances, List<Contender> contenders) {
  /** A formulation with a solver. */
  record Contender(Formulation formulation, String solver, List<Series> series) {}

  static List<Field> all(Measurements results) {
    Map<Kind, List<Plan.Entry>> byKind =
        results.plan().entries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.subject().kind(), LinkedHashMap::new, Collectors.toList()));
    List<Field> fields = new ArrayList<>();
    byKind.forEach(
        (kind, entries) -> {
          List<Contender> contenders = new ArrayList<>();
          for (SolverVersion solver : results.plan().solvers()) {
            for (Formulation form : entries.get(0).formulations()) {
              contenders.add(
                  new Contender(
                      form,
                      solver.name(),
                      entries.stream()
                          .map(entry -> results.series(entry.subject(), form, solver))
                          .toList()));
            }
          }
          fields.add(new Field(kind, entries.size(), contenders));
        });
    return fields;
  }

  /** Returns a contender's times on the instances that all contenders solved. */
  double[] commonTimes(Contender contender) {
    return IntStream.range(0, instances)
        .filter(instance -> at(instance).allMatch(Series::isSolved))
        .mapToDouble(instance -> contender.series().get(instance).seconds())
        .toArray();
  }

  /**
   * Returns Dolan and Moré's ratios, ascending: each solved instance's time over the best for it.
   */
  double[] ratios(Contender contender) {
    return IntStream.range(0, instances)
        .filter(instance -> contender.series().get(instance).isSolved())
        .mapToDouble(
            instance ->
                contender.series().get(instance).seconds()
                    / at(instance)
                        .filter(Series::isSolved)
                        .mapToDouble(Series::seconds)
                        .min()
                        .orElseThrow())
        .sorted()
        .toArray();
  }

  private Stream<Series> at(int instance) {
    return contenders.stream().map(contender -> contender.series().get(instance));
  }
}
