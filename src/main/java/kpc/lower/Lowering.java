package kpc.lower;

import java.util.List;
import kpc.model.Diagnostic;
import kpc.model.Grouping;
import kpc.model.KpcException;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.spec.Constraint;
import kpc.spec.Spec;

/** Turns a {@link Spec} into a {@link Problem} over 0/1 items. */
public final class Lowering {
  private Lowering() {}

  /**
   * Lowers a spec to the narrowest kind that holds it, or to the kind that it declares.
   *
   * @throws KpcException if an item has no limit, or the result would pass kpc's limits
   */
  public static Lowered lower(Spec spec) {
    if (spec.given().isPresent()) {
      return new Lowered(
          spec, spec.given().get(), Variables.oneEach(spec.catalog()), Ranking.SINGLE, List.of());
    }
    Variables variables = Variables.of(spec);
    SizeCheck.terms(spec, variables);
    Draft draft = new Draft(spec.catalog(), variables);

    Quantities.explain(spec, draft);
    SeveralKnapsacks.explain(draft);
    ChooseRules choices = new ChooseRules(draft);
    for (Constraint constraint : spec.constraints()) {
      if (constraint instanceof Constraint.Inequality row) {
        ScopedRows.lower(row, draft);
      } else if (constraint instanceof Constraint.Choose choose) {
        choices.lower(choose);
      } else if (constraint instanceof Constraint.Requires rule) {
        Requirements.lower(rule, draft);
      } else if (constraint instanceof Constraint.Excludes rule) {
        Exclusions.lower(rule, draft);
      }
    }
    choices.lowerGroups(spec.all(Constraint.ChooseInGroups.class));
    SeveralKnapsacks.limitItems(draft, choices);
    Objectives objectives = new Objectives(spec, draft);
    draft.usedKnapsacks().link(spec);

    Grouping grouping = choices.grouping();
    ProblemBuilder problem = draft.builder().grouping(grouping);
    Ranking ranking = objectives.set(problem, grouping);
    Problem lowered = ofKind(spec, problem);
    boolean isPlain =
        variables.areTheItems() && draft.steps().isEmpty() && spec.goals().size() == 1;
    return new Lowered(
        isPlain ? spec.asGiven(lowered) : spec, lowered, variables, ranking, draft.steps());
  }

  private static Problem ofKind(Spec spec, ProblemBuilder problem) {
    if (spec.declared().isEmpty()) {
      return problem.build();
    }
    Spec.Declared declared = spec.declared().get();
    Problem narrowest = declared.binds() ? null : problem.build();
    try {
      return problem.kind(declared.kind()).build();
    } catch (KpcException misfit) {
      if (narrowest != null) {
        return narrowest;
      }
      Diagnostic error = misfit.diagnostics().get(0);
      throw declared.origin().error(error.message(), error.hint().orElseThrow());
    }
  }
}
