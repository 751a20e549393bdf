package kpc.teach;

import kpc.model.Kind;
import kpc.model.Model;
import kpc.text.Printable;
import kpc.transform.Description;

/** Kinds, rules and users' names as they stand in a sentence. */
final class Words {
  private static final int LONGEST_NAME = 32;
  private static final int LONGEST_TITLE = 120;

  private Words() {}

  static String name(String name) {
    return Printable.cut(name, LONGEST_NAME);
  }

  /** Returns a model's title, or a general one. */
  static String title(Model model) {
    String title = Printable.cut(model.items().title(), LONGEST_TITLE).strip();
    return title.isEmpty() ? "Knapsack problem" : title;
  }

  static String fullName(Kind kind) {
    return switch (kind) {
      case KP -> "knapsack problem";
      case MKP -> "multidimensional knapsack problem";
      case MDMKP -> "multiple demand multidimensional knapsack problem";
      case MCKP -> "multiple choice knapsack problem";
      case MMKP -> "multidimensional multiple choice knapsack problem";
      case GUBMKP -> "multidimensional knapsack problem with generalized upper bounds";
      case MDMMKP -> "multiple demand multidimensional multiple choice knapsack problem";
    };
  }

  /** Returns the rows that a kind allows. */
  static String rows(Kind kind) {
    return kind.hasOneRow() ? "one row" : kind.allowsDemands() ? "rows, demands" : "many rows";
  }

  /** Returns the rule of a kind's groups. */
  static String groups(Kind kind) {
    return kind.choice().map(choice -> choice + " per group").orElse("no groups");
  }

  /** Returns a rule's name, with its section in the paper if it has one. */
  static String cited(Description rule) {
    return rule.name() + rule.section().map(section -> " (" + section + ")").orElse("");
  }
}
