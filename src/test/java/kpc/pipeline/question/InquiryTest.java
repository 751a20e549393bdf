package kpc.pipeline.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import kpc.format.Instance;
import kpc.format.ReadOptions;
import kpc.format.report.Answers;
import kpc.lang.Additions;
import kpc.model.Kind;
import kpc.model.Result;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.pipeline.Solvers;
import kpc.solve.Run;
import kpc.testing.Needs;
import kpc.text.Input;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each question on random models of the whole language, against enumeration. */
class InquiryTest {
  private final Map<String, Integer> reached = new TreeMap<>();

  @ParameterizedTest
  @CsvSource({"auto, 300", "cpsat, 8", "cbc, 8", "glpk, 8"})
  void topListsTheBestValuesWithNoAnswerTwiceOrMissing(String solver, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      DrawnModel model = new DrawnModel(seed, seed % 3, 1 + seed % 2, !solver.equals("auto"));
      Map<String, int[][]> all = model.answers();
      int count = seed % 4 == 0 && solver.equals("auto") ? 150 : 1 + seed % 9;
      Answers top = inquiry(solver, seed).top(start(model), count);

      List<String> best =
          all.values().stream()
              .map(model::merits)
              .sorted((one, other) -> Arrays.compare(other, one))
              .limit(count)
              .map(Arrays::toString)
              .toList();
      assertThat(
              top.results().stream()
                  .map(result -> Arrays.toString(model.merits(model.read(result)))))
          .as(model.text())
          .containsExactlyElementsOf(best);
      assertThat(top.results().stream().map(result -> model.key(model.read(result))))
          .as(model.text())
          .doesNotHaveDuplicates();
      top.results().forEach(result -> checkAnswer(model, result, all));
      assertThat(top.isComplete()).isTrue();
      count("several", best.size() > 2);
      count("exhausted", all.size() > 2 && all.size() < count);
      count("quantities in knapsacks", model.knapsacks > 0 && model.most > 1 && best.size() > 5);
    }
    assertReached(seeds, "several", "exhausted", "quantities in knapsacks");
  }

  @ParameterizedTest
  @CsvSource({"auto, 200", "cpsat, 6", "cbc, 6", "glpk, 6"})
  void eachPointOfASweepIsOptimal(String solver, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      DrawnModel model = new DrawnModel(seed, 1 + seed % 2, 3, !solver.equals("auto"));
      Sweep sweep = Sweep.parse(seed % 2 == 0 ? "c=0..10" : "c=9,2..6:2,12");
      Answers curve = inquiry(solver, seed).sweep(sweep, value -> read(model, Map.of("c", value)));

      assertThat(curve.values()).isEqualTo(sweep.values());
      Set<String> optima = new HashSet<>();
      for (int at = 0; at < sweep.values().size(); at++) {
        model.param = sweep.values().get(at).intValueExact();
        Map<String, int[][]> all = model.answers();
        Result point = curve.results().get(at);
        assertThat(point.status())
            .as(model.text())
            .isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        if (!all.isEmpty()) {
          long[] best = all.values().stream().map(model::merits).max(Arrays::compare).orElseThrow();
          assertThat(model.merits(model.read(point)))
              .as("c = %d in %s", model.param, model.text())
              .isEqualTo(best);
          checkAnswer(model, point, all);
          optima.add(Arrays.toString(best));
        }
      }
      count("several", optima.size() > 1);
      count(
          "partly infeasible",
          curve.hasAnswer()
              && curve.results().stream().anyMatch(point -> point.objective().isEmpty()));
    }
    assertReached(seeds, "several", "partly infeasible");
  }

  @ParameterizedTest
  @CsvSource({"auto, 300", "cpsat, 12", "cbc, 12", "glpk, 12"})
  void theFrontierHasEveryPairThatNoAnswerBeatsInBoth(String solver, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      DrawnModel model = new DrawnModel(seed, 2, seed % 2, !solver.equals("auto"));
      Map<String, int[][]> all = model.answers();
      Answers frontier = inquiry(solver, seed).frontier(start(model));

      List<long[]> pairs = all.values().stream().map(model::merits).toList();
      List<String> unbeaten =
          pairs.stream()
              .filter(
                  pair ->
                      pairs.stream()
                          .noneMatch(
                              other ->
                                  other[0] >= pair[0]
                                      && other[1] >= pair[1]
                                      && !Arrays.equals(other, pair)))
              .sorted((one, other) -> Arrays.compare(other, one))
              .map(Arrays::toString)
              .distinct()
              .toList();
      assertThat(
              frontier.results().stream()
                  .map(result -> Arrays.toString(model.merits(model.read(result)))))
          .as(model.text())
          .containsExactlyElementsOf(unbeaten);
      frontier.results().forEach(result -> checkAnswer(model, result, all));
      assertThat(frontier.isComplete()).isTrue();
      count("several", unbeaten.size() > 2);
    }
    assertReached(seeds, "several");
  }

  @ParameterizedTest
  @CsvSource({"auto, 500", "cpsat, 20", "cbc, 20", "glpk, 20"})
  void aConflictIsInfeasibleAndNeedsEachOfItsMembers(String solver, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      DrawnModel model = new DrawnModel(seed, 1, 4, !solver.equals("auto"));
      // Plenty of units in several knapsacks are too many to enumerate.
      if ((model.knapsacks > 0 && model.most > 1) || !model.answers().isEmpty()) {
        continue;
      }
      Result result = inquiry(solver, seed).top(start(model), 1).lead();

      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.notes()).noneMatch(note -> note.contains("so far"));
      List<Predicate<int[][]>> members = new ArrayList<>();
      for (Result.Statement quoted : result.conflict()) {
        DrawnModel.Statement statement =
            model.statements.get(quoted.location().orElseThrow().line() - 1);
        assertThat(quoted.text()).startsWith(statement.text());
        int before = members.size();
        statement
            .parts()
            .forEach(
                (category, rule) -> {
                  if (quoted.text().contains(category)) {
                    members.add(rule);
                  }
                });
        count("some categories", members.size() - before < statement.parts().size());
        count("take", statement.text().startsWith("take"));
      }
      String context = result.conflict() + " of\n" + model.text();
      assertThat(canHold(model, members)).as(context).isFalse();
      for (Predicate<int[][]> spared : members) {
        assertThat(
                canHold(model, members.stream().filter(member -> !member.equals(spared)).toList()))
            .as(context)
            .isTrue();
      }
      count("several", members.size() > 1);
    }
    assertReached(seeds, "several", "some categories", "take");
  }

  /** A {@code take} that is not quoted limits nothing, unless it says what holds without it. */
  private static boolean canHold(DrawnModel model, List<Predicate<int[][]>> members) {
    return model.anyOf(
        model.most > 1 ? DrawnModel.PLENTY : 1,
        x -> members.stream().allMatch(member -> member.test(x)));
  }

  private static void checkAnswer(DrawnModel model, Result result, Map<String, int[][]> all) {
    int[][] units = model.read(result);
    assertThat(all).as(model.text()).containsKey(model.key(units));
    assertThat(result.objectives())
        .usingElementComparator(BigDecimal::compareTo)
        .isEqualTo(model.values(units));
  }

  private void count(String what, boolean isReached) {
    reached.merge(what, isReached ? 1 : 0, Integer::sum);
  }

  /** The short runs of the slower solvers need reach only the first kind of case. */
  private void assertReached(int seeds, String... kinds) {
    for (String kind : seeds < 100 ? List.of(kinds[0]) : List.of(kinds)) {
      assertThat(reached.get(kind)).as("%s in %s", kind, reached).isGreaterThan(seeds / 50);
    }
  }

  /** Other solvers run without presolve, which would leave them nothing to do. */
  private static Inquiry inquiry(String solver, int seed) {
    if (solver.equals("cbc") || solver.equals("glpk")) {
      Needs.program(solver.equals("cbc") ? "cbc" : "glpsol");
    }
    Pipeline pipeline =
        Pipeline.quiet(solver.equals("auto") && seed % 5 != 0, seed % 7 == 3 ? Kind.MDMMKP : null);
    return new Inquiry(pipeline, Solvers.named(solver), new Run(null, 1));
  }

  private static Compiled start(DrawnModel model) {
    return Compiled.of(read(model, Map.of()));
  }

  private static Instance read(DrawnModel model, Map<String, BigDecimal> params) {
    return Pipeline.read(
            Input.of("drawn.kp", model.text()),
            ReadOptions.of("kp", new Additions(List.of(), params)))
        .pick(null);
  }
}
