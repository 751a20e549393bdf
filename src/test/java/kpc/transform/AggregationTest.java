package kpc.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kpc.Kpc;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import kpc.testing.Needs;
import kpc.testing.OneRowOptimum;
import kpc.testing.Outcome;
import kpc.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** With aggregation, each of the seven kinds reaches all seven. */
class AggregationTest {
  private static final String SMALL = "maximize p: 3 4 5; w: 1 2 2 <= 3; v: 2 1 3 <= 4";

  private static Route aggregated(Model model, Kind to) {
    return Planner.plan(Route.at(model), List.of(), to, true);
  }

  private static boolean folds(Route route) {
    return route.steps().stream().anyMatch(step -> step.folding().isPresent());
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyPairKeepsTheOptimum(Kind from) {
    for (Kind to : Kind.values()) {
      boolean mayFold = Planner.general(from, to).aggregates();
      int checked = 0;
      int folded = 0;
      int infeasible = 0;
      for (long seed = 0; seed < (mayFold ? 250 : 40); seed++) {
        Model model = RandomModels.any(seed).model(from);
        if (!Planner.reachable(model, true).contains(to)) {
          assertThatThrownBy(() -> aggregated(model, to)).hasMessageContaining("the limit of 60");
          continue;
        }
        Route route = aggregated(model, to);
        assertThat(route.target().kind()).isEqualTo(to);
        assertThat(folds(route)).isEqualTo(!Planner.reachable(model).contains(to));
        Enumeration source = Enumeration.of(model);
        Enumeration target = Enumeration.of(route.target());
        if (folds(route) && !OneRowOptimum.isQuick(route.target())) {
          // Too many slack items to search, so only one direction is left to check.
          source.feasible().forEach(solution -> checkForward(route, solution));
          continue;
        }
        Optional<Solution> best = folds(route) ? OneRowOptimum.of(route.target()) : target.best();
        Optional<Solution> lifted = best.flatMap(route::lift);
        assertThat(lifted.map(source::value)).as("%s", model).isEqualTo(source.optimum());
        if (lifted.isPresent()) {
          assertThat(source.allows(lifted.get())).isTrue();
          assertThat(target.value(best.get())).isEqualTo(source.value(lifted.get()));
        }
        checked++;
        folded += folds(route) ? 1 : 0;
        infeasible += folds(route) && lifted.isEmpty() ? 1 : 0;
      }
      assertThat(checked).isGreaterThanOrEqualTo(40);
      if (mayFold) {
        assertThat(List.of(folded - infeasible, infeasible))
            .as("%s", to)
            .allMatch(count -> count >= 5);
      }
    }
  }

  private static void checkForward(Route route, Solution solution) {
    Solution forward = route.forward(solution);
    Enumeration target = Enumeration.of(route.target());
    assertThat(target.allows(forward)).isTrue();
    assertThat(target.value(forward)).isEqualTo(Enumeration.of(route.source()).value(solution));
    assertThat(route.lift(forward)).contains(solution);
  }

  @ParameterizedTest
  @CsvSource({"MKP, KP", "MDMKP, KP", "MMKP, MCKP", "MDMMKP, MCKP"})
  void theFullKnapsacksAreExactlyTheSourcesSolutions(Kind from, Kind to) {
    int checked = 0;
    for (long seed = 0; checked < 60; seed++) {
      Model model = RandomModels.tame(seed, 5).model(from);
      Route route = Route.at(model).then(new AggregateRows().apply(model, to));
      Folding folding = route.steps().get(0).folding().orElseThrow();
      if (folding.digits().size() < 2 || folding.slackWeights().size() > 7) {
        continue;
      }
      Set<Solution> lifted = new HashSet<>();
      Enumeration.of(route.target())
          .feasible()
          .forEach(each -> route.lift(each).ifPresent(lifted::add));
      assertThat(lifted).isEqualTo(new HashSet<>(Enumeration.of(model).feasible()));
      lifted.forEach(solution -> checkForward(route, solution));
      checked++;
    }
  }

  /** The first equation can miss by 5, so the second is multiplied by 6. The reward is 12 + 1. */
  @Test
  void theMultiplierIsOneMoreThanTheLargestMiss() {
    Model model = Kpc.parse(SMALL).aggregateTo(Kind.KP).model();
    assertThat(model.knapsacks().get(0).weights()).hasToString("13 8 20 1 2 6 12 6");
    assertThat(model.knapsacks().get(0).bound()).isEqualTo("27");
    assertThat(model.objective().profits()).hasToString("172 108 265 13 26 78 156 78");
    assertThat(model.objective().offset()).isEqualTo("-351");
  }

  @Test
  void anEquationNeedsNoSlackAndAnIdleRowNoEquation() {
    Model model =
        Kpc.parse("maximize p: 3 4 5; w: 0.2 0.4 0.6 <= 0.6; w >= 0.6; v: 1 1 1 <= 3")
            .aggregateTo(Kind.KP)
            .model();
    assertThat(model.knapsacks().get(0).weights()).hasToString("1 2 3");
  }

  @ParameterizedTest
  @CsvSource({"mkp, 180", "mdmkp, 160", "mckp, 160", "mmkp, 140", "gubmkp, 140", "mdmmkp, 140"})
  void thePapersExamplesKeepTheirOptimaAndGetNoNegativeWeight(String name, String optimum) {
    for (Kind to : List.of(Kind.KP, Kind.MCKP)) {
      Kpc folded = Kpc.read(Path.of("examples/paper", name + ".kp")).aggregateTo(to);
      assertThat(folded.model().knapsacks().get(0).weights().toString()).doesNotContain("-");
      assertThat(folded.solve().objective()).contains(new BigDecimal(optimum));
    }
  }

  @Test
  void theRefusalNamesTheFlag() {
    Outcome refused = Cli.piped(SMALL, "-", "--to", "kp");
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.err()).contains("it has 2 rows", "--aggregate");
    assertThat(Cli.kpc("routes", "mkp", "kp").ok()).contains("--aggregate");
    assertThat(Cli.kpc("routes", "mkp", "kp", "--aggregate").ok()).contains("aggregate rows");
  }

  @Test
  void theNoteSaysHowLongTheNumbersAreAndWhomToDistrust() {
    assertThat(Kpc.parse(SMALL).aggregateTo(Kind.KP).notes().get(0))
        .contains("weights of up to 2 digits and profits of up to 3", "any solver");
    assertThat(Kpc.parse(rows(2, 1000)).aggregateTo(Kind.KP).notes().get(0))
        .contains("do not trust floating-point")
        .doesNotContain("64-bit");
    assertThat(Kpc.parse(rows(5, 1000)).aggregateTo(Kind.KP).notes().get(0)).contains("64-bit");
  }

  private static String rows(int count, long size) {
    StringBuilder text = new StringBuilder("maximize p: 3 4 5\n");
    for (int row = 0; row < count; row++) {
      text.append(
          "w%d: %d %d %d <= %d\n".formatted(row, size, size + 1, size + row + 2, 2 * size + 1));
    }
    return text.toString();
  }

  @Test
  void whatIsNotRefusedForItsDigitsCanBeReadBack() {
    int written = 0;
    for (int count : new int[] {15, 16, 17, 18, 19, 300}) {
      Outcome outcome =
          Cli.piped(rows(count, 1000), "-", "--to", "kp", "--aggregate", "--emit", "kp");
      if (outcome.code() == 0) {
        assertThat(Kpc.parse(outcome.out()).model().kind()).isEqualTo(Kind.KP);
        written++;
      } else {
        assertThat(outcome.err()).contains(count + " rows would fold", "the limit of 60");
      }
    }
    assertThat(written).isBetween(1, 4);
    assertThatThrownBy(() -> Kpc.parse(rows(300, 1000)).aggregateTo(Kind.MCKP))
        .isInstanceOf(KpcException.class);
  }

  @Test
  void anOptimumThatDoesNotFillTheKnapsackProvesTheSourceInfeasible() {
    Kpc folded = Kpc.parse("maximize p: 3 4 5; w: 2 2 3 <= 3; v: 1 1 1 >= 2").aggregateTo(Kind.KP);
    assertThat(folded.solve().status()).isEqualTo(Status.INFEASIBLE);
    Result guess = folded.lift(Solution.of());
    assertThat(guess.status()).isEqualTo(Status.UNKNOWN);
    assertThat(guess.notes().get(0)).contains("does not fill the knapsack");
  }

  @Test
  void aFloatingPointProofCountsOnlyWhileTheNumbersAreShort(@TempDir Path folder)
      throws IOException {
    Needs.program("cbc");
    Duration limit = Duration.ofMinutes(1);
    assertThat(Kpc.parse(SMALL).aggregateTo(Kind.KP).solve("cbc", limit).status())
        .isEqualTo(Status.OPTIMAL);
    Kpc large = Kpc.parse(rows(2, 1000) + "p >= 1").aggregateTo(Kind.KP);
    assertThat(large.solve("cbc", limit).status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    Path file = Files.writeString(folder.resolve("cbc.sol"), "Infeasible - objective value 0\n");
    assertThat(large.lift(file).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void theExplanationShowsTheWorking() {
    assertThat(Cli.piped(SMALL, "explain", "-", "--to", "mckp", "--aggregate", "--solve").ok())
        .containsIgnoringWhitespaces(
            "w 3 1 2 5 1",
            "v 4 1 2 1 6 6",
            "adds 13 to the objective",
            "Added: 5 slack items",
            "[slack] [dummy]",
            "offset -351 = 7");
  }

  @Test
  void theBenchComparesTheFoldedModel(@TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("m.kp"), SMALL);
    Path out = folder.resolve("out");
    assertThat(Cli.kpc("bench", model, "--to", "kp", "--out", out).err()).contains("--aggregate");
    assertThat(Cli.kpc("bench", model, "--to", "kp", "--aggregate", "--out", out).ok())
        .contains("2 optimal");
  }
}
