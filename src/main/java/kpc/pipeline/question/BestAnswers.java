package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import kpc.format.report.Answers;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.spec.AlikeKnapsacks;
import kpc.spec.Range;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.text.Plural;
import org.jspecify.annotations.Nullable;

/**
 * The K best answers. The answers not yet listed are kept as disjoint regions, each a spec of its
 * own, and the best of the regions' optima comes next. So presolve may keep just one optimum of a
 * region and still lose no answer, and the regions speak of units, never of lowered items.
 *
 * <p>The regions are those of Hamacher and Queyranne (1985): a {@link Box} less one answer, which
 * takes one more row. The next answer in it splits it into two such regions. That makes two solves
 * for each answer, where Lawler's partition needs one for each item. Answers that take the same
 * units, and differ only in where they put them, are left to {@link Placements}.
 */
final class BestAnswers {
  /** Some answers that are not listed yet. */
  interface Region {
    /** Returns the spec that has exactly these answers, or nothing if there plainly are none. */
    Optional<Spec> spec();

    /** Returns disjoint regions that hold all the answers of this one but its best. */
    List<Region> without(Selection best);
  }

  /**
   * A region in the queue.
   *
   * @param values those of its best answer, or until it is solved, values that none of it beats
   */
  private record Entry(
      Region region, List<BigDecimal> values, @Nullable CheckedAnswer best, long age) {}

  private final Solves solves;
  private final Compiled start;
  private final Spec spec;
  private final Box stated;
  private final AlikeKnapsacks alike;
  private final PriorityQueue<Entry> queue = new PriorityQueue<>(this::order);
  private long age;

  /** The first solve that ended without a proof. Nothing that is listed after it has one. */
  private @Nullable CheckedAnswer unproven;

  BestAnswers(Solves solves, Compiled start) {
    this.solves = solves;
    this.start = start;
    spec = start.spec();
    stated = Box.of(spec);
    alike = new AlikeKnapsacks(spec);
  }

  Answers find(CheckedAnswer first, int count) {
    unproven = first.isProven() ? null : first;
    if (first.taken().isEmpty()) {
      return Answers.none(Answers.Question.TOP, spec, first.result());
    }
    List<CheckedAnswer> listed = new ArrayList<>();
    int proven = 0;
    add(new Whole(stated), first.result().objectives(), first);
    while (listed.size() < count && !queue.isEmpty()) {
      Entry next = queue.remove();
      CheckedAnswer best = next.best();
      if (best == null) {
        solve(next);
        continue;
      }
      Selection taken = alike.inOrder(best.taken().orElseThrow());
      listed.add(new CheckedAnswer(best.result(), Optional.of(taken)));
      proven += unproven == null ? 1 : 0;
      solves.tell(listed.size() + " of " + Plural.counted(count, "answer"));
      for (Region region : next.region().without(taken)) {
        add(region, next.values(), null);
      }
    }
    return answers(first, listed, proven, count);
  }

  private void add(Region region, List<BigDecimal> values, @Nullable CheckedAnswer best) {
    queue.add(new Entry(region, values, best, age++));
  }

  /** Among equals, an answer at hand spares a solve, and a young region is a small one. */
  private int order(Entry one, Entry other) {
    int order = CheckedAnswer.compare(spec, other.values(), one.values());
    if (order == 0) {
      order = Boolean.compare(one.best() == null, other.best() == null);
    }
    return order != 0 ? order : Long.compare(other.age(), one.age());
  }

  private void solve(Entry entry) {
    if (solves.run().isOver()) {
      unproven = unproven != null ? unproven : CheckedAnswer.nothing("no time was left");
      return;
    }
    Optional<Spec> part = entry.region().spec();
    if (part.isEmpty()) {
      return;
    }
    CheckedAnswer found = solves.changed(part.get());
    boolean hasAnswer = found.taken().isPresent();
    if (unproven == null && !found.isProven()) {
      unproven = found;
    } else if (unproven == null
        && hasAnswer
        && CheckedAnswer.compare(spec, found.result().objectives(), entry.values()) > 0) {
      unproven =
          CheckedAnswer.nothing("the solver called an answer optimal, and then found a better one");
    }
    if (hasAnswer) {
      add(entry.region(), found.result().objectives(), found);
    }
  }

  private Answers answers(
      CheckedAnswer first, List<CheckedAnswer> listed, int provenAsFound, int count) {
    List<CheckedAnswer> sorted = new ArrayList<>(listed);
    sorted.sort(
        (one, other) ->
            CheckedAnswer.compare(spec, other.result().objectives(), one.result().objectives()));
    int proven = 0;
    while (proven < provenAsFound && sorted.get(proven).equals(listed.get(proven))) {
      proven++;
    }
    Result top = sorted.get(0).result();
    Optional<BigDecimal> bound =
        sorted.get(0).equals(listed.get(0)) || !first.isProven()
            ? first.result().bound()
            : Optional.empty();
    List<Result> results = new ArrayList<>();
    for (CheckedAnswer found : sorted) {
      boolean isOptimal =
          proven > 0
              && CheckedAnswer.compare(spec, found.result().objectives(), top.objectives()) == 0;
      Status status = isOptimal ? Status.OPTIMAL : Status.FEASIBLE;
      results.add(
          CheckedAnswer.checked(start, found.taken().orElseThrow(), status, bound, found.result())
              .result());
    }
    List<String> notes = new ArrayList<>();
    if (unproven != null) {
      notes.add(
          (listed.size() < count
                  ? "the list is cut short at " + listed.size() + " of " + count + ", and "
                  : "")
              + (proven == 0
                  ? "no answer is"
                  : proven == 1 ? "only the first is" : "only the first " + proven + " are")
              + " proven to be the best: "
              + solves.whyUnproven(unproven));
    } else if (listed.size() < count) {
      notes.add(
          listed.size() == 1
              ? "there is no other answer"
              : "there are only " + listed.size() + " answers");
    }
    return Answers.of(Answers.Question.TOP, spec, results, unproven == null, notes);
  }

  /**
   * Returns the answers of a box that take other units than one answer does. A row can cut off only
   * a corner, so the box is first split at each item whose units lie inside their range.
   */
  private List<Region> around(Box box, Selection known) {
    List<Region> regions = new ArrayList<>();
    Box rest = box;
    long[] totals = box.totals(known);
    for (int item = 0; item < totals.length; item++) {
      Range range = box.range(item);
      if (range.least() < totals[item] && totals[item] < range.most()) {
        regions.add(new Whole(rest.with(item, range.least(), totals[item] - 1)));
        regions.add(new Whole(rest.with(item, totals[item] + 1, range.most())));
        rest = rest.with(item, totals[item], totals[item]);
      }
    }
    int spare = start.target().kind().hasOneRow() ? firstSpare(rest, known) : -1;
    if (spare < 0) {
      regions.add(new LessCorner(rest, known));
      return regions;
    }
    // A second row makes a plain knapsack much harder. Where many answers tie, as in a subset sum,
    // those with less of one item hold the next, and the region with that row is never solved.
    regions.add(new LessCorner(rest.with(spare, totals[spare], totals[spare]), known));
    regions.add(new Whole(rest.with(spare, rest.range(spare).least(), totals[spare] - 1)));
    return regions;
  }

  /** Returns the first item of which a box allows less than an answer takes, or -1. */
  private static int firstSpare(Box box, Selection known) {
    long[] totals = box.totals(known);
    for (int item : known.items()) {
      if (box.range(item).least() < totals[item]) {
        return item;
      }
    }
    return -1;
  }

  /** Returns the rest of a box, once its best answer is listed. */
  private List<Region> after(Box box, Selection best) {
    List<Region> regions = around(box, best);
    regions.addAll(Placements.otherThan(best, spec, stated, alike));
    return regions;
  }

  /** All the answers in a box. */
  private final class Whole implements Region {
    private final Box box;

    Whole(Box box) {
      this.box = box;
    }

    @Override
    public Optional<Spec> spec() {
      return Optional.of(box.restrict(spec, List.of()));
    }

    @Override
    public List<Region> without(Selection best) {
      return after(box, best);
    }
  }

  /** The answers in a box, but for those that take the units of one of its corners. */
  private final class LessCorner implements Region {
    private final Box box;
    private final Selection corner;

    LessCorner(Box box, Selection corner) {
      this.box = box;
      this.corner = corner;
    }

    @Override
    public Optional<Spec> spec() {
      return box.without(corner).map(row -> box.restrict(spec, List.of(row)));
    }

    @Override
    public List<Region> without(Selection best) {
      long[] old = box.totals(corner);
      long[] now = box.totals(best);
      int item = Arrays.mismatch(old, now);
      Range range = box.range(item);
      Box others =
          old[item] == range.least()
              ? box.with(item, range.least() + 1, range.most())
              : box.with(item, range.least(), range.most() - 1);
      List<Region> regions = new ArrayList<>();
      regions.add(new LessCorner(box.with(item, old[item], old[item]), corner));
      regions.addAll(after(others, best));
      return regions;
    }
  }
}
