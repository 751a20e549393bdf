package kpc.experiment.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Subject;

/** Holds the answers for one instance against each other. */
final class Disagreement {
  private Disagreement() {}

  /**
   * Describes a proof that another result refutes. Every objective has passed the exact check, so
   * the best of them refutes any other optimum, and any claim that there is no solution.
   */
  static Optional<String> among(List<Measurement> results) {
    Subject subject = results.get(0).job().subject();
    BigDecimal sign = BigDecimal.valueOf(subject.sense().sign());
    Optional<Measurement> best =
        results.stream()
            .filter(result -> result.objective().isPresent())
            .max(
                Comparator.comparing((Measurement result) -> value(result).multiply(sign))
                    .thenComparing(result -> result.ending() == Ending.OPTIMAL));
    return best.flatMap(
        witness ->
            results.stream()
                .filter(result -> refutes(witness, result))
                .findFirst()
                .map(wrong -> subject.name() + ": " + claim(wrong) + ", but " + claim(witness)));
  }

  private static boolean refutes(Measurement witness, Measurement result) {
    return result.ending() == Ending.INFEASIBLE
        || (result.ending() == Ending.OPTIMAL && value(result).compareTo(value(witness)) != 0);
  }

  private static String claim(Measurement result) {
    String who = result.job().solver().name() + " on " + result.job().formulation();
    return switch (result.ending()) {
      case INFEASIBLE -> who + " proves it infeasible";
      case OPTIMAL -> who + " proves the optimum " + value(result).toPlainString();
      case LIMIT, FAILED -> who + " finds a solution of " + value(result).toPlainString();
    };
  }

  private static BigDecimal value(Measurement result) {
    return result.objective().orElseThrow();
  }
}
