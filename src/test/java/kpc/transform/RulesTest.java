package kpc.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
  static Stream<Chain.Link> links() {
    return Planner.LINKS.stream();
  }

  @ParameterizedTest
  @MethodSource("links")
  void eachRuleKeepsTheOptimumAndLiftsEverySolution(Chain.Link link) {
    int applied = 0;
    for (long seed = 0; applied < 150; seed++) {
      Model model = RandomModels.any(seed).model(link.edge().from());
      if (link.rule().obstacle(model, link.edge().to()).isEmpty()) {
        Step step = link.rule().apply(model, link.edge().to());
        assertThat(step.target().kind()).isEqualTo(link.edge().to());
        check(Problem.of(model), Route.at(model).then(step));
        applied++;
      } else {
        assertThat(link.edge().always()).isFalse();
      }
    }
  }

  @Property(seed = "49", tries = 700)
  void everyPairGivesTheOptimumOrTheStatedRefusal(@ForAll long seed, @ForAll Kind from) {
    checkAllTargets(Problem.of(RandomModels.any(seed).model(from)));
  }

  @Property(seed = "50", tries = 200)
  void mixedModelsDoToo(@ForAll long seed) {
    checkAllTargets(RandomModels.any(seed).mixed());
  }

  private static void checkAllTargets(Problem problem) {
    List<Kind> reachable = Planner.reachable(problem.model());
    assertThat(reachable).contains(Kind.MKP, Kind.MDMKP, Kind.MMKP, Kind.GUBMKP, Kind.MDMMKP);
    for (Kind to : Kind.values()) {
      if (reachable.contains(to)) {
        Route route = Planner.plan(problem.model(), to);
        assertThat(route.target().kind()).isEqualTo(to);
        check(problem, route);
      } else {
        assertThatThrownBy(() -> Planner.plan(problem.model(), to))
            .isInstanceOf(KpcException.class)
            .hasMessageFindingMatch(
                "cannot be transformed to " + to + ": \\w+.*\n  hint: it can reach: .*mdmmkp");
      }
    }
  }

  private static void check(Problem problem, Route route) {
    Enumeration source = Enumeration.of(problem);
    Enumeration target = Enumeration.of(route.target());
    boolean rewarded = !route.notes().isEmpty();
    List<Solution> lifted = new ArrayList<>();
    for (Solution solution : target.feasible()) {
      Optional<Solution> back = route.lift(solution).map(problem::lift);
      assertThat(back.isPresent() || rewarded).isTrue();
      back.ifPresent(chosen -> assertThat(source.value(chosen)).isEqualTo(target.value(solution)));
      back.ifPresent(lifted::add);
    }
    assertThat(lifted).as("%s", route.source()).doesNotHaveDuplicates();
    assertThat(new HashSet<>(lifted)).isEqualTo(new HashSet<>(source.feasible()));
    assertThat(target.best().flatMap(route::lift).map(problem::lift).map(source::value))
        .isEqualTo(source.optimum());
  }
}
