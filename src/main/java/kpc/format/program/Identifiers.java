package kpc.format.program;

import java.text.Normalizer;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.text.VariableNames;

/**
 * The names of a model's variables and rows in LP and MPS files.
 *
 * <p>A user's name is never written bare, since solvers take {@code end} or {@code inflow} for
 * keywords. It follows a generated name, which also makes it unique.
 */
public final class Identifiers {
  /** The integer column, fixed at 1, whose coefficient is the objective's constant. */
  public static final String CONSTANT = "konst";

  /** CBC renames every column once one name passes 100 characters. */
  private static final int MAX_LABEL = 64;

  private final Model model;
  private final boolean labelled;

  /** Names a model's parts, with or without the user's names. */
  public Identifiers(Model model, boolean labelled) {
    this.model = model;
    this.labelled = labelled;
  }

  /** Returns whether the file has the {@link #CONSTANT} column: GLPK needs one column at least. */
  public static boolean hasConstant(Model model) {
    return model.objective().offset().signum() != 0 || model.size() == 0;
  }

  /** Returns a variable's name, such as x3, x2_1 or x3_tent. */
  public String variable(int item) {
    return generated(item) + suffix(item);
  }

  /** Returns the item that a variable's name stands for, with or without its label, or -1. */
  public int item(String name) {
    Groups groups = model.groups();
    String[] parts = name.split("_", 3);
    int item = parts[0].startsWith("x") ? position(parts[0].substring(1)) : -1;
    if (groups.count() > 0) {
      int member = parts.length > 1 ? position(parts[1]) : -1;
      item = item >= 0 && item < groups.count() && member >= 0 ? groups.start(item) + member : -1;
    }
    boolean known =
        item >= 0
            && item < model.size()
            && (name.equals(generated(item)) || name.equals(variable(item)));
    return known ? item : -1;
  }

  private static int position(String digits) {
    boolean valid =
        !digits.isEmpty()
            && digits.length() < 9
            && digits.chars().allMatch(c -> c >= '0' && c <= '9');
    return valid ? Integer.parseInt(digits) - 1 : -1;
  }

  private String generated(int item) {
    return VariableNames.of(model, item);
  }

  String suffix(int item) {
    return labelled ? label(model.items().names().get(item)) : "";
  }

  boolean hasSuffixes() {
    return labelled && model.items().names().any();
  }

  /** Returns a knapsack row's name. */
  public String knapsack(int row) {
    return named("c" + (row + 1), model.knapsacks().get(row).name());
  }

  /** Returns a demand row's name. */
  public String demand(int row) {
    return named("d" + (row + 1), model.demands().get(row).name());
  }

  /** Returns a group row's name. */
  public String group(int group) {
    return named("g" + (group + 1), model.groups().names().get(group));
  }

  private String named(String generated, String name) {
    return labelled && !name.equals(generated) ? generated + label(name) : generated;
  }

  /** Returns an underscore and the name in ASCII letters and digits, or nothing if none is left. */
  static String label(String name) {
    String folded = folded(name);
    StringBuilder label = new StringBuilder();
    boolean gap = true;
    for (int i = 0; i < folded.length() && label.length() < MAX_LABEL; i++) {
      char c = folded.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        label.append(gap ? "_" : "").append(c);
        gap = false;
      } else {
        gap |= Character.getType(c) != Character.NON_SPACING_MARK;
      }
    }
    return label.toString();
  }

  /** Parts accents from their letters, so that the letters survive in ASCII. */
  static String folded(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 128) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replace("ß", "ss");
      }
    }
    return text;
  }
}
