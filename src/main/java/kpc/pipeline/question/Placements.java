package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.spec.AlikeKnapsacks;
import kpc.spec.Constraint;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.spec.Sum;

/**
 * Answers that take the units of a known one, and put them into the knapsacks in another way.
 *
 * <p>This is Lawler's partition (1972) over the known answer's entries: a region keeps at least the
 * units of the entries before one, and has fewer in that one. As the totals are fixed, every other
 * placement is in exactly one region.
 *
 * <p>Of the placements that differ by a swap of alike knapsacks, only the one of {@link
 * AlikeKnapsacks#inOrder} counts. The items before the entry's have their places, so a few rows say
 * that: among alike knapsacks that hold the same of those, none has more of this item than the one
 * before it.
 */
final class Placements implements BestAnswers.Region {
  /** What all the regions of one question share. */
  private record Setting(Spec spec, Box stated, AlikeKnapsacks alike) {}

  /** The units of an item in one knapsack. */
  private record Limit(int item, int knapsack, boolean isDemand, long units) {}

  private final Setting setting;
  private final Selection known;
  private final int entry;

  /** The limits of the region that the known answer was the best of, on the item it started at. */
  private final List<Limit> inherited;

  private Placements(Setting setting, Selection known, int entry, List<Limit> inherited) {
    this.setting = setting;
    this.known = known;
    this.entry = entry;
    this.inherited = inherited;
  }

  /** Returns the regions of all other placements of an answer, whose knapsacks are in order. */
  static List<BestAnswers.Region> otherThan(
      Selection known, Spec spec, Box stated, AlikeKnapsacks alike) {
    return spec.catalog().places() == 1
        ? List.of()
        : from(new Setting(spec, stated, alike), known, 0, List.of());
  }

  private static List<BestAnswers.Region> from(
      Setting setting, Selection known, int first, List<Limit> limits) {
    List<BestAnswers.Region> regions = new ArrayList<>();
    for (int entry = first; entry < known.size(); entry++) {
      boolean isSameItem = known.items()[entry] == known.items()[first];
      regions.add(new Placements(setting, known, entry, isSameItem ? limits : List.of()));
    }
    return regions;
  }

  @Override
  public Optional<Spec> spec() {
    int item = known.items()[entry];
    List<Constraint> rows = new ArrayList<>();
    for (int before = 0; before < known.firstFrom(item); before++) {
      rows.add(row(limit(before, true)));
    }
    for (Limit limit : limitsOnItem()) {
      rows.add(row(limit));
    }
    int[] twins = setting.alike().twinsBefore(known, item);
    for (int knapsack = 0; knapsack < twins.length; knapsack++) {
      if (twins[knapsack] >= 0) {
        rows.add(
            Box.row(units(item, knapsack), false, units(item, twins[knapsack]), BigDecimal.ZERO));
      }
    }
    return Optional.of(setting.stated().only(known).restrict(setting.spec(), rows));
  }

  @Override
  public List<BestAnswers.Region> without(Selection best) {
    return from(setting, best, best.firstFrom(known.items()[entry]), limitsOnItem());
  }

  private List<Limit> limitsOnItem() {
    List<Limit> limits = new ArrayList<>(inherited);
    for (int before = known.firstFrom(known.items()[entry]); before <= entry; before++) {
      limits.add(limit(before, before < entry));
    }
    return limits;
  }

  private Limit limit(int at, boolean keeps) {
    return new Limit(
        known.items()[at], known.knapsacks()[at], keeps, known.quantities()[at] - (keeps ? 0 : 1));
  }

  private Constraint row(Limit limit) {
    return Box.row(
        units(limit.item(), limit.knapsack()),
        limit.isDemand(),
        Sum.ZERO,
        BigDecimal.valueOf(limit.units()));
  }

  private Sum units(int item, int knapsack) {
    Column one =
        new ColumnBuilder(1)
            .repeat(BigDecimal.ZERO, item)
            .add(BigDecimal.ONE)
            .repeat(BigDecimal.ZERO, setting.stated().size() - item - 1)
            .build();
    return new Sum(List.of(new Sum.Part(knapsack, one)), List.of());
  }
}
