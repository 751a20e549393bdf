package kpc.teach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kpc.doc.Cell;
import kpc.doc.Cell.Mark;
import kpc.doc.Sentence;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.text.Plural;
import kpc.transform.Step;

/**
 * What a step did, from its maps of items and rows and the numbers of its two models, so that no
 * rule is described twice.
 */
final class Difference {
  private final Step step;
  private final int[] origins;
  private final List<Row> before;
  private final List<Row> after;

  /** For each row of the target, the source's that it comes from, or -1. */
  private final int[] rowOrigins;

  private final BitSet keptRows = new BitSet();

  Difference(Step step) {
    this.step = step;
    Model source = step.source();
    Model target = step.target();
    origins = step.items().origins(target.size());
    before = source.rows();
    after = target.rows();
    rowOrigins = step.rows().origins();
    Arrays.stream(rowOrigins).filter(row -> row >= 0).forEach(keptRows::set);
  }

  int[] origins() {
    return origins;
  }

  boolean removes(int item) {
    return step.items().place(item) < 0;
  }

  /** Marks what the source loses. */
  Mark inSource(int row, int item) {
    boolean gone = (item >= 0 && removes(item)) || (row >= 0 && !keptRows.get(row));
    return gone ? Mark.REMOVED : Mark.NONE;
  }

  /** Marks what the target gains or changes. */
  Mark inTarget(int row, int item) {
    if ((item >= 0 && origins[item] < 0) || (row >= 0 && rowOrigins[row] < 0)) {
      return Mark.NEW;
    }
    if (row == DataTable.HEAD || item == DataTable.HEAD) {
      return Mark.NONE;
    }
    BigDecimal old =
        DataTable.value(
            step.source(), row < 0 ? row : rowOrigins[row], item < 0 ? item : origins[item]);
    return old.compareTo(DataTable.value(step.target(), row, item)) == 0 ? Mark.NONE : Mark.CHANGED;
  }

  /** Says what changed, a sentence each. */
  List<Sentence> sentences(Stage source) {
    List<Sentence> lines = new ArrayList<>();
    int slacks = step.folding().map(folding -> folding.slackWeights().size()).orElse(0);
    if (slacks > 0) {
      lines.add(Sentence.of("Added: " + Plural.counted(slacks, "slack item") + "."));
    }
    long dummies = Arrays.stream(origins).filter(origin -> origin < 0).count() - slacks;
    if (dummies > 0) {
      lines.add(Sentence.of("Added: " + Plural.counted(dummies, "dummy item") + ", all zeros."));
    }
    removedItems(source, lines);
    changedRows(lines);
    BigDecimal offset = step.source().objective().offset();
    BigDecimal newOffset = step.target().objective().offset();
    if (offset.compareTo(newOffset) != 0) {
      lines.add(Sentence.of("The offset goes " + fromTo(offset, newOffset)));
    }
    Kind from = step.source().kind();
    Kind to = step.target().kind();
    if (!from.choice().equals(to.choice())) {
      lines.add(Sentence.of("Before: " + Words.groups(from) + ". Now: " + Words.groups(to) + "."));
    }
    return lines.isEmpty() ? List.of(Sentence.of("No number changes.")) : lines;
  }

  private void removedItems(Stage source, List<Sentence> lines) {
    int[] removed = IntStream.range(0, step.source().size()).filter(this::removes).toArray();
    if (removed.length == 0) {
      return;
    }
    int[] in = Arrays.stream(removed).filter(step.items()::isTaken).toArray();
    int[] out = Arrays.stream(removed).filter(item -> !step.items().isTaken(item)).toArray();
    if (in.length > 0) {
      lines.add(Sentence.listing("Removed, and taken in advance: ", in, source::mention, "."));
    }
    if (out.length > 0) {
      lines.add(Sentence.listing("Removed, and left out: ", out, source::mention, "."));
    }
  }

  private void changedRows(List<Sentence> lines) {
    if (step.folding().isPresent()) {
      lines.add(
          Sentence.of("One row takes the place of " + Plural.counted(before.size(), "row") + "."));
      return;
    }
    int[] gone = IntStream.range(0, before.size()).filter(row -> !keptRows.get(row)).toArray();
    if (gone.length > 0) {
      lines.add(
          Sentence.listing(
              "Rows removed: ", gone, row -> Cell.word(Words.name(before.get(row).name())), "."));
    }
    int[] added = IntStream.range(0, after.size()).filter(row -> rowOrigins[row] < 0).toArray();
    if (added.length > 0) {
      long zeros = Arrays.stream(added).mapToLong(row -> zeros(after.get(row).weights())).sum();
      lines.add(
          Sentence.of(
              "Added: "
                  + Plural.counted(added.length, "row")
                  + (zeros == 0 ? "." : ", with " + Plural.counted(zeros, "explicit zero") + ".")));
    }
    int[] rebound =
        IntStream.range(0, after.size())
            .filter(row -> inTarget(row, DataTable.BOUND) == Mark.CHANGED)
            .toArray();
    if (rebound.length > 3) {
      lines.add(Sentence.of("The bounds of " + rebound.length + " rows change."));
      return;
    }
    for (int row : rebound) {
      Row now = after.get(row);
      lines.add(
          Sentence.of(
              (row < step.target().knapsacks().size() ? "The capacity of \"" : "The demand of \"")
                  + Words.name(now.name())
                  + "\" goes "
                  + fromTo(before.get(rowOrigins[row]).bound(), now.bound())));
    }
  }

  private static String fromTo(BigDecimal old, BigDecimal now) {
    return "from " + old.toPlainString() + " to " + now.toPlainString() + ".";
  }

  private static long zeros(Column column) {
    long zeros = column.size();
    for (int at = column.nextNonZero(0); at < column.size(); at = column.nextNonZero(at + 1)) {
      zeros--;
    }
    return zeros;
  }
}
