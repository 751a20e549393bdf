package kpc.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kpc.Kpc;
import kpc.format.Instance;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.presolve.Presolved;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.testing.Enumeration;
import kpc.testing.WideModels;
import kpc.text.Input;
import kpc.transform.Description;
import kpc.transform.ItemMap;
import kpc.transform.Phase;
import kpc.transform.Route;
import kpc.transform.RowMap;
import kpc.transform.Step;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solvers and steps that lie, and what is left of their claims. */
class CheckTest {
  /** Taking the first item alone gives 6, and no one change improves it. The optimum is 9. */
  private static final Problem PROBLEM =
      Kpc.parse("maximize p: 6 5 4; w: 3 2 2 <= 4; w >= 1").problem();

  private static final Solution TRAP = Solution.of(0);
  private static final Solution OPTIMUM = Solution.of(1, 2);

  private record Saying(Supplier<Answer> answer) implements Solver {
    @Override
    public String name() {
      return "liar";
    }

    @Override
    public String version() {
      return name();
    }

    @Override
    public Answer solve(Model model, Start start, Run run) {
      return answer.get();
    }
  }

  private static Outcome solved(Compiled start, Answer answer) {
    return Pipeline.DIRECT.solve(start, new Saying(() -> answer), new Run(null, 1));
  }

  private static Compiled knowingTheOptimum() {
    return Compiled.of(PROBLEM)
        .after(new Presolved.Reduced(Route.at(PROBLEM.model()), Optional.of(OPTIMUM)));
  }

  @Test
  void presolvesSolutionRefutesAnOptimumAnInfeasibleAndABound() {
    List<Answer> lies =
        List.of(
            Answer.with(Status.OPTIMAL, TRAP),
            Answer.without(Status.INFEASIBLE),
            Answer.with(Status.FEASIBLE, TRAP).bounded(Optional.of(BigDecimal.valueOf(8))),
            Answer.without(Status.UNKNOWN).bounded(Optional.of(BigDecimal.valueOf(8))));
    for (Answer lie : lies) {
      Outcome outcome = solved(knowingTheOptimum(), lie);
      assertThat(outcome.result().status()).isEqualTo(Status.FEASIBLE);
      assertThat(outcome.result().objective()).contains(BigDecimal.valueOf(9));
      assertThat(outcome.result().bound()).isEmpty();
      assertThat(outcome.result().solver()).contains("presolve");
      assertThat(outcome.verdict().termination()).isNotEqualTo(Termination.PROVEN);
    }
  }

  @Test
  void aTrueClaimStands() {
    Result result =
        solved(knowingTheOptimum(), Answer.with(Status.OPTIMAL, OPTIMUM).by("inner")).result();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.solver()).contains("inner");
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void aLiftedFileKeepsItsSolutionButLosesARefutedClaim() {
    Result result =
        Pipeline.DIRECT.lift(
            knowingTheOptimum(), Input.of("s", "Optimal - objective value 6\n0 x1 1 0\n"));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).contains(BigDecimal.valueOf(6));
    assertThat(result.notes()).singleElement().asString().contains("a solution of value 9");
    assertThatThrownBy(
            () ->
                Pipeline.DIRECT.lift(
                    knowingTheOptimum(), Input.of("s", "Infeasible - objective value 0\n")))
        .hasMessageContaining("presolve has found a solution");
  }

  @Test
  void aPresolveThatSettlesWronglyIsCaughtInTheUsersProblem() {
    Model source = PROBLEM.model();
    Solution poor = Solution.of(1);
    Items none = Items.maximizing("", Column.of()).withProfits(Column.of(), BigDecimal.valueOf(5));
    Step wrong =
        new Step(
            Phase.PRESOLVE,
            new Description("wrong", Optional.empty(), "", ""),
            source,
            Model.of(source.kind(), none, Groups.NONE, List.of(), List.of()),
            new ItemMap(new int[] {-1, -1, -1}, 0, poor),
            RowMap.of(),
            empty -> Optional.of(poor),
            Optional.empty());
    Compiled settled =
        Compiled.of(PROBLEM).after(new Presolved.Solved(Route.at(source).then(wrong), poor));
    Result result = solved(settled, Answer.failed("never asked")).result();
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.notes()).singleElement().asString().contains("changing one item improves it");
  }

  @Test
  void noSolverStartsOnASettledModel() {
    Solver unwanted =
        new Saying(
            () -> {
              throw new AssertionError("the solver was started");
            });
    Result result =
        Pipeline.quiet(true, Kind.MDMMKP)
            .solve(Compiled.of(PROBLEM), unwanted, new Run(null, 1))
            .result();
    assertThat(result.objective()).contains(BigDecimal.valueOf(9));
    assertThat(result.solver()).contains("presolve");
  }

  @ParameterizedTest
  @CsvSource({
    "8, OPTIMAL, beats",
    "8, FEASIBLE, beats",
    "10, OPTIMAL, falls short",
    "10, FEASIBLE,",
    "9, OPTIMAL,",
    "9.0, OPTIMAL,"
  })
  void anAnswerIsHeldAgainstTheOptimumThatTheFileStates(
      BigDecimal stated, Status claim, @Nullable String says) {
    Compiled start = Compiled.of(new Instance("1", PROBLEM, Optional.of(stated)));
    List<String> notes = solved(start, Answer.with(claim, OPTIMUM)).result().notes();
    if (says == null) {
      assertThat(notes).isEmpty();
    } else {
      assertThat(notes).singleElement().asString().contains(says, "optimum of " + stated);
    }
  }

  @Test
  void findsAnImprovingChangeExactlyWhenThereIsOne() {
    int[] counts = new int[2];
    for (int seed = 0; seed < 300; seed++) {
      Model model = WideModels.of(seed);
      Enumeration oracle = Enumeration.of(model);
      List<Solution> feasible = oracle.feasible();
      if (!feasible.isEmpty()) {
        Solution solution = feasible.get(seed % feasible.size());
        boolean exists =
            feasible.stream()
                .anyMatch(
                    other ->
                        isOneChange(model, solution, other)
                            && oracle.value(other).compareTo(oracle.value(solution))
                                == model.objective().sense().sign());
        assertThat(Improvement.exists(model, solution)).as("seed %d", seed).isEqualTo(exists);
        counts[exists ? 1 : 0]++;
      }
    }
    assertThat(Math.min(counts[0], counts[1])).isGreaterThan(30);
  }

  private static boolean isOneChange(Model model, Solution one, Solution other) {
    return IntStream.range(0, model.size())
            .filter(item -> one.has(item) != other.has(item))
            .map(item -> model.groups().count() == 0 ? item : model.groups().groupOf(item))
            .distinct()
            .count()
        == 1;
  }
}
