package kpc.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.format.report.JsonReport;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.HardModels;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import kpc.testing.Texts;
import kpc.transform.Phase;
import kpc.transform.Planner;
import kpc.transform.Route;
import kpc.transform.RowMap;
import kpc.transform.Step;
import kpc.web.Playground;
import org.junit.jupiter.api.Test;

/** What must hold however the pipeline is entered, and whichever stages run. */
class PipelineTest {
  @Test
  void theCommandExplainThePlaygroundAndTheLibraryGiveOneAnswer() throws Exception {
    HttpClient client =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    int solved = 0;
    try (Playground playground = Playground.start(0, System.err)) {
      for (int seed = 0; seed < 42; seed++) {
        Model model = RandomModels.any(seed).model(Kind.values()[seed % 7]);
        String text = Texts.written(model, "kp");
        List<Kind> kinds = Planner.reachable(model);
        Kind to = kinds.get(seed % kinds.size());
        boolean presolve = seed % 2 == 0;
        String flag = presolve ? "--presolve" : "--no-presolve";
        Optional<BigDecimal> optimum = Enumeration.of(model).optimum();

        Kpc start = presolve ? Kpc.parse(text).presolve() : Kpc.parse(text);
        Result library = start.to(to).solve();
        assertThat(library.objective().map(BigDecimal::stripTrailingZeros)).isEqualTo(optimum);
        // Which of several optimal solutions comes first is up to the solver's threads.
        String claim = JsonReport.of(library).replaceFirst("(?s)\"items\".*", "");
        assertThat(Cli.piped(text, "solve", "-", "--to", to, flag, "--json").out())
            .startsWith(claim);
        URI address =
            URI.create(playground.address() + "api/solve?to=" + to + "&presolve=" + presolve);
        HttpRequest request =
            HttpRequest.newBuilder(address).POST(HttpRequest.BodyPublishers.ofString(text)).build();
        assertThat(client.send(request, HttpResponse.BodyHandlers.ofString()).body())
            .containsIgnoringWhitespaces(claim);
        String explained =
            Cli.piped(text, "explain", "-", "--to", to, flag, "--solve")
                .out()
                .replaceAll("\\s+", " ");
        if (optimum.isPresent()) {
          assertThat(explained)
              .contains("One optimal solution")
              .containsPattern(
                  "as given: [^;]*; value (\\S+ \\+ offset \\S+ = )?"
                      + Pattern.quote(library.objective().get().toPlainString())
                      + " ?");
          solved++;
        } else {
          assertThat(explained).contains("The model is infeasible");
        }
      }
    }
    assertThat(solved).isBetween(20, 41);
  }

  @Test
  void theyGiveOneAnswerToAModelThatNeedsLoweringToo() throws Exception {
    String text =
        "items: crate box; value: 10 1.5; weight: 4 2; maximize value then minimize weight;"
            + " take up to 3; knapsacks: van car; weight <= 10 where knapsack = van;"
            + " weight <= 4 where knapsack = car";
    String report = JsonReport.of(Kpc.parse(text).presolve().solve());
    assertThat(report).containsIgnoringWhitespaces("\"objectives\": [31.5, 14]");
    assertThat(Cli.piped(text, "solve", "-", "--json").ok()).isEqualTo(report);
    assertThat(Cli.piped(text, "explain", "-", "--solve").ok())
        .containsIgnoringWhitespaces("value 31.5; weight 14");
    HttpClient client =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    try (Playground playground = Playground.start(0, System.err)) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(playground.address() + "api/solve?presolve=true"))
              .POST(HttpRequest.BodyPublishers.ofString(text))
              .build();
      assertThat(client.send(request, HttpResponse.BodyHandlers.ofString()).body())
          .containsIgnoringWhitespaces(report.substring(0, report.lastIndexOf('}')));
    }
  }

  @Test
  void explainFallsBackOnPresolvesSolutionAsSolveDoes() {
    String model = HardModels.easyToSatisfy(4);
    String solved = Cli.piped(model, "solve", "-", "--time-limit", "0.001").ok();
    String value = solved.replaceFirst("(?s)feasible: p = (\\d+).*", "$1");
    assertThat(
            Cli.piped(model, "explain", "-", "--presolve", "--solve", "--time-limit", "0.001").ok())
        .contains("not proven optimal")
        .containsIgnoringWhitespaces("; value " + value);
  }

  @Test
  void presolveNeverPutsAKindOutOfReach() {
    int withoutRows = 0;
    for (int seed = 0; seed < 1400; seed++) {
      RandomModels random = RandomModels.any(seed);
      Problem problem =
          seed % 8 == 7 ? random.mixed() : Problem.of(random.model(Kind.values()[seed % 8]));
      Compiled presolved = Pipeline.quiet(true, null).compile(Compiled.of(problem));
      assertThat(presolved.reachable(false))
          .as("seed %d", seed)
          .containsAll(Compiled.of(problem).reachable(false));
      withoutRows +=
          problem.knapsacks().size() == 1 && presolved.target().knapsacks().isEmpty() ? 1 : 0;
    }
    assertThat(withoutRows).isGreaterThan(50);
  }

  @Test
  void aRowThatNeverBindsChangesNothing() {
    int solved = 0;
    for (int seed = 0; seed < 140; seed++) {
      Model model = RandomModels.tame(seed, 8).model(Kind.values()[seed % 7]);
      String text = Texts.written(model, "kp").replaceFirst("(?m)^problem .*", "");
      String slack =
          "\nslack: "
              + Column.of(new Random(seed).longs(model.size(), 1, 10).toArray())
              + " <= 100";
      if (model.size() > 0) {
        Kpc loose = Kpc.parse(text + slack);
        for (Result result : List.of(loose.solve(), loose.presolve().solve())) {
          assertThat(result.objective().map(BigDecimal::stripTrailingZeros))
              .as(text)
              .isEqualTo(Enumeration.of(model).optimum());
          solved += result.status() == Status.OPTIMAL ? 1 : 0;
        }
      }
    }
    assertThat(solved).isGreaterThan(100);
  }

  @Test
  void aReportNamesAnItemAsTheLpFileDoes() {
    String model = "maximize p: 9 | 2 3; groups: - a; w: 1 1 5 <= 2; choose at most one";
    String lp = Cli.piped(model, "-").ok();
    List<Result.Item> items = Kpc.parse(model).solve().items();
    assertThat(items).hasSize(2);
    items.forEach(item -> assertThat(lp).contains(" " + item.profit() + " " + item.name()));
  }

  @Test
  void everyStepKnowsWhereItsRowsCameFromAndCarriesASolutionForwards() {
    int dropped = 0;
    for (int seed = 0; seed < 700; seed++) {
      Model model = RandomModels.tame(seed, 8).model(Kind.values()[seed % 7]);
      List<Kind> kinds = Planner.reachable(model);
      Route route =
          Pipeline.quiet(seed % 2 == 0, kinds.get(seed / 7 % kinds.size()))
              .compile(Compiled.of(Problem.of(model)))
              .route();
      for (Step step : route.steps()) {
        List<Row> before = rows(step.source());
        List<Row> after = rows(step.target());
        int[] origins = step.rows().origins();
        assertThat(origins).hasSize(after.size());
        for (int row = 0; row < origins.length; row++) {
          if (origins[row] != RowMap.NEW) {
            assertThat(after.get(row).name()).startsWith(before.get(origins[row]).name());
          }
        }
        dropped += after.size() < before.size() && !after.isEmpty() ? 1 : 0;
        Optional<Solution> best = Enumeration.of(step.source()).best();
        if (step.phase() == Phase.RULE && best.isPresent()) {
          assertThat(step.lift().apply(step.forward(best.get()))).isEqualTo(best);
          assertThat(Enumeration.of(step.target()).allows(step.forward(best.get()))).isTrue();
        }
      }
    }
    assertThat(dropped).isGreaterThan(10);
  }

  private static List<Row> rows(Model model) {
    return Stream.concat(model.knapsacks().stream(), model.demands().stream()).toList();
  }
}
