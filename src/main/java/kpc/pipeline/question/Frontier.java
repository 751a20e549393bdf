package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.format.report.Answers;
import kpc.model.KpcException;
import kpc.model.Result;
import kpc.model.Sense;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Spec;
import kpc.spec.Sum;
import kpc.text.Plural;

/**
 * The trade-off between two objectives, by the epsilon-constraint method: solve for the first and
 * then the second, demand a better second, and solve again until no answer is left. Each solve
 * gives one point, and weighted sums would miss those that lie inside the convex hull.
 */
final class Frontier {
  private final Solves solves;
  private final Compiled start;
  private final Spec spec;

  Frontier(Solves solves, Compiled start) {
    this.solves = solves;
    this.start = start;
    spec = start.spec();
    if (spec.goals().size() != 2) {
      throw new KpcException(
          "a frontier needs two objectives, and this model has " + spec.goals().size(),
          "name both in one statement, as in: maximize value then minimize weight");
    }
  }

  Answers find(CheckedAnswer first) {
    if (first.taken().isEmpty()) {
      return Answers.none(Answers.Question.FRONTIER, spec, first.result());
    }
    List<Result> points = new ArrayList<>();
    CheckedAnswer unproven = null;
    CheckedAnswer next = first;
    while (next.taken().isPresent()) {
      Result result = next.result();
      boolean refutes = false;
      while (!points.isEmpty()
          && CheckedAnswer.compare(
                  spec, result.objectives(), points.get(points.size() - 1).objectives())
              > 0) {
        refutes |= points.remove(points.size() - 1).status() == Status.OPTIMAL;
      }
      if (unproven == null && (refutes || !next.isProven())) {
        unproven =
            refutes
                ? CheckedAnswer.nothing(
                    "the solver called an answer optimal, and then found a better one")
                : next;
      }
      points.add(
          CheckedAnswer.checked(start, next.taken().get(), result.status(), result.bound(), result)
              .result());
      solves.tell(Plural.counted(points.size(), "point"));
      next =
          solves.run().isOver()
              ? CheckedAnswer.nothing("no time was left")
              : solves.changed(beyond(result.objectives().get(1)));
    }
    List<String> notes = new ArrayList<>();
    if (!next.isProven()) {
      notes.add(
          "the frontier is cut short after "
              + Plural.counted(points.size(), "point")
              + ": "
              + solves.whyUnproven(next));
    }
    if (unproven != null) {
      notes.add(
          "not every point is proven, so others may lie between them: "
              + solves.whyUnproven(unproven));
    }
    return Answers.of(Answers.Question.FRONTIER, spec, points, notes.isEmpty(), notes);
  }

  /** Returns the spec whose answers are better than a value in the second objective. */
  private Spec beyond(BigDecimal value) {
    Goal second = spec.goals().get(1);
    int places = 0;
    for (Sum.Part part : second.sum().parts()) {
      places = Math.max(places, part.weights().scale());
    }
    for (Sum.Charge charge : second.sum().charges()) {
      places = Math.max(places, charge.amount().stripTrailingZeros().scale());
    }
    BigDecimal better = value.add(BigDecimal.valueOf(second.sense().sign(), places));
    List<Constraint> constraints = new ArrayList<>(spec.constraints());
    constraints.add(Box.row(second.sum(), second.sense() == Sense.MAXIMIZE, Sum.ZERO, better));
    return spec.withConstraints(constraints);
  }
}
