package kpc.search.core;

import static kpc.search.core.Relaxation.NO_MORE;

import java.util.List;
import kpc.model.Column;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.Longs;
import kpc.search.Scaled;

/**
 * The choice that every search starts from: in each group, an option with the best reduced profit.
 * Together these may break rows.
 */
final class Base {
  private final int[] options;
  private long period;

  Base(IntegerModel program, Relaxation relaxation) {
    options = new int[program.choices().count()];
    int[] heaviest = new int[options.length];
    // The first row breaks ties; without rows any column will do.
    Scaled weights = program.rows().isEmpty() ? program.gains() : program.rows().get(0).weights();
    for (int group = 0; group < options.length; group++) {
      heaviest[group] = takeLightest(group, weights, relaxation);
    }
    if (program.rows().size() == 1) {
      fill(program.rows().get(0), heaviest);
    }
  }

  /**
   * Breaks ties so that the one row is nearly full. The groups come in a scrambled order, which
   * leaves both lighter and heavier moves in any stretch of them.
   */
  private void fill(IntegerModel.Limit row, int[] heaviest) {
    Scaled weights = row.weights();
    long room = row.capacity() - sum(weights.high());
    for (long turn = 0; turn < options.length; turn++) {
      int group = (int) (turn * Integer.MAX_VALUE % options.length);
      if (heaviest[group] != options[group]) {
        long extra = weights.high(heaviest[group]) - weights.high(options[group]);
        if (extra <= room) {
          room -= extra;
          options[group] = heaviest[group];
        }
      }
    }
  }

  /** Takes the lightest of a group's lossless options, and returns the heaviest. */
  private int takeLightest(int group, Scaled weights, Relaxation relaxation) {
    int heaviest = relaxation.first(group, 0);
    options[group] = heaviest;
    long least = weights.high(heaviest);
    long most = least;
    for (int tie = relaxation.next(group, heaviest, 0);
        tie != NO_MORE;
        tie = relaxation.next(group, tie, 0)) {
      long weight = weights.high(tie);
      period = period == 1 ? 1 : Longs.gcd(weight - least, period);
      if (weight < least) {
        least = weight;
        options[group] = tie;
      } else if (weight > most) {
        most = weight;
        heaviest = tie;
      }
    }
    return heaviest;
  }

  /** Returns the greatest common divisor of what lossless moves add to the first row, or 0. */
  long period() {
    return period;
  }

  int option(int group) {
    return options[group];
  }

  /** Returns a column's sum over the options. */
  long sum(Column column) {
    long sum = 0;
    for (int option : options) {
      sum += number(column, option);
    }
    return sum;
  }

  /** Returns what a move adds to a column's sum. */
  long change(Column column, Move move) {
    return change(column, move.group(), move.option());
  }

  long change(Column column, int group, int option) {
    return number(column, option) - number(column, options[group]);
  }

  private static long number(Column column, int option) {
    return option == Choices.NOTHING ? 0 : column.unscaled(option);
  }

  /** Returns each group's option after some moves. */
  int[] after(List<Move> made) {
    int[] after = options.clone();
    for (Move move : made) {
      after[move.group()] = move.option();
    }
    return after;
  }
}
