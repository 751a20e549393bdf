package kpc.search.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import org.junit.jupiter.api.Test;

class CoreSearchTest {
  /** Whole prices make losses tie with the gap, and a small core leaves moves out. */
  @Test
  void aSearchThatEndsHasTheOptimumWhateverThePricesAndTheCore() {
    int ended = 0;
    for (int seed = 0; seed < 6000; seed++) {
      Kind kind = Kind.values()[seed % Kind.values().length];
      Model model = RandomModels.tame(seed, 8).model(kind);
      IntegerModel program = new IntegerModel(model);
      Random random = new Random(seed);
      Relaxation relaxation =
          new Relaxation(
              program, new Multipliers(1, random.longs(program.rows().size(), 0, 2).toArray()));
      Base base = new Base(program, relaxation);
      Incumbent incumbent = new Incumbent(program, relaxation);
      Core core = new Core(relaxation, base, incumbent.gap(), 1 + random.nextInt(12));
      if (kind.hasOneRow()
          ? new OneRowSearch(program, base, core, incumbent).run(100_000)
          : new ManyRowSearch(program, base, core, incumbent).run(100_000)) {
        Enumeration oracle = Enumeration.of(model);
        assertThat(incumbent.moves().map(base::after).map(Choices::solution).map(oracle::value))
            .isEqualTo(oracle.optimum());
        ended++;
      }
    }
    assertThat(ended).isGreaterThan(3000);
  }
}
