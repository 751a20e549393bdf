package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.SolveSettings;
import kpc.model.Model;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.pipeline.Solvers;
import kpc.solve.external.ExternalSolver;
import kpc.testing.Enumeration;
import kpc.testing.Needs;
import kpc.testing.WideModels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to an answer, against enumeration, at the magnitudes where arithmetic breaks. */
class WideNumbersTest {
  private static final Duration LIMIT = Duration.ofMinutes(1);

  /** The solvers that work in integers, whose every claim must be true. */
  static Stream<String> embedded() {
    return Solvers.ALL.stream()
        .filter(solver -> !(solver instanceof ExternalSolver))
        .map(Solver::name);
  }

  @ParameterizedTest
  @MethodSource("embedded")
  void anEmbeddedSolverIsRightWithoutPresolve(String solver) {
    assertRight(IntStream.range(0, 400), kpc -> kpc.solve(solver, LIMIT));
  }

  @ParameterizedTest
  @MethodSource("embedded")
  void anEmbeddedSolverIsRightAfterPresolve(String solver) {
    assertRight(IntStream.range(1000, 1200), kpc -> kpc.presolve().solve(solver, LIMIT));
  }

  /** CP-SAT's presolve gets each of these wrong, and only about one random model in hundreds. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        maximize p: 50 44 41 66 37 32 199
        w: 23479486354760 21e12 12e12 56e12 10242840612296 8962485535759 169096488338754
        w <= 274661446360212
        """,
        "maximize p: 10 4 8 2 3; w: 91e8 25e8 75e8 56e7 2186747298 <= 12e9",
        "maximize p: 10 4 8 2 3; w: 91e6 25e6 75e6 56e5 21867472.98 <= 12e7"
      })
  void sumsBeyondAnIntGiveNoFalseOptimum(String text) {
    Kpc kpc = Kpc.parse(text);
    Optional<BigDecimal> optimum = Enumeration.of(kpc.model()).optimum();
    for (String solver : embedded().toList()) {
      for (Kpc start : List.of(kpc, kpc.presolve())) {
        Result result = start.solve(solver, LIMIT);
        assertThat(result.status()).as(solver).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().map(BigDecimal::stripTrailingZeros)).isEqualTo(optimum);
      }
    }
  }

  /** These are some of the 26 models below that CP-SAT gets wrong with its presolve on. */
  @Test
  void cpSatIsRightWhereItsPresolveIsNot() {
    assertRight(
        IntStream.of(
            10_098, 11_093, 11_564, 12_126, 12_299, 12_362, 12_412, 13_626, 14_012, 14_112),
        kpc -> kpc.solve(SolveSettings.DEFAULT.solver("cpsat").threads(1)));
  }

  @Tag("corpus")
  @Test
  void cpSatIsRightOnTenThousandModels() {
    // One worker keeps this under a minute, and the test above runs the whole portfolio.
    assertRight(
        IntStream.range(10_000, 20_000),
        kpc -> kpc.solve(SolveSettings.DEFAULT.solver("cpsat").threads(1)));
  }

  private static void assertRight(IntStream drawn, Function<Kpc, Result> solve) {
    List<Integer> wrong = new ArrayList<>();
    int feasible = 0;
    int[] seeds = drawn.toArray();
    for (int seed : seeds) {
      Model model = WideModels.of(seed);
      Optional<BigDecimal> optimum = Enumeration.of(model).optimum();
      Result result = solve.apply(Kpc.of(model));
      Status right = optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
      if (result.status() != right
          || !result.objective().map(BigDecimal::stripTrailingZeros).equals(optimum)) {
        wrong.add(seed);
      }
      feasible += optimum.isPresent() ? 1 : 0;
    }
    assertThat(wrong).as("the seeds with a wrong answer").isEmpty();
    assertThat(feasible).isBetween(seeds.length / 2, seeds.length - seeds.length / 50);
  }

  /** A floating-point solver may fail or err here, but kpc must never repeat that in silence. */
  @ParameterizedTest
  @ValueSource(strings = {"cbc", "glpk", "highs", "scip"})
  void aProgramIsRightOrItsAnswerIsFlagged(String solver) {
    Needs.program(solver.equals("glpk") ? "glpsol" : solver);
    int right = 0;
    for (int seed = 0; seed < 12; seed++) {
      Model model = WideModels.of(seed);
      Enumeration oracle = Enumeration.of(model);
      Result result = Kpc.of(model).solve(solver, LIMIT);
      Optional<BigDecimal> value = result.objective().map(BigDecimal::stripTrailingZeros);
      if (value.isPresent()) {
        Solution chosen =
            Solution.of(result.items().stream().mapToInt(item -> item.index() - 1).toArray());
        assertThat(oracle.allows(chosen)).as("seed %d", seed).isTrue();
        assertThat(oracle.value(chosen)).isEqualTo(value.get());
      }
      if (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
        if (value.equals(oracle.optimum())) {
          right++;
        } else {
          assertThat(result.notes())
              .as("seed %d", seed)
              .anyMatch(note -> note.contains("floating point"));
        }
      }
    }
    assertThat(right).isPositive();
  }
}
