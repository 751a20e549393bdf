package kpc.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Result;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.search.IntegerModel;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import kpc.testing.RealSolver;
import kpc.transform.Route;
import kpc.transform.Step;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PresolveTest {
  private static final List<Double> EFFORTS = List.of(0.0, 0.00001, 0.0001, 1.0);

  @Property(seed = "1", tries = 4000)
  void keepsTheOptimumWhateverTheEffort(@ForAll long seed, @ForAll Kind kind) {
    Model model = RandomModels.any(seed).model(kind);
    for (double effort : EFFORTS) {
      check(Passes.run(model, Passes.all(effort)).route());
      check(Passes.run(model, Passes.boundFirst(effort)).route());
    }
  }

  /** An earlier pass often leaves nothing for a later one to get wrong. */
  @Test
  void eachPassAloneKeepsTheOptimum() {
    List<Pass> passes = new ArrayList<>(Passes.all(0));
    EFFORTS.forEach(effort -> passes.add(new ReducedCostFixing(effort)));
    for (Pass pass : passes) {
      int fired = 0;
      for (int seed = 0; seed < 3000; seed++) {
        Model model = RandomModels.any(seed).model(Kind.values()[seed % Kind.values().length]);
        Optional<Step> step = pass.apply(new IntegerModel(model)).step();
        if (step.isPresent()) {
          check(Route.at(model).then(step.get()));
          fired++;
        }
      }
      assertThat(fired).as("the steps of %s", pass.getClass()).isGreaterThan(20);
    }
  }

  @Property(seed = "3", tries = 200)
  void keepsTheOptimumOfLargerModels(@ForAll long seed, @ForAll Kind kind) {
    Model model = RandomModels.tame(seed, kind.choice().isPresent() ? 20 : 12).model(kind);
    check(Passes.run(model, Passes.all(0.0001)).route());
    check(Presolve.run(model).route());
  }

  @Test
  void rowsThatOnlyStartAlikeAreNoRepeats() {
    Model model =
        Kpc.parse("maximize p: 1{12}; v: 3{11} 4 <= 9; w: 3{11} 5 <= 9; x: 3{11} 0.4 <= 9").model();
    assertThat(new RepeatedRows().apply(new IntegerModel(model)).step()).isEmpty();
  }

  @Test
  void roundingMakesNoItemDominant() {
    Model model =
        Kpc.parse(
                "maximize p: 2 1; v: 1 1 <= 1; w: 1.0000000000000000000000002 1.0000000000000000000000001 <= 5; choose exactly one")
            .model();
    assertThat(new Dominance().apply(new IntegerModel(model)).step()).isEmpty();
  }

  private static void check(Route route) {
    Enumeration source = Enumeration.of(route.source());
    Enumeration target = Enumeration.of(route.target());
    assertThat(route.target().kind()).isEqualTo(route.source().kind());
    assertThat(target.optimum()).as("%s", route.source()).isEqualTo(source.optimum());

    for (Solution solution : target.feasible()) {
      Solution lifted = route.lift(solution).orElseThrow();
      assertThat(source.allows(lifted)).as("%s", route.source()).isTrue();
      assertThat(source.value(lifted)).isEqualTo(target.value(solution));
    }
  }

  /** Too large to enumerate, and with more moves than a core holds. */
  @ParameterizedTest
  @CsvSource({"60, 500, 0", "60, 500, 10", "25000, 2, 10", "300, 2, -1", "40, 40, -1"})
  void agreesWithTheTextbookTable(int groups, int size, int spread) {
    Random random = new Random(groups + spread);
    int range = groups > 1000 ? 3 : 200;
    long[] weights = random.longs((long) groups * size, 0, range).toArray();
    long[] profits =
        LongStream.of(weights)
            .map(
                weight ->
                    spread < 0
                        ? weight + (weight > 0 ? 20 : 0)
                        : weight + random.nextInt(spread + 1))
            .toArray();
    int capacity = groups * range * 2 / 5 - (groups > 1000 ? 15_000 : 0) + 1;
    long[] best = new long[capacity + 1];
    for (int group = 0; group < groups; group++) {
      long[] next = new long[capacity + 1];
      Arrays.fill(next, Long.MIN_VALUE / 2);
      for (int item = group * size; item < (group + 1) * size; item++) {
        for (int room = (int) weights[item]; room <= capacity; room++) {
          next[room] = Math.max(next[room], best[room - (int) weights[item]] + profits[item]);
        }
      }
      best = next;
    }
    Model model =
        new Model.Mckp(
            Items.maximizing("", Column.of(profits)),
            Groups.uniform(groups, size),
            new Row("", Column.of(weights), BigDecimal.valueOf(capacity)));
    assertThat(Kpc.of(model).presolve().solve().objective())
        .contains(BigDecimal.valueOf(best[capacity]));
  }

  /** Sizes at which the searches sometimes finish and sometimes run out of work. */
  static List<String> middlingShapes() {
    return List.of(
        "mkp --items 40",
        "mdmkp --items 35",
        "mmkp --groups 12 --group-size 12",
        "gubmkp --groups 8 --group-size 40",
        "mdmmkp --groups 10 --group-size 10");
  }

  @ParameterizedTest
  @MethodSource("middlingShapes")
  void agreesWithCbcOnTheWholeModel(String shape) {
    compareWithCbc(shape, 0, 1);
  }

  @Tag("corpus")
  @ParameterizedTest
  @MethodSource("middlingShapes")
  void agreesWithCbcOnMoreModels(String shape) {
    compareWithCbc(shape, 1, 12);
  }

  private static void compareWithCbc(String shape, int fromSeed, int toSeed) {
    for (int seed = fromSeed; seed < toSeed; seed++) {
      String options =
          " --rows 3 --seed "
              + seed
              + " --class "
              + (seed % 2 == 0 ? "uncorrelated" : "weakly-correlated");
      Model model =
          Kpc.parse(Cli.kpc((Object[]) ("generate " + shape + options).split(" ")).ok()).model();
      Result whole = Kpc.of(model).solve(RealSolver.CBC.option(), Duration.ofMinutes(5));
      assertThat(whole.status()).isEqualTo(Status.OPTIMAL);
      for (double effort : List.of(0.0003, 1.0)) {
        Model reduced = Passes.run(model, Passes.all(effort)).route().target();
        assertThat(Kpc.of(reduced).solve().objective()).as(options).isEqualTo(whole.objective());
      }
    }
  }

  static Stream<Arguments> examples() {
    return Stream.of(
        arguments(
            new Misfits(), "maximize p: 1 2 3; w: 4 9 5 <= 8", "maximize p: 1 3; w: 4 5 <= 8"),
        arguments(
            new Misfits(),
            "maximize p: 1 2 | 3 4; w: 1 5 | 4 4 <= 8; choose exactly one",
            "maximize p: 1 | 3 4; w: 1 | 4 4 <= 8; choose exactly one"),
        arguments(
            new Needed(),
            "maximize p: 1 2 3; d: 9 1 2 >= 4",
            "maximize p: 2 3; offset 1; d: 1 2 >= -5"),
        arguments(
            new RepeatedRows(),
            "maximize p: 1 2; u: 2 3 <= 4; v: 2 3 <= 3; w: 2 3 <= 5; x: 2 4 <= 5",
            "maximize p: 1 2; v: 2 3 <= 3; x: 2 4 <= 5"),
        arguments(
            new RepeatedRows(),
            "maximize p: 1 2; u: 2 3 <= 4; d: 2 3 >= 1; e: 2 3 >= 2; f: 2 3 >= 0",
            "maximize p: 1 2; u: 2 3 <= 4; e: 2 3 >= 2"),
        arguments(
            new SlackRows(),
            "maximize p: 1 2; v: 1 1 <= 2; w: 2 3 <= 4",
            "problem mkp; maximize p: 1 2; w: 2 3 <= 4"),
        arguments(
            new CommonDivisors(),
            "maximize p: 1 2; w: 6 9 <= 14; d: 0.5 1.5 >= 0.6",
            "maximize p: 1 2; w: 2 3 <= 4; d: 1 3 >= 2"),
        arguments(
            new CommonDivisors(),
            "maximize p: 1 2; w: 2e30 3e30 <= 4.5e30",
            "maximize p: 1 2; w: 2 3 <= 4"),
        arguments(
            new Dominance(),
            "maximize p: 5 4 4 5; w: 2 3 3 2 <= 9; d: 1 1 2 1 >= 1; choose exactly one",
            "maximize p: 5 4; w: 2 3 <= 9; d: 1 2 >= 1; choose exactly one"),
        arguments(
            new DualFixing(),
            "minimize p: 1 -2 -3; w: 1 -1 2 <= 0",
            "minimize p: -3; offset -2; w: 2 <= 1"),
        arguments(
            new OnlyChoices(),
            "maximize p: 7 | 1 2; w: 3 | 1 2 <= 5; choose exactly one",
            "maximize p: 1 2; offset 7; w: 1 2 <= 2; choose exactly one"),
        arguments(
            new ReducedCostFixing(0),
            "maximize p: 90 5 6 1; w: 1 2 3 3 <= 5",
            "maximize p: 5 6; offset 90; w: 2 3 <= 4"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void findsWhatItIsFor(Pass pass, String before, String after) {
    assertThat(pass.apply(new IntegerModel(Kpc.parse(before).model())).step().map(Step::target))
        .contains(Kpc.parse(after).model());
  }

  @Test
  void saysWhatWentInOneLine() {
    assertThat(Cli.kpc("examples/paper/mckp.kp", "--presolve").err())
        .isEqualTo("kpc: presolve: items 8 -> 0, rows 4 -> 1; settled\n");
    assertThat(Cli.piped("maximize p: 1 2; d: 1 1 >= 3", "-", "--presolve").err())
        .isEqualTo("kpc: presolve: items 2 -> 0, rows 1 -> 1; infeasible\n");
    assertThat(Cli.kpc("examples/paper/mckp.kp").err()).isEmpty();
  }
}
