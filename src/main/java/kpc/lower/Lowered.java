package kpc.lower;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.spec.Selection;
import kpc.spec.Spec;

/** A spec, the 0/1 problem that stands for it, and the way back. */
public final class Lowered {
  private final Spec spec;
  private final Problem problem;
  private final Variables variables;
  private final Ranking ranking;
  private final List<LoweringStep> steps;

  Lowered(
      Spec spec, Problem problem, Variables variables, Ranking ranking, List<LoweringStep> steps) {
    this.spec = spec;
    this.problem = problem;
    this.variables = variables;
    this.ranking = ranking;
    this.steps = steps;
  }

  /** Returns what the user means. */
  public Spec spec() {
    return spec;
  }

  /** Returns the 0/1 problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns the rules that were needed, which are none for a model of the paper's kinds. */
  public List<LoweringStep> steps() {
    return steps;
  }

  /** Returns whether the problem's first items are the user's own, one for one. */
  public boolean keepsItems() {
    return variables.areTheItems();
  }

  /** Returns the user's answer that some of the problem's items stand for. */
  public Selection lift(Solution ofProblem) {
    return variables.selection(ofProblem);
  }

  /**
   * Returns the problem's items that make so many units of an item in the first knapsack, or
   * nothing if its limits or the rows allow no such quantity.
   */
  public Optional<List<Integer>> parts(int item, long quantity) {
    List<Integer> parts = new ArrayList<>();
    long left = quantity - variables.fixed(item);
    for (int part = variables.end(item, 0) - 1; part >= variables.start(item, 0); part--) {
      if (variables.units(item, 0, part) <= left) {
        left -= variables.units(item, 0, part);
        parts.add(part);
      }
    }
    return left == 0 ? Optional.of(parts) : Optional.empty();
  }

  /**
   * Returns the best value of the first objective that a value of the problem's objective allows.
   * So a solution's value gives its own first objective, and a bound gives a bound.
   */
  public BigDecimal firstObjective(BigDecimal ofProblem) {
    return ranking.first(ofProblem);
  }
}
