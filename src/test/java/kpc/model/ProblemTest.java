package kpc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void aProblemAndItsModelHaveTheSameSolutionsWithTheSameValues() {
    int rearranged = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomModels.any(seed).mixed();
      Enumeration written = Enumeration.of(problem);
      Enumeration arranged = Enumeration.of(problem.model());
      assertThat(arranged.feasible().stream().map(problem::lift))
          .containsExactlyInAnyOrderElementsOf(written.feasible());
      for (Solution solution : arranged.feasible()) {
        assertThat(written.value(problem.lift(solution))).isEqualTo(arranged.value(solution));
      }
      rearranged += problem.model().size() > problem.items().size() ? 1 : 0;
    }
    assertThat(rearranged).isGreaterThan(50);
  }

  @Test
  void namesAViolationExactlyForTheSetsThatAreNotFeasible() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = RandomModels.any(seed).mixed();
      Model model = RandomModels.any(seed).model(Kind.values()[seed % 7]);
      assertJudges(problem.items().size(), Enumeration.of(problem), problem::violation);
      assertJudges(model.size(), Enumeration.of(model), model::violation);
    }
  }

  private static void assertJudges(
      int size, Enumeration oracle, Function<Solution, Optional<String>> violation) {
    for (long bits = 0; bits < 1L << size; bits++) {
      Solution solution = Solution.of(BitSet.valueOf(new long[] {bits}));
      assertThat(violation.apply(solution).isEmpty()).isEqualTo(oracle.allows(solution));
    }
  }

  @Test
  void takesTheNarrowestKindUnlessAWiderOneIsDeclared() {
    ProblemBuilder builder =
        Problem.builder()
            .objective(Sense.MAXIMIZE, "p", Column.of(1, 2))
            .atMost("w", Column.of(1, 1), BigDecimal.ONE);
    assertThat(builder.build().model().kind()).isEqualTo(Kind.KP);
    assertThat(builder.choose(Choice.AT_MOST_ONE, Groups.ofSizes(2)).build().model().kind())
        .isEqualTo(Kind.GUBMKP);
    assertThat(builder.choose(Choice.EXACTLY_ONE, Groups.ofSizes(2)).build().model().kind())
        .isEqualTo(Kind.MCKP);
    assertThat(builder.kind(Kind.MMKP).build().model().kind()).isEqualTo(Kind.MMKP);
    builder.atLeast("d", Column.of(1, 0), BigDecimal.ONE);
    assertThatThrownBy(builder::build)
        .isInstanceOf(KpcException.class)
        .hasMessageContaining("demand row");
  }

  @Test
  void namesKeepTheirTextWhenTheyMove() {
    Names moved = Names.of(List.of("tent", "", "鍋", "gone")).moved(new int[] {3, 1, 0, -1}, 4);
    assertThat(moved).isEqualTo(Names.of(List.of("鍋", "", "", "tent")));
  }
}
