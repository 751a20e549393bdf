package kpc.teach;

import kpc.model.Kind;
import kpc.model.Model;
import kpc.transform.Description;

/** Counts, lists and users' names as they stand in a sentence. */
final class Words {
  private static final int LONGEST_NAME = 32;
  private static final int LONGEST_TITLE = 120;

  private Words() {}

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String name(String name) {
    return cut(name, LONGEST_NAME);
  }

  /** Returns a model's title, or a general one. */
  static String title(Model model) {
    String title = cut(model.items().title(), LONGEST_TITLE).strip();
    return title.isEmpty() ? "Knapsack problem" : title;
  }

  /** Blanks what would drive a terminal, break a line, or reverse the text that follows. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]", " ");
  }

  private static String cut(String text, int most) {
    String shown = printable(text);
    return shown.codePointCount(0, shown.length()) <= most
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, most - 3)) + "...";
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

  /** Returns how many columns of a terminal a text takes. */
  static int width(String text) {
    return text.codePoints().map(Words::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean eastAsian = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
    return eastAsian || c >= 0x1F300 ? 2 : 1;
  }
}
