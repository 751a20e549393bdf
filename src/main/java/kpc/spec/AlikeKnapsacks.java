package kpc.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which knapsacks can trade their contents and change nothing. Two are alike if the statements that
 * are about one of them alone say the same of each, and all others treat the two the same.
 */
public final class AlikeKnapsacks {
  /** For each knapsack, the first that it is alike to, which may be itself. */
  private final int[] firsts;

  /** Sorts the knapsacks of a model into those that are alike. */
  public AlikeKnapsacks(Spec spec) {
    firsts = new int[spec.catalog().places()];
    if (firsts.length == 1) {
      return;
    }
    List<Set<Object>> roles = new ArrayList<>();
    for (int knapsack = 0; knapsack < firsts.length; knapsack++) {
      roles.add(new HashSet<>());
    }
    for (Goal goal : spec.goals()) {
      Map<Integer, List<Object>> shares = new HashMap<>();
      addShares(goal.sum(), "sum", shares);
      addRoles(shares, new Object(), roles);
    }
    for (Constraint constraint : spec.constraints()) {
      addRoles(constraint, roles);
    }
    Map<Set<Object>, Integer> seen = new HashMap<>();
    for (int knapsack = 0; knapsack < firsts.length; knapsack++) {
      Integer first = seen.putIfAbsent(roles.get(knapsack), knapsack);
      firsts[knapsack] = first == null ? knapsack : first;
    }
  }

  private static void addRoles(Constraint constraint, List<Set<Object>> roles) {
    Map<Integer, List<Object>> shares = new HashMap<>();
    if (constraint instanceof Constraint.Inequality row) {
      addShares(row.left(), "left", shares);
      addShares(row.right(), "right", shares);
      addRoles(shares, List.of(row.isDemand(), row.bound().stripTrailingZeros()), roles);
    } else if (constraint instanceof Constraint.Choose choose) {
      for (Constraint.Members members : choose.scope()) {
        share(members.knapsack(), shares).add(IntStream.of(members.items()).boxed().toList());
      }
      addRoles(shares, choose.range(), roles);
    }
  }

  /** Sorts the terms of a sum by the knapsack that they are about. */
  private static void addShares(Sum sum, String side, Map<Integer, List<Object>> shares) {
    for (Sum.Part part : sum.parts()) {
      share(part.knapsack(), shares).add(List.of(side, part.weights()));
    }
    for (Sum.Charge charge : sum.charges()) {
      share(charge.knapsack(), shares).add(List.of(side, charge.amount().stripTrailingZeros()));
    }
  }

  private static List<Object> share(int knapsack, Map<Integer, List<Object>> shares) {
    return shares.computeIfAbsent(knapsack, unused -> new ArrayList<>());
  }

  /** A statement about several knapsacks equals no other, so it must be symmetric in itself. */
  private static void addRoles(
      Map<Integer, List<Object>> shares, Object limit, List<Set<Object>> roles) {
    List<Object> anywhere = Objects.requireNonNullElse(shares.remove(Sum.ANYWHERE), List.of());
    Object statement = shares.size() > 1 ? new Object() : List.of(limit, anywhere);
    shares.forEach((knapsack, share) -> roles.get(knapsack).add(List.of(statement, share)));
  }

  /**
   * Returns the one form of an answer in which alike knapsacks are sorted: by their units of the
   * first item, most first, then by those of the second, and so on.
   */
  public Selection inOrder(Selection taken) {
    if (firsts.length == 1) {
      return taken;
    }
    List<List<Long>> contents = contents(taken, taken.size());
    Map<Integer, Deque<Integer>> free = new HashMap<>();
    List<Integer> sorted = new ArrayList<>();
    for (int knapsack = 0; knapsack < firsts.length; knapsack++) {
      free.computeIfAbsent(firsts[knapsack], unused -> new ArrayDeque<>()).add(knapsack);
      sorted.add(knapsack);
    }
    sorted.sort((one, other) -> compare(contents.get(other), contents.get(one)));
    int[] moved = new int[firsts.length];
    for (int knapsack : sorted) {
      moved[knapsack] = Objects.requireNonNull(free.get(firsts[knapsack])).remove();
    }
    int[] entries =
        IntStream.range(0, taken.size())
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    entry ->
                        (long) taken.items()[entry] * moved.length
                            + moved[taken.knapsacks()[entry]]))
            .mapToInt(entry -> entry)
            .toArray();
    return new Selection(
        taken.items(),
        IntStream.of(entries).map(entry -> moved[taken.knapsacks()[entry]]).toArray(),
        IntStream.of(entries).mapToLong(entry -> taken.quantities()[entry]).toArray());
  }

  /**
   * Returns for each knapsack the last alike one before it that holds the same of the items before
   * one, or -1.
   */
  public int[] twinsBefore(Selection taken, int item) {
    List<List<Long>> contents = contents(taken, taken.firstFrom(item));
    Map<List<Object>, Integer> last = new HashMap<>();
    int[] twins = new int[firsts.length];
    for (int knapsack = 0; knapsack < twins.length; knapsack++) {
      Integer twin = last.put(List.of(firsts[knapsack], contents.get(knapsack)), knapsack);
      twins[knapsack] = twin == null ? -1 : twin;
    }
    return twins;
  }

  /** Lists each knapsack's entries as "minus the item, units", so that lists compare as wanted. */
  private List<List<Long>> contents(Selection taken, int entries) {
    List<List<Long>> contents = new ArrayList<>();
    for (int knapsack = 0; knapsack < firsts.length; knapsack++) {
      contents.add(new ArrayList<>());
    }
    for (int entry = 0; entry < entries; entry++) {
      contents
          .get(taken.knapsacks()[entry])
          .addAll(List.of(-(long) taken.items()[entry], taken.quantities()[entry]));
    }
    return contents;
  }

  private static int compare(List<Long> one, List<Long> other) {
    return Arrays.compare(one.toArray(new Long[0]), other.toArray(new Long[0]));
  }
}
