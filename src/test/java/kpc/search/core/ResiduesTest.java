package kpc.search.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import kpc.Kpc;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.presolve.Presolve;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResiduesTest {
  private static final int PRICE = 3;

  @Test
  void whatTheyCallSettledIsTheOptimum() {
    int beyondThePlainBound = 0;
    for (int seed = 0; seed < 6000; seed++) {
      Model model = tied(new Random(seed));
      IntegerModel program = new IntegerModel(model);
      Relaxation relaxation = new Relaxation(program, new Multipliers(1, new long[] {PRICE}));
      Base base = new Base(program, relaxation);
      Incumbent incumbent = new Incumbent(program, relaxation);
      boolean settled = Residues.settle(program, relaxation, base, incumbent, seed % 100);
      Enumeration oracle = Enumeration.of(model);
      Optional<Solution> found = incumbent.moves().map(base::after).map(Choices::solution);
      assertThat(found.stream()).as("%s", model).allMatch(oracle::allows);
      if (settled) {
        assertThat(found.map(oracle::value)).as("%s", model).isEqualTo(oracle.optimum());
        beyondThePlainBound += incumbent.gap() >= 0 ? 1 : 0;
      }
    }
    assertThat(beyondThePlainBound).isGreaterThan(500);
  }

  /** Half the items lose nothing at the price, and their weights are multiples of one number. */
  private static Model tied(Random random) {
    Kind kind = List.of(Kind.KP, Kind.MCKP, Kind.GUBMKP).get(random.nextInt(3));
    int size = kind == Kind.KP ? 9 : 12;
    int period = 2 + random.nextInt(11);
    long[] weights = new long[size];
    long[] profits = new long[size];
    for (int item = 0; item < size; item++) {
      boolean tie = random.nextBoolean();
      weights[item] = tie ? period * random.nextInt(-1, 4) : random.nextInt(-period, 3 * period);
      profits[item] = PRICE * weights[item] - (tie ? 0 : random.nextInt(-2, 9));
    }
    Row row = new Row("", Column.of(weights), BigDecimal.valueOf(random.nextInt(6 * period)));
    return Model.of(
        kind,
        Items.maximizing("", Column.of(profits)),
        kind == Kind.KP ? Groups.NONE : Groups.uniform(4, 3),
        List.of(row),
        List.of());
  }

  /**
   * In these classes a solution is a set of increments, each worth its weight and a constant. So
   * none beats a full row with as many increments as can fit.
   */
  @ParameterizedTest
  @CsvSource({
    "mckp --groups 200 --group-size 500 --range 500, 10",
    "mckp --groups 200 --group-size 500 --range 5000, 10",
    "kp --items 100000 --range 1000, 100"
  })
  void settlesStronglyCorrelatedModels(String shape, long constant) {
    for (int seed = 1; seed <= 3; seed++) {
      String command = "generate " + shape + " --class strongly-correlated --seed " + seed;
      Model model = Kpc.parse(Cli.kpc((Object[]) command.split(" ")).ok()).model();
      Model settled = Presolve.run(model).route().target();
      assertThat(settled.size()).as(command).isZero();
      assertThat(settled.objective().offset().longValueExact())
          .as(command)
          .isEqualTo(fullRowValue(model, constant));
    }
  }

  private static long fullRowValue(Model model, long constant) {
    Column weights = model.knapsacks().get(0).weights();
    long capacity = model.knapsacks().get(0).bound().longValueExact();
    int size = model.kind() == Kind.KP ? 1 : model.groups().size(0);
    long[] increments =
        IntStream.range(0, model.size())
            .mapToLong(i -> weights.unscaled(i) - (i % size == 0 ? 0 : weights.unscaled(i - 1)))
            .sorted()
            .toArray();
    int count = 0;
    for (long room = capacity; increments[count] <= room; count++) {
      room -= increments[count];
    }
    return capacity + constant * count;
  }
}
