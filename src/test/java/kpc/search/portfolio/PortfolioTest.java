package kpc.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.LongModel;
import kpc.search.Standing;
import kpc.search.tree.TreeSearch;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every search here runs with the oracle's optimum planted, so a wrong prune fails at once. */
class PortfolioTest {
  private static final long MEMORY = 64 << 20;

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void agreesWithTheOracles() {
    checkSeeds(0, 1500);
  }

  /** The property {@code kpc.models} asks for another number of models. */
  @Tag("corpus")
  @Test
  void agreesWithTheOraclesOnManyModels() {
    checkSeeds(1500, Integer.getInteger("kpc.models", 10_000));
    System.out.println(seen);
  }

  private void checkSeeds(int first, int count) {
    for (int seed = first; seed < first + count; seed++) {
      boolean awkward = seed % 5 == 0;
      Kind kind = Kind.values()[seed % Kind.values().length];
      Model model = awkward ? RandomModels.any(seed).model(kind) : Drawn.model(seed);
      try {
        check(model, awkward ? Enumeration.of(model).best() : Tabulation.optimum(model), seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + model, e);
      }
    }
    assertThat(seen.keySet())
        .containsExactly("cut short", "feasible", "infeasible", "out of memory", "wide");
    seen.forEach((what, cases) -> assertThat(cases).as(what).isGreaterThan(count / 50));
  }

  private void check(Model model, Optional<Solution> optimum, int seed) {
    Budget usual = Budget.ofWork(Long.MAX_VALUE, MEMORY);
    Budget shared = new Budget(() -> false, 1 + seed % 3, Long.MAX_VALUE, MEMORY, 10);
    Consumer<Standing> whole =
        standing -> {
          Portfolio.glance(standing);
          Portfolio.search(standing, usual);
        };
    assertThat(isProven(model, optimum, whole)).isTrue();
    assertThat(isProven(model, optimum, standing -> Portfolio.search(standing, shared))).isTrue();
    if (model.knapsacks().size() + model.demands().size() == 1) {
      assertThat(isProven(model, optimum, standing -> tree(standing, shared))).isTrue();
      assertThat(isProven(model, optimum, standing -> new WideRow(standing).run(usual))).isTrue();
    }
    AtomicInteger asked = new AtomicInteger();
    Budget brief =
        new Budget(() -> asked.incrementAndGet() > seed % 23, 1, Long.MAX_VALUE, MEMORY, 10);
    tally("cut short", !isProven(model, optimum, standing -> Portfolio.search(standing, brief)));
    Budget cramped = new Budget(() -> false, 1, Long.MAX_VALUE, 500L << (seed % 7), 10);
    tally(
        "out of memory",
        !isProven(model, optimum, standing -> Portfolio.search(standing, cramped)));
    tally(optimum.isPresent() ? "feasible" : "infeasible", true);
    tally("wide", !new LongModel(new Standing(model, null), TreeSearch.BITS).isExact());
  }

  /** Beyond its precision the tree tries every tie, which only a small model allows. */
  private static void tree(Standing standing, Budget budget) {
    LongModel model = new LongModel(standing, TreeSearch.BITS);
    if (model.gainReach() < 1L << 40 || standing.model().size() < 20) {
      TreeSearch.run(model, budget);
    } else {
      Portfolio.search(standing, budget);
    }
  }

  private void tally(String what, boolean happened) {
    if (happened) {
      seen.merge(what, 1, Integer::sum);
    }
  }

  /** Checks all that a search claims, and returns whether that includes a proof. */
  private static boolean isProven(
      Model model, Optional<Solution> optimum, Consumer<Standing> search) {
    Enumeration oracle = Enumeration.of(model);
    Standing standing = new Standing(model, null);
    optimum.ifPresent(standing::plant);
    search.accept(standing);
    assertThat(standing.best().stream()).allMatch(oracle::allows);
    if (standing.isClosed()) {
      assertThat(standing.best().map(oracle::value)).isEqualTo(optimum.map(oracle::value));
    }
    if (optimum.isPresent() && standing.bound().isPresent()) {
      int side = standing.bound().get().compareTo(oracle.value(optimum.get()));
      assertThat(side * model.objective().sense().sign()).isNotNegative();
    }
    return standing.isClosed();
  }

  /** No sound search can keep a planted solution that does not fit. */
  @Test
  void theTestModeFailsAtTheStepThatLosesThePlantedSolution() {
    Set<String> steps = new TreeSet<>();
    for (int seed = 0; seed < 700; seed++) {
      Model model = Drawn.model(seed);
      Optional<Solution> optimum =
          model.groups().count() > 0 || model.size() > 20
              ? Optional.empty()
              : Tabulation.optimum(model);
      for (int item = 0; optimum.isPresent() && item < model.size(); item++) {
        Standing standing = new Standing(model, null);
        standing.plant(
            Solution.of(
                IntStream.concat(IntStream.of(optimum.get().items()), IntStream.of(item))
                    .distinct()
                    .toArray()));
        try {
          Portfolio.search(standing, Budget.ofWork(Long.MAX_VALUE, MEMORY));
        } catch (AssertionError e) {
          steps.add(String.valueOf(e.getMessage()).replace("the planted optimum was lost by ", ""));
        }
      }
    }
    assertThat(steps)
        .contains("a bound", "a stage of the dynamic programme", "a step of the branch and bound");
  }
}
