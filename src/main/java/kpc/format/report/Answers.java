package kpc.format.report;

import java.math.BigDecimal;
import java.util.List;
import kpc.model.Result;
import kpc.model.Status;
import kpc.spec.Spec;

/**
 * The answers to one question, each of which has passed the exact check.
 *
 * @param spec the model; for a sweep, the one at its lowest value
 * @param lead the first answer or, if there is none, why not
 * @param results the answers in order; a sweep has a result for each value, with an answer or not
 * @param param the param of a sweep, and otherwise empty
 * @param values its value for each result, and otherwise empty
 * @param hasSameItems whether an index means the same item in every result
 * @param isComplete whether the list is proven to be right and whole
 * @param notes what must be said about the list, such as that it is cut short
 */
public record Answers(
    Question question,
    Spec spec,
    Result lead,
    List<Result> results,
    String param,
    List<BigDecimal> values,
    boolean hasSameItems,
    boolean isComplete,
    List<String> notes) {
  /** What was asked. */
  public enum Question {
    TOP,
    SWEEP,
    FRONTIER
  }

  /** Returns a list of one answer or more. */
  public static Answers of(
      Question question, Spec spec, List<Result> results, boolean isComplete, List<String> notes) {
    return new Answers(
        question, spec, results.get(0), results, "", List.of(), true, isComplete, notes);
  }

  /** Returns the empty list of a model for which no answer was found. */
  public static Answers none(Question question, Spec spec, Result why) {
    return new Answers(
        question,
        spec,
        why,
        List.of(),
        "",
        List.of(),
        true,
        why.status() == Status.INFEASIBLE,
        List.of());
  }

  /** Returns a sweep, which is complete unless it has notes. */
  public static Answers sweep(
      Spec spec,
      String param,
      List<BigDecimal> values,
      List<Result> results,
      boolean hasSameItems,
      List<String> notes) {
    Result lead = results.get(0);
    for (Result result : results) {
      if (lead.objective().isEmpty()
          && (result.objective().isPresent() || result.status() == Status.UNKNOWN)) {
        lead = result;
      }
    }
    return new Answers(
        Question.SWEEP, spec, lead, results, param, values, hasSameItems, notes.isEmpty(), notes);
  }

  /** Returns whether any of the results is an answer. */
  public boolean hasAnswer() {
    return lead.objective().isPresent();
  }

  /** Returns the status of the whole, which is optimal only for a complete list. */
  public Status status() {
    return !hasAnswer() ? lead.status() : isComplete ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
