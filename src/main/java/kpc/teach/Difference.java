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
import kpc.model.Solution;
import kpc.text.Plural;
import kpc.transform.Step;

/** What a step did, found by comparing its two models, so that no rule is described twice. */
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
    before = DataTable.rows(source);
    after = DataTable.rows(target);
    rowOrigins =
        IntStream.concat(
                matched(source.knapsacks(), target.knapsacks(), 0),
                matched(source.demands(), target.demands(), source.knapsacks().size()))
            .toArray();
    Arrays.stream(rowOrigins).filter(row -> row >= 0).forEach(keptRows::set);
  }

  /** Steps keep the order of rows, and either add some at the end or take some away. */
  private static IntStream matched(List<Row> old, List<Row> now, int shift) {
    int[] matches = new int[now.size()];
    int next = 0;
    for (int row = 0; row < matches.length; row++) {
      int last = old.size() - (now.size() - row);
      int best = next;
      for (int candidate = next + 1; candidate <= last; candidate++) {
        if (likeness(old.get(candidate), now.get(row)) > likeness(old.get(best), now.get(row))) {
          best = candidate;
        }
      }
      boolean found = best < old.size() && now.get(row).name().startsWith(old.get(best).name());
      matches[row] = found ? shift + best : -1;
      next = found ? best + 1 : next;
    }
    return Arrays.stream(matches);
  }

  private static int likeness(Row old, Row now) {
    int names = now.name().equals(old.name()) ? 4 : now.name().startsWith(old.name()) ? 2 : 0;
    return names + (now.bound().compareTo(old.bound()) == 0 ? 1 : 0);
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
    long dummies = Arrays.stream(origins).filter(origin -> origin < 0).count();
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
    Solution taken = step.lift().apply(Solution.of()).orElse(Solution.of());
    int[] in = Arrays.stream(removed).filter(taken::has).toArray();
    int[] out = Arrays.stream(removed).filter(item -> !taken.has(item)).toArray();
    if (in.length > 0) {
      lines.add(Sentence.listing("Removed, and taken in advance: ", in, source::mention, "."));
    }
    if (out.length > 0) {
      lines.add(Sentence.listing("Removed, and left out: ", out, source::mention, "."));
    }
  }

  private void changedRows(List<Sentence> lines) {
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
