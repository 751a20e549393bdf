package kpc.search;

import kpc.model.Column;

/**
 * A column's activity bounds: what it can add up to over one option from each group.
 *
 * @param widest the largest difference between two options of a group
 * @param reach more than the magnitude of any partial sum; once it is {@link #MOST_REACH} or more,
 *     counting has stopped and no figure holds
 */
public record Activity(long least, long most, long widest, long reach) {
  /** Leaves 15 bits of a long for the multipliers, and room for sums. */
  public static final long MOST_REACH = 1L << 44;

  public static Activity of(Column column, Choices choices) {
    return choices.areOptional() && choices.count() == column.size()
        ? ofItems(column)
        : ofGroups(column, choices);
  }

  private static Activity ofItems(Column column) {
    long least = 0;
    long most = 0;
    long widest = 0;
    for (int item = column.nextNonZero(0);
        item < column.size() && most - least < MOST_REACH;
        item = column.nextNonZero(item + 1)) {
      long number = column.unscaled(item);
      if (number > 0) {
        most += number;
      } else {
        least += number;
      }
      if (number > widest || -number > widest) {
        widest = Math.abs(number);
      }
    }
    return new Activity(least, most, widest, 1 + most - least);
  }

  private static Activity ofGroups(Column column, Choices choices) {
    long least = 0;
    long most = 0;
    long widest = 0;
    long reach = 1;
    long[] numbers = new long[0];
    for (int group = choices.nextUsing(column, 0);
        group < choices.count() && reach < MOST_REACH;
        group = choices.nextUsing(column, group + 1)) {
      int size = choices.size(group);
      numbers = size > numbers.length ? new long[size] : numbers;
      column.copyUnscaled(choices.start(group), choices.end(group), numbers);
      long first = choices.areOptional() ? 0 : numbers[0];
      long low = Longs.least(first, numbers, 0, size);
      long high = Longs.most(first, numbers, 0, size);
      least += low;
      most += high;
      widest = Math.max(widest, high - low);
      reach += Math.max(high, -low);
    }
    return new Activity(least, most, widest, reach);
  }
}
