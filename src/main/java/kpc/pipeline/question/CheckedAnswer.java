package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Results;
import kpc.spec.Evaluator;
import kpc.spec.Selection;
import kpc.spec.Spec;

/** What one solve has given, after the check. */
record CheckedAnswer(Result result, Optional<Selection> taken) {
  /** Returns what is known of a solve that could not be made. */
  static CheckedAnswer nothing(String why) {
    return new CheckedAnswer(
        new Result(
            Status.UNKNOWN, Optional.empty(), Optional.empty(), List.of(), List.of(), List.of(why)),
        Optional.empty());
  }

  /**
   * Holds an answer to a changed spec against the user's own, and reports it in that one's terms.
   */
  static CheckedAnswer checked(
      Compiled start, Selection taken, Status status, Optional<BigDecimal> bound, Result from) {
    Optional<String> violation = new Evaluator(start.spec(), taken).violation();
    if (violation.isPresent()) {
      throw new IllegalStateException("an answer to a question is wrong: " + violation.get());
    }
    return new CheckedAnswer(
        Results.of(start, taken, status, bound, from.notes(), from.solver()), Optional.of(taken));
  }

  /** Compares the objectives of two answers: positive if the first is better. */
  static int compare(Spec spec, List<BigDecimal> one, List<BigDecimal> other) {
    for (int goal = 0; goal < spec.goals().size(); goal++) {
      int order = spec.goals().get(goal).sense().sign() * one.get(goal).compareTo(other.get(goal));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  boolean isProven() {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }
}
