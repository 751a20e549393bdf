package kpc.text;

import kpc.model.Groups;
import kpc.model.Model;

/**
 * The names that kpc gives to a model's variables, in files, explanations and reports alike: x3 for
 * the third item of a model without groups, and x2_1 for the first item of the second group.
 */
public final class VariableNames {
  private VariableNames() {}

  /** Returns the name of an item, which is counted from 0. */
  public static String of(Model model, int item) {
    Groups groups = model.groups();
    if (groups.count() == 0) {
      return "x" + (item + 1);
    }
    int group = groups.groupOf(item);
    return "x" + (group + 1) + "_" + (item - groups.start(group) + 1);
  }
}
