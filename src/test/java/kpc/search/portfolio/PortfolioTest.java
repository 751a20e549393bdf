package kpc.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.IntegerModel;
import kpc.search.LongModel;
import kpc.search.Method;
import kpc.search.Standing;
import kpc.search.conflict.Conflicts;
import kpc.search.onerow.OneRow;
import kpc.search.packing.Packing;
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

  @Test
  void theSpecialMethodsAgreeWithEnumeration() {
    checkShapes(0, 900);
  }

  /** The property {@code kpc.shapes} asks for another number of models. */
  @Tag("corpus")
  @Test
  void theSpecialMethodsAgreeWithEnumerationOnManyModels() {
    checkShapes(900, Integer.getInteger("kpc.shapes", 5000));
    System.out.println(seen);
  }

  /** On models this small the first method to get a turn wins, so each also runs alone. */
  private void checkShapes(int first, int count) {
    for (int seed = first; seed < first + count; seed++) {
      Shaped shaped = new Shaped(seed);
      try {
        Optional<Solution> optimum = shaped.optimum();
        check(shaped.model(), optimum, seed);
        checkAlone(shaped.model(), optimum, seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + shaped.model(), e);
      }
    }
    for (String what :
        List.of(
            "knapsacks",
            "bins",
            "conflicts",
            "lazy rows",
            "equality",
            "quantities",
            "infeasible")) {
      assertThat(seen.get(what)).as(what).isGreaterThan(count / 20);
    }
  }

  private void checkAlone(Model model, Optional<Solution> optimum, int seed) {
    Budget budget = new Budget(() -> false, 1, Long.MAX_VALUE, MEMORY, 10);
    IntegerModel sparse = new IntegerModel(model);
    Function<Standing, Optional<Method>> packing =
        standing -> Packing.of(new LongModel(standing, TreeSearch.BITS));
    tally(seed % 5 == 1 ? "bins" : "knapsacks", isProven(model, optimum, inTurns(packing, budget)));
    Function<Standing, Optional<Conflicts>> conflicts =
        standing -> Conflicts.of(standing, sparse, budget);
    tally("conflicts", isProven(model, optimum, inTurns(conflicts, budget)));
    Function<Standing, Optional<Method>> lazy =
        standing -> Optional.of(new LazyRows(standing, sparse, new BitSet()));
    assertThat(isProven(model, optimum, inTurns(lazy, budget))).isTrue();
    tally("lazy rows", true);
    Function<Standing, Optional<Method>> merging =
        standing -> MergedParts.of(new LongModel(standing, TreeSearch.BITS), budget);
    tally("quantities", isProven(model, optimum, inTurns(merging, budget)));
    LongModel dense = new LongModel(new Standing(model, null), OneRow.BITS);
    tally("equality", dense.equalityAsReward(OneRow.BITS).isPresent());
  }

  /** The first turns are so short that they end in the middle of everything. */
  private static Consumer<Standing> inTurns(
      Function<Standing, ? extends Optional<? extends Method>> maker, Budget budget) {
    return standing -> {
      Optional<? extends Method> method = maker.apply(standing);
      for (long turn = 50; method.isPresent() && !standing.isClosed(); turn *= 4) {
        method = method.get().advance(budget.withWork(turn)) ? method : Optional.empty();
      }
    };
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
          Portfolio.glance(standing, usual.stop());
          new Portfolio(standing).search(usual);
        };
    assertThat(isProven(model, optimum, whole)).isTrue();
    assertThat(isProven(model, optimum, standing -> new Portfolio(standing).search(shared)))
        .isTrue();
    if (model.knapsacks().size() + model.demands().size() == 1) {
      assertThat(isProven(model, optimum, standing -> tree(standing, shared))).isTrue();
      assertThat(isProven(model, optimum, standing -> new WideRow(standing).advance(usual)))
          .isTrue();
    }
    AtomicInteger asked = new AtomicInteger();
    Budget brief =
        new Budget(() -> asked.incrementAndGet() > seed % 23, 1, Long.MAX_VALUE, MEMORY, 10);
    tally(
        "cut short", !isProven(model, optimum, standing -> new Portfolio(standing).search(brief)));
    Budget cramped = new Budget(() -> false, 1, Long.MAX_VALUE, 500L << (seed % 7), 10);
    tally(
        "out of memory",
        !isProven(model, optimum, standing -> new Portfolio(standing).search(cramped)));
    tally(optimum.isPresent() ? "feasible" : "infeasible", true);
    tally("wide", !new LongModel(new Standing(model, null), TreeSearch.BITS).isExact());
  }

  /** Beyond its precision the tree tries every tie, which only a small model allows. */
  private static void tree(Standing standing, Budget budget) {
    LongModel model = new LongModel(standing, TreeSearch.BITS);
    if (model.gainReach() < 1L << 40 || standing.model().size() < 20) {
      new TreeSearch(model).advance(budget);
    } else {
      new Portfolio(standing).search(budget);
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
          new Portfolio(standing).search(Budget.ofWork(Long.MAX_VALUE, MEMORY));
        } catch (AssertionError e) {
          steps.add(String.valueOf(e.getMessage()).replace("the planted optimum was lost by ", ""));
        }
      }
    }
    for (int seed = 2; seed < 300; seed += 5) {
      Model model = new Shaped(seed).model();
      Standing standing = new Standing(model, null);
      standing.plant(Solution.of(IntStream.range(0, model.size()).toArray()));
      Budget budget = Budget.ofWork(Long.MAX_VALUE, MEMORY);
      try {
        Conflicts.of(standing, new IntegerModel(model), budget)
            .ifPresent(own -> own.advance(budget));
      } catch (AssertionError e) {
        steps.add(String.valueOf(e.getMessage()).replace("the planted optimum was lost by ", ""));
      }
    }
    assertThat(steps)
        .contains(
            "a step of the search among conflicts",
            "a bound",
            "a stage of the dynamic programme",
            "a step of the branch and bound");
  }
}
