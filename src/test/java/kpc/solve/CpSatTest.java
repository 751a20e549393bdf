package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kpc.Kpc;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.pipeline.Solvers;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import kpc.testing.WideModels;
import kpc.transform.Planner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CpSatTest {
  private static Result solved(Kpc compiled, String solver) {
    return compiled.solve(solver, Duration.ofMinutes(1));
  }

  @Property(seed = "6", tries = 300)
  void agreesWithEnumerationAtAnyWidthOfNumbers(@ForAll long seed, @ForAll Kind kind) {
    Model model = RandomModels.any(seed).model(kind);
    check(solved(Kpc.of(model), "cpsat"), Enumeration.of(model));
  }

  @Property(seed = "7", tries = 150)
  void reportsAMixedModelInItsOwnItemsAlongAnyRoute(
      @ForAll long seed, @ForAll Kind to, @ForAll boolean presolve) {
    Problem problem = RandomModels.any(seed).mixed();
    Kpc start = presolve ? Kpc.of(problem).presolve() : Kpc.of(problem);
    // What can be reached without presolve must be reached with it too.
    Kind reached = Planner.reachable(problem.model()).contains(to) ? to : Kind.MKP;
    check(solved(start.to(reached), "cpsat"), Enumeration.of(problem));
  }

  @Test
  void aStartSolutionDoesNotChangeTheOptimum() {
    int started = 0;
    for (int seed = 0; seed < 100; seed++) {
      Model model = WideModels.of(seed);
      Enumeration oracle = Enumeration.of(model);
      List<Solution> feasible = oracle.feasible();
      if (!feasible.isEmpty()) {
        Start start = new Start(Optional.of(feasible.get(seed % feasible.size())));
        Answer answer = Solvers.named("cpsat").solve(model, start, new Run(null, seed % 2));
        assertThat(answer.claim()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.solution().map(oracle::value)).isEqualTo(oracle.optimum());
        started++;
      }
    }
    assertThat(started).isGreaterThan(50);
  }

  private static void check(Result result, Enumeration oracle) {
    assertThat(result.objective().map(BigDecimal::stripTrailingZeros)).isEqualTo(oracle.optimum());
    assertThat(result.status())
        .isEqualTo(result.objective().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    if (result.objective().isPresent()) {
      Solution chosen =
          Solution.of(result.items().stream().mapToInt(item -> item.index() - 1).toArray());
      assertThat(oracle.allows(chosen)).isTrue();
      assertThat(oracle.value(chosen)).isEqualByComparingTo(result.objective().get());
    }
  }

  @Test
  void tellsApartNumbersThatDifferInTheirFortiethDigit() {
    String big = "1" + "0".repeat(38);
    Result result =
        Kpc.parse(
                "maximize p: %s1 %s2 %s3; w: %s1 %s1 %s2 <= 2%s2"
                    .formatted(big, big, big, big, big, big, "0".repeat(38)))
            .solve("cpsat", Duration.ofMinutes(1));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.items()).extracting(Result.Item::index).containsExactly(1, 2);
  }
}
