package kpc.format.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.format.Sizes;
import kpc.format.WriteOptions;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.text.Sink;

/** What the writers of bare numbers share: such a file maximises, and has no constant or names. */
final class Layouts {
  private Layouts() {}

  /** Refuses a model that has the wrong shape for a layout, and names the kind that has it. */
  static void require(boolean fits, Model model, String layout, String holds, Kind kind) {
    if (!fits) {
      throw new KpcException(
          "the layout '"
              + layout
              + "' holds "
              + holds
              + ", but this "
              + model.kind()
              + " has "
              + Sizes.of(model),
          "transform the model first, with --to " + kind);
    }
  }

  /** Refuses a file past the limit on terms. These layouts cannot leave out zeros. */
  static void checkSize(long items, Model model, WriteOptions options) {
    Sizes.checkTerms(items * (1 + model.knapsacks().size()), options.maxTerms());
  }

  /** Returns the profits to maximise. */
  static Column profits(Model model) {
    Objective objective = model.objective();
    return objective.sense() == Sense.MAXIMIZE ? objective.profits() : objective.profits().negate();
  }

  /** Says how the file's optimum becomes the model's, and whether it has negative numbers. */
  static List<String> notes(Model model, Column profits) {
    List<String> notes = new ArrayList<>();
    BigDecimal offset = model.objective().offset();
    String add = (offset.signum() < 0 ? "subtract " : "add ") + offset.abs().toPlainString();
    if (model.objective().sense() == Sense.MINIMIZE) {
      notes.add(
          "the layout only maximises, so the profits are negated: to get the model's value,"
              + " negate the file's"
              + (offset.signum() == 0 ? "" : ", then " + add));
    } else if (offset.signum() != 0) {
      notes.add("the layout has no constant: to get the model's value from the file's, " + add);
    }
    boolean unusual = isUnusual(profits);
    for (Row row : model.knapsacks()) {
      unusual |= isUnusual(row.weights()) || row.bound().signum() < 0 || row.bound().scale() > 0;
    }
    if (unusual) {
      notes.add("the file has negative or decimal numbers, which not every code for it takes");
    }
    return notes;
  }

  private static boolean isUnusual(Column column) {
    for (int item = column.nextNonZero(0);
        item < column.size();
        item = column.nextNonZero(item + 1)) {
      BigDecimal number = column.get(item);
      if (number.signum() < 0 || number.scale() > 0) {
        return true;
      }
    }
    return false;
  }

  static void capacities(Model model, Sink out) throws IOException {
    String gap = "";
    for (Row row : model.knapsacks()) {
      out.put(gap).put(row.bound());
      gap = " ";
    }
    out.newline();
  }

  /** Writes an item's profit and weights as one line. */
  static void itemLine(Model model, Column profits, int item, Sink out) throws IOException {
    out.put(profits, item);
    for (Row row : model.knapsacks()) {
      out.put(' ').put(row.weights(), item);
    }
    out.newline();
  }
}
