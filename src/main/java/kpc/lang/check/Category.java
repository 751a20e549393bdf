package kpc.lang.check;

import java.util.List;
import kpc.spec.Constraint;

/**
 * What one row of a scoped statement covers.
 *
 * @param label the values of its {@code per} columns, as in "team = KC"; empty without {@code per}
 * @param values the same without the columns' names, as in "KC"
 * @param condition the text after {@code where}, or the empty string
 * @param lines the items that are in any of its shares
 * @param shares one for all knapsacks together, or one for each knapsack in the scope
 */
record Category(String label, String values, String condition, Lines lines, List<Share> shares) {
  /** The items that count if they are in a knapsack, or {@link kpc.spec.Sum#ANYWHERE}. */
  record Share(int knapsack, Lines lines) {}

  /** Returns the condition and the label, as in "cost > 5, team = KC". */
  String description() {
    return joined(label);
  }

  /** Names a row by its text and its category. */
  Constraint.Title title(String text) {
    return description().isEmpty()
        ? new Constraint.Title(text)
        : new Constraint.Title(
            text, text + " [" + description() + "]", text + " [" + joined(values) + "]");
  }

  private String joined(String per) {
    return condition.isEmpty() || per.isEmpty() ? condition + per : condition + ", " + per;
  }
}
