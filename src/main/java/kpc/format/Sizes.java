package kpc.format;

import java.util.Locale;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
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
