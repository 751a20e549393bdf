package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.List;
import kpc.format.benchmark.LayoutTerm.Count;
import kpc.format.benchmark.LayoutTerm.Field;
import kpc.format.benchmark.LayoutTerm.Repeat;
import kpc.model.KpcException;
import kpc.text.Input;
import kpc.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A checked layout pattern, such as {@code n c (w p)*n}. The repeats around a profit or a weight
 * say which item it belongs to. An item's first weight is in the first row, its second in the
 * second, and the capacities come in the same order.
 */
final class LayoutPattern {
  /** A term with the repeats that number its item, each given by its depth, or by -1. */
  sealed interface Step {}

  /**
   * Reads one number.
   *
   * @param outer the repeat that counts the items, or the groups if there are any
   * @param inner the repeat that counts the items of a group
   */
  record Read(char letter, int outer, int inner) implements Step {}

  /** Repeats steps; {@code group} is the repeat that says whose size {@code k} is. */
  record Loop(Step[] body, Count count, int depth, int group) implements Step {}

  /** A field within its repeats, the outermost first. */
  private record Placed(Field field, List<Repeat> around) {}

  private final List<Placed> fields = new ArrayList<>();
  private final Step[] head;
  private final Step @Nullable [] eachInstance;
  private final @Nullable Repeat sizesRepeat;
  private final Repeat itemsRepeat;
  private int depth;

  LayoutPattern(String text) {
    Source source = Input.of("--layout", text).text();
    List<LayoutTerm> terms = new ArrayList<>(LayoutParser.parse(source));
    List<LayoutTerm> repeated = null;
    if (!terms.isEmpty()
        && terms.get(terms.size() - 1) instanceof Repeat last
        && last.count().isSame(Count.TO_THE_END)) {
      terms.remove(terms.size() - 1);
      repeated = last.body();
    }
    collect(terms, List.of());
    collect(repeated == null ? List.of() : repeated, List.of());
    Placed profit = find('p');
    if (profit == null) {
      throw source
          .span(0, source.bytes().length)
          .error("the pattern has no profit, p", "an example is 'n c (p w)*n'");
    }
    requirePair('w', 'c', "weights need a capacity, c", "a capacity needs weights, w");
    requirePair(
        'd', 'b', "a demand's weights need a bound, b", "a bound needs a demand's weights, d");
    Placed size = find('k');
    sizesRepeat = size == null || size.around().isEmpty() ? null : size.around().get(0);
    itemsRepeat = countingItems(profit);
    head = steps(terms, List.of());
    eachInstance = repeated == null ? null : steps(repeated, List.of());
  }

  /** Returns the steps before a bare star's, which are all of them if there is no such star. */
  Step[] head() {
    return head;
  }

  /** Returns the steps that a bare star repeats, or null. */
  Step @Nullable [] eachInstance() {
    return eachInstance;
  }

  /** Returns how deeply repeats are nested. */
  int depth() {
    return depth;
  }

  /** Returns the count of the items, or of the groups if there are any. */
  Count outerCount() {
    return itemsRepeat.count();
  }

  boolean hasGroups() {
    return find('k') != null;
  }

  private void collect(List<LayoutTerm> terms, List<Repeat> around) {
    for (LayoutTerm term : terms) {
      if (term instanceof Repeat repeat) {
        char letter = repeat.count().letter();
        if (letter != '#' && find(letter) == null) {
          throw repeat
              .span()
              .error(
                  "'" + letter + "' is not known yet",
                  "a count must be read before it repeats anything");
        }
        collect(repeat.body(), with(around, repeat));
      } else if (term instanceof Field field) {
        if ("nkmqpz".indexOf(field.letter()) >= 0 && find(field.letter()) != null) {
          throw error(field, "stands twice", "write _ for a number that is not needed");
        }
        fields.add(new Placed(field, around));
      }
    }
  }

  private @Nullable Placed find(char letter) {
    for (Placed placed : fields) {
      if (placed.field().letter() == letter) {
        return placed;
      }
    }
    return null;
  }

  private void requirePair(char weight, char bound, String noBound, String noWeight) {
    Placed weights = find(weight);
    Placed bounds = find(bound);
    if (weights != null && bounds == null) {
      throw weights.field().span().error(noBound, "put it where the file has it");
    }
    if (bounds != null && weights == null) {
      throw bounds.field().span().error(noWeight, "put them where the file has them");
    }
  }

  private Repeat countingItems(Placed profit) {
    for (Repeat repeat : profit.around()) {
      if (repeat.count().isAnyOf("n#")) {
        return repeat;
      }
    }
    throw notPerItem(profit.field());
  }

  private Step[] steps(List<LayoutTerm> terms, List<Repeat> around) {
    depth = Math.max(depth, around.size());
    Step[] steps = new Step[terms.size()];
    for (int i = 0; i < steps.length; i++) {
      steps[i] =
          terms.get(i) instanceof Repeat repeat
              ? loop(repeat, around)
              : read((Field) terms.get(i), around);
    }
    return steps;
  }

  private Loop loop(Repeat repeat, List<Repeat> around) {
    int group = -1;
    if (repeat.count().isAnyOf("k") && sizesRepeat != null) {
      group = depthLike(sizesRepeat, around);
      if (group < 0) {
        throw repeat
            .span()
            .error(
                "each group has a k of its own, so *k must stand inside the repeat of the groups",
                "an example is (k (p w)*k)*n");
      }
    }
    return new Loop(
        steps(repeat.body(), with(around, repeat)), repeat.count(), around.size(), group);
  }

  private Read read(Field field, List<Repeat> around) {
    char letter = field.letter();
    if ("pwd".indexOf(letter) >= 0) {
      return coefficient(field, around);
    }
    boolean perGroup =
        letter == 'k' && around.size() == 1 && around.get(0).count().isSame(outerCount());
    for (Repeat repeat : around) {
      boolean perRow = "cb".indexOf(letter) >= 0 && repeat.count().isAnyOf("mq#");
      if (letter != '_' && !perGroup && !perRow) {
        throw error(
            field,
            "cannot be repeated by " + repeat.span().quoted(),
            "write _ for a number that is not needed; a last bare * repeats whole instances");
      }
    }
    return new Read(letter, perGroup ? 0 : -1, -1);
  }

  private Read coefficient(Field field, List<Repeat> around) {
    int inner = -1;
    for (int level = 0; level < around.size(); level++) {
      inner = around.get(level).count().isAnyOf("k") ? level : inner;
    }
    int outer =
        sizesRepeat == null || inner < 0
            ? depthLike(itemsRepeat, around)
            : depthLike(sizesRepeat, around.subList(0, inner));
    if (outer < 0 || (hasGroups() && inner < 0)) {
      throw notPerItem(field);
    }
    for (int level = 0; level < around.size(); level++) {
      boolean perRow = field.letter() != 'p' && around.get(level).count().isAnyOf("mq#");
      if (level != outer && level != inner && !perRow) {
        throw notPerItem(field);
      }
    }
    return new Read(field.letter(), outer, inner);
  }

  /** Returns the depth of a repeat itself, or else of the innermost with its count, or -1. */
  private static int depthLike(Repeat model, List<Repeat> around) {
    int found = -1;
    for (int level = 0; level < around.size(); level++) {
      if (around.get(level).span().from() == model.span().from()) {
        return level;
      }
      found = around.get(level).count().isSame(model.count()) ? level : found;
    }
    return found;
  }

  private KpcException notPerItem(Field field) {
    return error(
        field,
        "must be repeated once for each item" + (field.letter() == 'p' ? "" : " of a row"),
        hasGroups()
            ? "with groups, repeat it by k and by n, as in (k (p w)*k)*n"
            : "repeat it by n or by a number, as in (p w)*n; a bare * repeats whole instances");
  }

  private static KpcException error(Field field, String fault, String hint) {
    return field.span().error("'" + field.letter() + "' " + fault, hint);
  }

  private static List<Repeat> with(List<Repeat> around, Repeat repeat) {
    List<Repeat> longer = new ArrayList<>(around);
    longer.add(repeat);
    return longer;
  }
}
