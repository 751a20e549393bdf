package kpc.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kpc.Kpc;
import kpc.ReadSettings;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.testing.Texts;
import kpc.transform.Planner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the language and lowering against an enumeration of quantities and placements. */
class LoweringTest {
  private static final int CONSTRUCTS = 33;

  /** Up to so many 0/1 items, every subset of them is tried. */
  private static final int FEW_ITEMS = 11;

  @Test
  void randomModelsReachTheEnumeratedOptimumAlongEveryRoute() {
    check(0, 900, 10);
  }

  @Test
  @Tag("corpus")
  void soDoManyMore() {
    check(900, 12_000, 150);
  }

  private static void check(int from, int to, int leastOfEach) {
    Map<String, Integer> solved = new TreeMap<>();
    Map<String, Integer> reached = new TreeMap<>();
    for (int seed = from; seed < to; seed++) {
      Story story = new Storyteller(seed).tell();
      try {
        check(story, seed % 2 == 0, solved, reached);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ":\n" + story.text() + e.getMessage(), e);
      }
    }
    System.out.println("Feasible models with each construct: " + solved + "; " + reached);
    assertThat(solved)
        .hasSize(CONSTRUCTS)
        .allSatisfy(
            (construct, count) ->
                assertThat(count).as(construct).isGreaterThanOrEqualTo(leastOfEach));
    assertThat(reached)
        .hasSize(Kind.values().length + 2)
        .allSatisfy(
            (what, count) -> assertThat(count).as(what).isGreaterThanOrEqualTo(leastOfEach));
  }

  private static void check(
      Story story, boolean asAdditions, Map<String, Integer> solved, Map<String, Integer> reached) {
    Kpc source =
        asAdditions
            ? Kpc.parse(
                story.data(),
                ReadSettings.DEFAULT.statements(String.join("\n", story.statements())))
            : Kpc.parse(story.text());
    List<int[][]> feasible = story.feasible();
    for (Kind kind : Planner.reachable(source.model(), false)) {
      checkAnswer(story, feasible, source.to(kind).solve());
      reached.merge(kind.toString(), 1, Integer::sum);
    }
    checkAnswer(story, feasible, source.presolve().solve());
    if (source.model().size() <= FEW_ITEMS) {
      assertThat(liftedPlacements(story, source))
          .isEqualTo(feasible.stream().map(Arrays::deepToString).collect(Collectors.toSet()));
      reached.merge("all solutions compared", 1, Integer::sum);
    }
    if (feasible.isEmpty()) {
      reached.merge("infeasible", 1, Integer::sum);
    } else {
      story.constructs().forEach(construct -> solved.merge(construct, 1, Integer::sum));
    }
  }

  private static void checkAnswer(Story story, List<int[][]> feasible, Result result) {
    assertThat(result.status()).isEqualTo(feasible.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (!feasible.isEmpty()) {
      int[][] answer = placement(story, result);
      assertThat(story.allows(answer)).as("the answer is allowed").isTrue();
      List<BigDecimal> best = story.valuesOf(feasible.stream().max(story::compare).orElseThrow());
      assertThat(story.valuesOf(answer)).isEqualTo(best);
      assertThat(result.objectives().stream().map(BigDecimal::stripTrailingZeros))
          .isEqualTo(best.isEmpty() ? List.of(BigDecimal.ZERO) : best);
    }
  }

  private static Set<String> liftedPlacements(Story story, Kpc source) {
    Model model = source.model();
    Set<String> placements = new TreeSet<>();
    for (long subset = 0; subset < 1L << model.size(); subset++) {
      Solution solution = Solution.of(BitSet.valueOf(new long[] {subset}));
      if (model.violation(solution).isEmpty()) {
        placements.add(Arrays.deepToString(placement(story, source.lift(solution))));
      }
    }
    return placements;
  }

  private static int[][] placement(Story story, Result result) {
    int[][] placement = new int[story.items().size()][story.places()];
    for (Result.Item item : result.items()) {
      int place = item.knapsack().map(story.knapsacks()::indexOf).orElse(0);
      placement[story.items().indexOf(item.name())][place] += Math.toIntExact(item.quantity());
    }
    return placement;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          w <= 9; take up to 6 ==> kp maximize 1 2 3 2 4 6; 3 6 9 4 8 12 <= 9
          w <= 9; take any number ==> kp maximize 1 2 2 2; 3 6 4 4 <= 9
          w <= 9; take 1 to 2 ==> kp maximize 1 2; offset 3; 3 4 <= 2
          knapsacks 2; w <= 5 per knapsack ==> gubmkp maximize 1 1 2 2; 3 0 4 0 <= 5; 0 3 0 4 <= 5; groups [2, 2]
          w <= 9; choose at most one where w > 0 ==> gubmkp maximize 1 2; 3 4 <= 9; groups [2]
          w <= 9; choose exactly one from a, b ==> mckp maximize 1 2; 3 4 <= 9; groups [2]
          a requires b ==> kp maximize 1 2; 1 -1 <= 0
          a excludes b; b excludes a ==> kp maximize 1 2; 1 1 <= 1
          take up to 3 where item = a; a excludes b ==> kp maximize 1 2 2; 1 1 2 <= 2
          """)
  void theResultHasTheNarrowestKindAndNoNeedlessHelper(String statements, String lowered) {
    assertThat(Texts.numbers("items: a b; maximize p: 1 2; w: 3 4; " + statements))
        .isEqualTo(lowered);
  }
}
