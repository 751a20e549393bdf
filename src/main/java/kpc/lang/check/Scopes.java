package kpc.lang.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Scope;
import kpc.model.Column;
import kpc.spec.Sum;
import kpc.text.Limits;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Turns {@code where} and {@code per} into the categories that a statement is repeated for. */
final class Scopes {
  /** The lines that meet the condition in a knapsack; null if there is no condition. */
  private record Admitted(int knapsack, @Nullable BitSet lines) {}

  /** A column after {@code per}; its values are null for the knapsack. */
  private record Key(Name name, @Nullable Categories values) {}

  private final Glossary glossary;
  private final int size;

  /** The categories of all statements so far, and their shares. */
  private long count;

  Scopes(Glossary glossary) {
    this.glossary = glossary;
    size = glossary.inventory().size();
  }

  /** Returns the categories, in the order of their first lines. */
  List<Category> of(Scope scope, Span statement) {
    if (scope.isEverything()) {
      Lines all = glossary.everything();
      return List.of(new Category("", "", "", all, List.of(new Category.Share(Sum.ANYWHERE, all))));
    }
    List<Key> keys = new ArrayList<>();
    boolean perKnapsack = false;
    boolean perColumn = false;
    for (Name name : scope.per()) {
      boolean isKnapsack = glossary.isKnapsackColumn(name);
      keys.add(new Key(name, isKnapsack ? null : values(name)));
      perKnapsack |= isKnapsack;
      perColumn |= !isKnapsack;
    }
    List<Admitted> admitted = admitted(scope.where(), perKnapsack);
    List<Lines> parts = perColumn ? split(union(admitted), keys) : List.of(union(admitted));
    count += (long) parts.size() * admitted.size();
    if (count > Limits.ROWS) {
      throw glossary
          .script()
          .refuse(
              statement,
              "with this the model would have more than 10 million rows, which is the limit",
              "use fewer categories or fewer knapsacks");
    }
    String condition =
        scope.where() == null ? "" : glossary.script().texts().name(scope.where().span());
    List<Category> categories = new ArrayList<>();
    for (Lines part : parts) {
      List<Category.Share> shares = new ArrayList<>();
      for (Admitted each : admitted) {
        Lines lines =
            each.lines() == null || admitted.size() == 1 ? part : part.within(each.lines());
        Category.Share share = new Category.Share(each.knapsack(), lines);
        if (!perKnapsack) {
          shares.add(share);
        } else if (!perColumn || lines.size() > 0) {
          categories.add(category(keys, condition, lines, List.of(share)));
        }
      }
      if (!perKnapsack) {
        categories.add(category(keys, condition, part, shares));
      }
    }
    return categories;
  }

  private Category category(
      List<Key> keys, String condition, Lines lines, List<Category.Share> shares) {
    StringJoiner label = new StringJoiner(", ");
    StringJoiner values = new StringJoiner(", ");
    for (Key key : keys) {
      Categories column = key.values();
      String value =
          column == null
              ? glossary.knapsacks().get(shares.get(0).knapsack())
              : column.text(lines.get(0));
      label.add((column == null ? "knapsack" : column.name()) + " = " + value);
      values.add(value);
    }
    return new Category(label.toString(), values.toString(), condition, lines, shares);
  }

  /** A column of numbers goes by their values, so that 1 and 1.0 are one category. */
  private Categories values(Name name) {
    if (glossary.isNumeric(name) && glossary.numbers(name, false) instanceof Meaning.Field field) {
      Column numbers = field.numbers();
      Categories text = glossary.text(name);
      if (text == null
          || field.gaps().stream().allMatch(gaps -> gaps.lines().equals(gaps.empty()))) {
        return Categories.of(
            field.name(),
            size,
            line ->
                field.gaps().stream().anyMatch(gaps -> gaps.lines().get(line))
                    ? ""
                    : numbers.get(line).toPlainString());
      }
    }
    Categories text = glossary.text(name);
    if (text != null) {
      Lookalikes.among(text.values())
          .ifPresent(
              twins ->
                  glossary
                      .script()
                      .note(name.span(), twins + " look alike, but are two categories"));
      return text;
    }
    if (glossary.isDefined(name.key()) || !glossary.items(name.text()).isEmpty()) {
      throw glossary
          .script()
          .refuse(
              name.span(),
              "'" + name.text() + "' is no column",
              "'per' takes a column, as in: count <= 4 per team");
    }
    glossary.reportUnknown(name, Glossary.Place.SUM);
    throw new Refused();
  }

  private List<Admitted> admitted(Scope.@Nullable Where where, boolean perKnapsack) {
    boolean asksKnapsack =
        where != null && where.condition().names().stream().anyMatch(glossary::isKnapsackColumn);
    BitSet same = where == null || asksKnapsack ? null : select(where, Sum.ANYWHERE);
    List<Admitted> admitted = new ArrayList<>();
    if (!asksKnapsack && !perKnapsack) {
      admitted.add(new Admitted(Sum.ANYWHERE, same));
    }
    for (int knapsack = 0;
        (asksKnapsack || perKnapsack) && knapsack < glossary.knapsacks().size();
        knapsack++) {
      if (where == null || !asksKnapsack) {
        admitted.add(new Admitted(knapsack, same));
      } else if (new Conditions(glossary, knapsack).mayBe(true, where.condition())) {
        admitted.add(new Admitted(knapsack, select(where, knapsack)));
      }
    }
    if (where != null && union(admitted).size() == 0) {
      glossary.script().note(where.span(), "no line meets the condition " + where.span().quoted());
    }
    return admitted;
  }

  private BitSet select(Scope.Where where, int knapsack) {
    BitSet all = new BitSet();
    all.set(0, size);
    return new Conditions(glossary, knapsack).select(where.condition(), all);
  }

  private Lines union(List<Admitted> admitted) {
    BitSet union = new BitSet();
    for (Admitted each : admitted) {
      if (each.lines() == null) {
        return glossary.everything();
      }
      union.or(each.lines());
    }
    return Lines.of(size, union);
  }

  /** Sorts lines by counting. A line with an empty cell is in no part. */
  private List<Lines> split(Lines lines, List<Key> keys) {
    int[] partOf = new int[lines.size()];
    int parts = 1;
    for (Key key : keys) {
      Categories column = key.values();
      parts = column == null ? parts : refine(partOf, lines, column);
    }
    int[] sizes = new int[parts];
    for (int part : partOf) {
      if (part >= 0) {
        sizes[part]++;
      }
    }
    int[][] members = new int[parts][];
    Arrays.setAll(members, part -> new int[sizes[part]]);
    for (int position = partOf.length - 1; position >= 0; position--) {
      if (partOf[position] >= 0) {
        members[partOf[position]][--sizes[partOf[position]]] = lines.get(position);
      }
    }
    return Arrays.stream(members).map(items -> Lines.of(size, items)).toList();
  }

  /** Splits each part by one more column, and returns the new number of parts. */
  private static int refine(int[] partOf, Lines lines, Categories column) {
    Map<Long, Integer> parts = new HashMap<>();
    for (int position = 0; position < partOf.length; position++) {
      int code = column.code(lines.get(position));
      if (partOf[position] < 0 || code == Categories.EMPTY) {
        partOf[position] = -1;
      } else {
        Integer earlier =
            parts.putIfAbsent(
                (long) partOf[position] * column.values().size() + code, parts.size());
        partOf[position] = earlier == null ? parts.size() - 1 : earlier;
      }
    }
    return parts.size();
  }
}
