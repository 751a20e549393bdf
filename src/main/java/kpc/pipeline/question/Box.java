package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.model.Column;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.spec.Sum;

/** For each item, the least and the most units that may be taken, in all knapsacks together. */
final class Box {
  /** What the statements that a question adds to a spec are called. */
  static final Origin ADDED = Origin.described("a limit that the question adds");

  private final Constraint.Take stated;

  /** The few items whose range is narrower than the stated one. */
  private final Map<Integer, Range> narrowed;

  private Box(Constraint.Take stated, Map<Integer, Range> narrowed) {
    this.stated = stated;
    this.narrowed = narrowed;
  }

  /** Returns the ranges that a spec states. */
  static Box of(Spec spec) {
    int size = spec.catalog().size();
    int[] items = new int[size];
    long[] least = new long[size];
    long[] most = new long[size];
    for (int item = 0; item < size; item++) {
      items[item] = item;
      most[item] = 1;
    }
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      for (int i = 0; i < take.items().length; i++) {
        least[take.items()[i]] = take.least()[i];
        most[take.items()[i]] = take.most()[i];
      }
    }
    return new Box(new Constraint.Take(ADDED, items, least, most), Map.of());
  }

  /** Returns the units of each item in an answer. */
  long[] totals(Selection taken) {
    long[] totals = new long[size()];
    for (int entry = 0; entry < taken.size(); entry++) {
      totals[taken.items()[entry]] += taken.quantities()[entry];
    }
    return totals;
  }

  int size() {
    return stated.items().length;
  }

  Range range(int item) {
    Range range = narrowed.get(item);
    return range != null ? range : new Range(stated.least()[item], stated.most()[item]);
  }

  Box with(int item, long least, long most) {
    Map<Integer, Range> ranges = new HashMap<>(narrowed);
    ranges.put(item, new Range(least, most));
    return new Box(stated, ranges);
  }

  /** Returns the box that holds just the units of one answer. */
  Box only(Selection taken) {
    long[] totals = totals(taken);
    return new Box(new Constraint.Take(ADDED, stated.items(), totals, totals), Map.of());
  }

  /** Returns a spec with these ranges in place of its own, and with more rows. */
  Spec restrict(Spec spec, List<Constraint> rows) {
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint constraint : spec.constraints()) {
      if (!(constraint instanceof Constraint.Take)) {
        constraints.add(constraint);
      }
    }
    long[] least = stated.least().clone();
    long[] most = stated.most().clone();
    for (Map.Entry<Integer, Range> range : narrowed.entrySet()) {
      least[range.getKey()] = range.getValue().least();
      most[range.getKey()] = range.getValue().most();
    }
    constraints.add(new Constraint.Take(ADDED, stated.items(), least, most));
    constraints.addAll(rows);
    return spec.withConstraints(constraints);
  }

  /**
   * Returns the row that cuts off a corner of this box and nothing else: the distance from it is at
   * least 1. It gives nothing if the corner is all that the box holds.
   */
  Optional<Constraint> without(Selection corner) {
    long[] totals = totals(corner);
    long[] weights = new long[size()];
    BigDecimal bound = BigDecimal.ONE.negate();
    boolean hasRoom = false;
    for (int item = 0; item < size(); item++) {
      Range range = range(item);
      if (range.least() < range.most()) {
        hasRoom = true;
        weights[item] = totals[item] == range.least() ? -1 : 1;
        bound = bound.add(BigDecimal.valueOf(weights[item] * totals[item]));
      }
    }
    return hasRoom
        ? Optional.of(row(Sum.of(Column.of(weights)), false, Sum.ZERO, bound))
        : Optional.empty();
  }

  /** Returns a row that a question adds. */
  static Constraint row(Sum left, boolean isDemand, Sum right, BigDecimal bound) {
    return new Constraint.Inequality(
        ADDED, new Constraint.Title("added"), left, isDemand, right, bound);
  }
}
