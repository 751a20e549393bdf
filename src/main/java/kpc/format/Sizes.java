package kpc.format;

import java.util.Locale;
import java.util.StringJoiner;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Spec;
import kpc.text.Plural;

/** A model's sizes in words. */
public final class Sizes {
  private Sizes() {}

  /** Returns, for example, "8 items in 3 groups, 2 knapsack rows". */
  public static String of(Model model) {
    return of(
        model.size(), model.groups().count(), model.knapsacks().size(), model.demands().size());
  }

  /** Returns the sizes of a problem as its user wrote it. */
  public static String of(Problem problem) {
    return of(
        problem.items().size(),
        problem.grouping().count(),
        problem.knapsacks().size(),
        problem.demands().size());
  }

  /** Returns the sizes of what a user wrote, with a row for each category. */
  public static String of(Spec spec) {
    if (spec.given().isPresent()) {
      return of(spec.given().get());
    }
    int knapsacks = 0;
    int demands = 0;
    int rules = 0;
    for (Constraint constraint : spec.constraints()) {
      if (constraint instanceof Constraint.Inequality row) {
        knapsacks += row.isDemand() ? 0 : 1;
        demands += row.isDemand() ? 1 : 0;
      } else if (!(constraint instanceof Constraint.Take
          || constraint instanceof Constraint.ChooseInGroups)) {
        rules++;
      }
    }
    Catalog catalog = spec.catalog();
    return of(catalog.size(), catalog.groups().count(), knapsacks, demands)
        + (rules > 0 ? ", " + Plural.counted(rules, "rule") : "")
        + (catalog.knapsacks().isEmpty()
            ? ""
            : ", " + Plural.counted(catalog.places(), "knapsack"));
  }

  /** Returns the objectives as the language spells them: "maximize value then minimize weight". */
  public static String goals(Spec spec) {
    StringJoiner goals = new StringJoiner(" then ").setEmptyValue("satisfy");
    for (Goal goal : spec.goals()) {
      goals.add(goal.sense() + " " + goal.name());
    }
    return goals.toString();
  }

  private static String of(int items, int groups, int knapsacks, int demands) {
    return Plural.counted(items, "item")
        + (groups > 0 ? " in " + Plural.counted(groups, "group") : "")
        + ", "
        + Plural.counted(knapsacks, "knapsack row")
        + (demands > 0 ? ", " + Plural.counted(demands, "demand row") : "");
  }

  /** Refuses to write a file of more terms than the limit. */
  public static void checkTerms(long terms, long limit) {
    if (terms > limit) {
      throw new KpcException(
          String.format(
              Locale.ROOT, "this file would have %,d terms, and the limit is %,d", terms, limit),
          "raise the limit with --max-terms, or write LP, MPS or JSON with --zeros omit");
    }
  }
}
