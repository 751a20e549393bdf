package kpc.search;

import java.math.BigInteger;
import java.util.Arrays;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Solution;

/**
 * Numbers all options of a model's {@link Choices}, group by group. Where a group may stay empty,
 * that is its first option. A solution is then an array with one option for each group.
 */
public final class Options {
  private final int[] starts;
  private final int[] items;
  private final int[] groups;
  private final boolean optional;

  /** Numbers a model's options. */
  public Options(Model model) {
    Choices choices = new Choices(model);
    optional = choices.areOptional();
    starts = new int[choices.count() + 1];
    items = new int[model.size() + (optional ? choices.count() : 0)];
    groups = new int[items.length];
    int option = 0;
    for (int group = 0; group < choices.count(); group++) {
      if (optional) {
        items[option++] = Choices.NOTHING;
      }
      for (int item = choices.start(group); item < choices.end(group); item++) {
        items[option++] = item;
      }
      starts[group + 1] = option;
      Arrays.fill(groups, starts[group], option, group);
    }
  }

  /** Returns the number of options. */
  public int count() {
    return items.length;
  }

  /** Returns the number of groups. */
  public int groups() {
    return starts.length - 1;
  }

  /** Returns whether groups may stay empty. */
  public boolean areOptional() {
    return optional;
  }

  /** Returns a group's first option. */
  public int start(int group) {
    return starts[group];
  }

  /** Returns the option after a group's last. */
  public int end(int group) {
    return starts[group + 1];
  }

  /** Returns an option's group. */
  public int group(int option) {
    return groups[option];
  }

  /** Returns an option's item, or {@link Choices#NOTHING}. */
  public int item(int option) {
    return items[option];
  }

  /** Returns each option's number times a sign, in units of the column's last decimal place. */
  public BigInteger[] numbers(Column column, int sign) {
    BigInteger[] wide = new BigInteger[count()];
    for (int option = 0; option < wide.length; option++) {
      int item = items[option];
      BigInteger number =
          item == Choices.NOTHING
              ? BigInteger.ZERO
              : column.get(item).setScale(column.scale()).unscaledValue();
      wide[option] = sign > 0 ? number : number.negate();
    }
    return wide;
  }

  /** Returns the solution that takes these options. */
  public Solution solution(int[] taken) {
    int[] chosen = new int[taken.length];
    for (int group = 0; group < taken.length; group++) {
      chosen[group] = items[taken[group]];
    }
    return Choices.solution(chosen);
  }

  /** Returns each group's option in a solution. */
  public int[] taken(Solution solution) {
    int[] taken = Arrays.copyOf(starts, groups());
    for (int option = 0; option < items.length; option++) {
      if (items[option] != Choices.NOTHING && solution.has(items[option])) {
        taken[groups[option]] = option;
      }
    }
    return taken;
  }
}
