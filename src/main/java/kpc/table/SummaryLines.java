package kpc.table;

import java.util.BitSet;
import kpc.model.Diagnostic;
import kpc.table.SummaryLabel.Kind;
import kpc.table.SummaryRules.Place;
import kpc.table.SummaryRules.Verdict;
import kpc.text.Errors;
import kpc.text.Plural;
import kpc.text.Printable;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import org.jspecify.annotations.Nullable;

/** Keeps a table's totals, limits and averages from becoming items, and says what it decided. */
public final class SummaryLines {
  /** How many lines at either end of a table may be summaries by their place. */
  private static final int EDGE = 30;

  /** How many lines get a note each. Finding a line's place takes a pass over the file. */
  private static final int MOST_NOTES = 8;

  private final ItemTable table;
  private final BitSet skipped;
  private final Errors errors;
  private final ReadLog log;
  private final TableSurvey survey;
  private final BitSet formulas;
  private final BitSet leftOut = new BitSet();

  /** The lines before {@code head} and from {@code foot} on are the table's edges. */
  private int head;

  private int foot;
  private int notes;
  private int unsaidLeftOut;
  private int unsaidDoubts;

  private SummaryLines(ItemTable table, BitSet skipped, Errors errors, ReadLog log) {
    this.table = table;
    this.skipped = skipped;
    this.errors = errors;
    this.log = log;
    survey = new TableSurvey(table);
    formulas = table.formulaLines();
    // A formula that most lines have is a running figure, and no summary.
    if (2 * formulas.cardinality() > table.size() && formulas.nextSetBit(0) < 2) {
      formulas.clear();
    }
  }

  /**
   * Returns the lines to leave out.
   *
   * @param skipped the lines that the user drops, which are evidence but get no note or error
   */
  public static BitSet find(ItemTable table, BitSet skipped, Errors errors, ReadLog log) {
    return table.size() < 2 ? new BitSet() : new SummaryLines(table, skipped, errors, log).find();
  }

  private BitSet find() {
    if (survey.numeric().isEmpty()) {
      return leftOut;
    }
    findEdges();
    BitSet suspects = survey.suspects();
    for (int line = suspects.nextSetBit(0); line >= 0; line = suspects.nextSetBit(line + 1)) {
      SummaryLabel label = survey.label(line);
      suspects.set(
          line,
          label == null ? survey.isNameless(line) : label.alone() || label.kind() == Kind.TOTAL);
    }
    suspects.or(formulas);
    suspects.set(foot, table.size());
    if (mayBeSum(table.size() - 1)) {
      suspects.set(table.size() - 1);
    }
    judgeHead();
    judgeRest(suspects);
    if (unsaidLeftOut > 0) {
      log.note("also left out as summaries: " + Plural.counted(unsaidLeftOut, "more line"));
    }
    if (unsaidDoubts > 0) {
      log.note("also doubtful, but read as items: " + Plural.counted(unsaidDoubts, "more line"));
    }
    return leftOut;
  }

  private void findEdges() {
    int size = table.size();
    while (head < Math.min(EDGE, size - 1) && isLabelled(head)) {
      head++;
    }
    foot = size;
    while (foot > Math.max(head + 1, size - EDGE) && standsOut(foot - 1)) {
      foot--;
    }
  }

  private boolean isLabelled(int line) {
    SummaryLabel label = survey.label(line);
    return label != null && label.alone();
  }

  private boolean standsOut(int line) {
    return survey.label(line) != null
        || formulas.get(line)
        || survey.isNameless(line)
        || survey.lacksNumber(line);
  }

  /** Spares a long table a pass over all its numbers if the first lines already exceed the last. */
  private boolean mayBeSum(int last) {
    if (last < 1000) {
      return true;
    }
    int open = 0;
    for (int column : survey.numeric()) {
      double sum = 0;
      boolean mixed = false;
      for (int line = 0; line < 500; line++) {
        double value = survey.value(line, column);
        sum += value;
        mixed |= value < 0;
      }
      open += !mixed && sum > survey.value(last, column) ? 0 : 1;
    }
    return open >= Math.min(2, survey.numeric().size());
  }

  /** Lines on top are held against the items below them. */
  private void judgeHead() {
    if (head == 0) {
      return;
    }
    Tally below = new Tally(survey);
    for (int line = head; line < table.size(); line++) {
      if (!isLabelled(line) && !formulas.get(line)) {
        below.add(line);
      }
    }
    SummaryRules rules = new SummaryRules(survey, below, table.isSheet());
    for (int line = 0; line < head; line++) {
      judge(rules, new Place(line, false, true, isOnlyGap(head), isPaired(line)));
    }
  }

  private void judgeRest(BitSet suspects) {
    Tally above = new Tally(survey);
    SummaryRules rules = new SummaryRules(survey, above, table.isSheet());
    boolean apart = false;
    int counted = 0;
    int total = -1;
    for (int line = suspects.nextSetBit(head); line >= 0; line = suspects.nextSetBit(line + 1)) {
      for (; counted < line; counted++) {
        if (!leftOut.get(counted)) {
          above.add(counted);
        }
      }
      boolean inFoot = line >= foot;
      apart |= inFoot && (isOnlyGap(line) || (line > 0 && leftOut.get(line - 1)));
      if (above.count() > 0) {
        judge(
            rules,
            new Place(line, line == table.size() - 1, inFoot, apart, inFoot && isPaired(line)));
      }
      if (leftOut.get(line)) {
        total = isLabelled(line) && !isSubtotal(line) && above.sumOfAll(line).isWhole() ? line : -1;
        above.endBlock();
      }
    }
    noteStragglers(total);
  }

  private boolean isSubtotal(int line) {
    String name = ItemTable.key(table.cell(line, column(line, survey.label(line))));
    return name.startsWith("sub") || name.startsWith("zwischen") || name.startsWith("小");
  }

  /** A few lines below the total may be limits under a name of the user's own. */
  private void noteStragglers(int total) {
    int line = total < 0 ? table.size() : leftOut.nextClearBit(total);
    if (line < foot && table.size() - line <= 3 && !skipped.get(line)) {
      say(
          line,
          null,
          "stands below a total, but is read as an item; if it is none, add: "
              + skipWhere(line, null),
          false);
    }
  }

  /** Gaps that also part the items from each other say nothing about the edges. */
  private boolean isOnlyGap(int line) {
    if (!table.followsGap(line)) {
      return false;
    }
    for (int other = head + 1; other < foot; other++) {
      if (table.followsGap(other) && !leftOut.get(other - 1) && !isLabelled(other)) {
        return false;
      }
    }
    return true;
  }

  private boolean isPaired(int line) {
    return (line > 0 && isLabelled(line - 1) && !table.repeats(line, firstFilled(line)))
        || (line + 1 < table.size()
            && isLabelled(line + 1)
            && !table.repeats(line + 1, firstFilled(line)));
  }

  private void judge(SummaryRules rules, Place place) {
    int line = place.line();
    SummaryLabel label = survey.label(line);
    boolean computed =
        (formulas.get(line) && (label != null || place.atEdge())) || isLeftSide(line, label);
    Verdict verdict = computed ? Verdict.LEFT_OUT : rules.judge(place, label);
    leftOut.set(line, verdict == Verdict.LEFT_OUT);
    if (verdict == Verdict.ITEM || skipped.get(line)) {
      return;
    }
    boolean addsUp = rules.items().sum(line).equal() > 0;
    String what =
        label != null ? label.kind().description : addsUp ? Kind.TOTAL.description : "no item";
    if (verdict == Verdict.LEFT_OUT) {
      say(line, label, "is " + what + ", and is left out", true);
      return;
    }
    String doubt =
        label == null && addsUp
            ? "is the sum of the others, and so looks like a total"
            : "looks like " + what;
    if (verdict == Verdict.DOUBTFUL) {
      say(
          line,
          label,
          doubt + ", but is read as an item; if it is none, add: " + skipWhere(line, label),
          false);
    } else {
      String message =
          name(line, label)
              + " "
              + doubt
              + (addsUp ? "" : ", but is not the sum of the lines above");
      errors.add(
          () ->
              Diagnostic.of(message)
                  .at(table.locate(line, column(line, label)))
                  .withHint(
                      "if it is an item, move it up; if it is none, delete it or add: "
                          + skipWhere(line, label)));
    }
  }

  /** In a sheet for Excel's Solver, the amounts used stand just before the signs such as "<=". */
  private boolean isLeftSide(int line, @Nullable SummaryLabel label) {
    return label != null
        && label.alone()
        && (label.kind() == Kind.TOTAL || label.kind() == Kind.OTHER)
        && table.isSheet()
        && line + 1 < table.size()
        && survey.hasRelation(line + 1);
  }

  private void say(int line, @Nullable SummaryLabel label, String text, boolean isLeftOut) {
    if (notes++ < MOST_NOTES) {
      table.note(line, column(line, label), name(line, label) + " " + text, log);
    } else if (isLeftOut) {
      unsaidLeftOut++;
    } else {
      unsaidDoubts++;
    }
  }

  private String name(int line, @Nullable SummaryLabel label) {
    String cell = table.cell(line, column(line, label));
    return ShownNumber.isNumber(cell)
        ? "this line"
        : "'" + Printable.of(ShownNumber.shortened(cell)) + "'";
  }

  private String skipWhere(int line, @Nullable SummaryLabel label) {
    int column = column(line, label);
    String cell = table.cell(line, column);
    return "skip where "
        + Quotes.spelled(table.headers().get(column))
        + " = "
        + (cell.matches("\\d+") ? cell : Quotes.quoted(cell));
  }

  private int column(int line, @Nullable SummaryLabel label) {
    return label == null ? firstFilled(line) : label.column();
  }

  private int firstFilled(int line) {
    int column = 0;
    while (column + 1 < table.headers().size() && table.cell(line, column).isEmpty()) {
      column++;
    }
    return column;
  }
}
