package kpc.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kpc.model.Choice;
import kpc.model.Grouping;
import kpc.model.Names;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Partition;
import kpc.spec.Range;
import org.jspecify.annotations.Nullable;

/**
 * {@code choose} counts the different items of a scope. "Exactly one" and "at most one" become
 * groups as long as those are disjoint. Any other count, and a scope that overlaps a group, becomes
 * a knapsack row for its upper end and a demand row for its lower end.
 *
 * <p>Rows throughout would be simpler, but would make every model with "exactly one" an mdmkp.
 */
final class ChooseRules {
  private static final LoweringRule RULE =
      new LoweringRule(
          "choose",
          "A choice of exactly one or at most one becomes a group, unless it overlaps another"
              + " group. Any other choice becomes a row that counts its items, for each end of its"
              + " range.",
          "least <= sum of x(j) over the items j of the scope <= most",
          "Nothing changes: the items are the same.");

  /** A count that may become a group, once it is known which others want its variables. */
  private record Candidate(
      LoweringRule rule, Origin origin, String name, Terms count, Range range) {}

  private final Draft draft;
  private final List<Candidate> candidates = new ArrayList<>();

  /** The rule of each of the user's groups, if those can stay as they are. */
  private @Nullable List<Choice> asWritten;

  ChooseRules(Draft draft) {
    this.draft = draft;
  }

  void lower(Constraint.Choose choose) {
    List<Constraint.Members> scope = choose.scope();
    Terms count = new Terms();
    if (scope.size() == 1) {
      addItems(
          scope.get(0).items(),
          List.of(scope.get(0).knapsack()),
          choose.range(),
          choose.origin(),
          count);
    } else {
      Map<Integer, List<Integer>> knapsacks = new TreeMap<>();
      for (Constraint.Members members : scope) {
        for (int item : members.items()) {
          knapsacks.computeIfAbsent(item, unused -> new ArrayList<>()).add(members.knapsack());
        }
      }
      knapsacks.forEach(
          (item, places) ->
              addItems(new int[] {item}, places, choose.range(), choose.origin(), count));
    }
    limit(RULE, choose.origin(), choose.title().file(), count, choose.range());
  }

  /** "At least one" holds of parts just as of items, and so needs no helper items. */
  private void addItems(
      int[] items, List<Integer> knapsacks, Range range, Origin origin, Terms count) {
    boolean partsWillDo = range.most() == Range.ANY && range.least() <= 1;
    SomeOf some = draft.someOf();
    for (int item : items) {
      count.add(
          partsWillDo ? some.parts(item, knapsacks) : some.indicator(item, knapsacks, origin), 1);
    }
  }

  /** Lowers the rules of the user's own groups, which get the first claim on their variables. */
  void lowerGroups(List<Constraint.ChooseInGroups> rules) {
    Partition groups = draft.catalog().groups();
    if (candidates.isEmpty() && draft.variables().areTheItems()) {
      asWritten = classic(rules, groups.count());
    }
    if (asWritten != null) {
      return;
    }
    List<Candidate> later = new ArrayList<>(candidates);
    candidates.clear();
    int[][] members = groups.members();
    for (Constraint.ChooseInGroups rule : rules) {
      BitSet ruled = rule.groups();
      for (int group = ruled.nextSetBit(0); group >= 0; group = ruled.nextSetBit(group + 1)) {
        Terms count = new Terms();
        addItems(members[group], SomeOf.ANYWHERE, rule.range(), rule.origin(), count);
        limit(RULE, rule.origin(), groups.label(group), count, rule.range());
      }
    }
    candidates.addAll(later);
  }

  /** Returns each group's rule if all have one of the paper's two, or else null. */
  private static @Nullable List<Choice> classic(List<Constraint.ChooseInGroups> rules, int count) {
    Choice[] choices = new Choice[count];
    int ruled = 0;
    for (Constraint.ChooseInGroups rule : rules) {
      Optional<Choice> choice = rule.range().choice();
      BitSet groups = rule.groups();
      for (int group = groups.nextSetBit(0); group >= 0; group = groups.nextSetBit(group + 1)) {
        if (choice.isEmpty() || choices[group] != null) {
          return null;
        }
        choices[group] = choice.get();
        ruled++;
      }
    }
    return ruled == count ? Arrays.asList(choices) : null;
  }

  /** Keeps a sum of variables, each with the coefficient 1, within a range. */
  void limit(LoweringRule rule, Origin origin, String name, Terms count, Range range) {
    long certain = count.constant().longValueExact();
    Range left =
        new Range(
            Math.max(0, range.least() - certain),
            range.most() == Range.ANY ? Range.ANY : range.most() - certain);
    Candidate candidate =
        new Candidate(rule, origin, name, count.addConstant(count.constant().negate()), left);
    draft.step(rule, origin);
    if (left.choice().isPresent() && count.size() > 0) {
      candidates.add(candidate);
    } else {
      addRows(candidate, left.most() != Range.ANY);
    }
  }

  private void addRows(Candidate choice, boolean needsUpperEnd) {
    if (needsUpperEnd && (choice.count().size() > 0 || choice.range().most() < 0)) {
      draft.atMost(
          choice.rule(), choice.origin(), choice.name(), choice.count(), choice.range().most());
    }
    if (choice.range().least() > 0) {
      draft.atLeast(
          choice.rule(), choice.origin(), choice.name(), choice.count(), choice.range().least());
    }
  }

  /** Makes the groups. "Exactly one" goes first, because as rows it would need a demand. */
  Grouping grouping() {
    if (asWritten != null) {
      return draft.catalog().groups().with(asWritten);
    }
    int[] groupOf = new int[draft.size()];
    Arrays.fill(groupOf, -1);
    List<Choice> choices = new ArrayList<>();
    Names.Builder names = new Names.Builder();
    candidates.sort(Comparator.comparingLong(candidate -> -candidate.range().least()));
    for (Candidate candidate : candidates) {
      Terms count = candidate.count();
      int first = groupOf[count.variable(0)];
      boolean together = true;
      for (int term = 1; term < count.size(); term++) {
        together &= groupOf[count.variable(term)] == first;
      }
      if (together && first < 0) {
        for (int term = 0; term < count.size(); term++) {
          groupOf[count.variable(term)] = choices.size();
        }
        draft.step(candidate.rule(), candidate.origin()).groups().set(choices.size());
        choices.add(candidate.range().choice().orElseThrow());
        names.add(candidate.name());
      } else {
        // Within one group, "at most one" holds already.
        addRows(candidate, !together);
      }
    }
    return choices.isEmpty() ? Grouping.NONE : Grouping.of(groupOf, choices, names.build());
  }
}
