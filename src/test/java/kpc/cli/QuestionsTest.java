package kpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import kpc.Kpc;
import kpc.SolveSettings;
import kpc.format.ReadOptions;
import kpc.format.report.Answers;
import kpc.lang.Additions;
import kpc.model.Model;
import kpc.model.Result;
import kpc.pipeline.Pipeline;
import kpc.pipeline.Solvers;
import kpc.pipeline.question.Inquiry;
import kpc.pipeline.question.Sweep;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Outcome;
import kpc.text.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The questions as a user asks them: options, tables, files, exit codes and time limits. */
class QuestionsTest {
  private static final String TRIP =
      """
      param room = 5
      table
        item     value weight
        tent     6     3
        "=stove" 5     2
        "<lamp>" 4     2
      end
      maximize value
      weight <= room
      count >= 1
      """;

  @TempDir Path folder;

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static List<String> each(JsonObject report, String list, String key) {
    return report.getAsJsonArray(list).asList().stream()
        .map(entry -> entry.getAsJsonObject().get(key).toString())
        .toList();
  }

  /** Returns each answer as its quantities and names. */
  private static List<String> orders(JsonObject report) {
    List<String> orders = new ArrayList<>();
    for (JsonElement solution : report.getAsJsonArray("solutions")) {
      orders.add(
          each(solution.getAsJsonObject(), "items", "quantity")
              + " of "
              + each(solution.getAsJsonObject(), "items", "index"));
    }
    return orders;
  }

  @Test
  void topIsTheBestReportAndAListOfReports() {
    JsonObject report = json(Cli.piped(TRIP, "solve", "-", "--top", 99, "--json").ok());
    assertThat(report.get("objective").getAsInt()).isEqualTo(11);
    assertThat(each(report, "solutions", "objective"))
        .containsExactly("11", "10", "9", "6", "5", "4");
    assertThat(report.get("complete").getAsBoolean()).isTrue();
    assertThat(Cli.piped(TRIP, "solve", "-", "--top", 99).ok())
        .containsPattern("2 +10 +<lamp> +=stove")
        .contains("There are only 6 answers.");
  }

  @Test
  void aRouteThatTheAddedRowsRuleOutStillGivesTheList() {
    String model = TRIP.replace("count >= 1", "");
    assertThat(
            each(
                json(
                    Cli.piped(
                            model,
                            "solve",
                            "-",
                            "--top",
                            3,
                            "--to",
                            "mckp",
                            "--no-presolve",
                            "--json")
                        .ok()),
                "solutions",
                "objective"))
        .containsExactly("11", "10", "9");
  }

  @Test
  void aSweepSavesEachFormatAndKeepsNamesText() throws IOException {
    for (String ending : List.of("csv", "json", "html", "svg")) {
      Cli.piped(TRIP, "solve", "-", "--sweep", "room=1,2,4..5", "-o", folder.resolve("s." + ending))
          .ok();
    }
    assertThat(Files.readAllLines(folder.resolve("s.csv")))
        .containsExactly(
            "room,value,status,items,enters,leaves",
            "1,,infeasible,,,",
            "2,5,optimal,'=stove,'=stove,",
            "4,9,optimal,'=stove; <lamp>,<lamp>,",
            "5,11,optimal,tent; =stove,tent,<lamp>");
    JsonObject report = json(Files.readString(folder.resolve("s.json")));
    assertThat(each(report, "points", "value")).containsExactly("1", "2", "4", "5");
    assertThat(each(report, "points", "objective")).containsExactly("null", "5", "9", "11");
    assertThat(Files.readString(folder.resolve("s.html")))
        .contains("<svg", "&lt;lamp&gt;")
        .doesNotContain("<lamp>");
    assertThat(Files.readString(folder.resolve("s.svg")))
        .contains(">room</text>", ">value</text>", "room = 4, value = 9");
  }

  @Test
  void aSweepSolvesOnlyWhereTheAnswerNoLongerFits() {
    AtomicInteger solves = new AtomicInteger();
    Solver counting =
        new Solver() {
          @Override
          public String name() {
            return "counting";
          }

          @Override
          public String version() {
            return "1";
          }

          @Override
          public Answer solve(Model model, Start start, Run run) {
            solves.incrementAndGet();
            return Solvers.named("native").solve(model, start, run);
          }
        };
    Answers curve =
        new Inquiry(Pipeline.DIRECT, counting, new Run(null, 1))
            .sweep(
                Sweep.parse("room=0..9.9:0.1"),
                value ->
                    Pipeline.read(
                            Input.of("m.kp", TRIP),
                            ReadOptions.of("kp", new Additions(List.of(), Map.of("room", value))))
                        .pick(null));
    assertThat(curve.results()).hasSize(100);
    // The optima 15, 11, 9, 6 and 5, and the first point that is infeasible.
    assertThat(solves).hasValue(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--top 0 | 2 | from 1 to",
        "--top 2 --frontier | 2 | only one of",
        "--top 2 -o x.svg | 2 | draw a curve",
        "--frontier | 1 | needs two objectives",
        "--sweep 1..3 | 2 | does not start with a param",
        "--sweep room=1..3:0 | 2 | never reaches its end",
        "--sweep room=1-3 | 2 | is not a number",
        "--sweep room=1...3 | 2 | two points",
        "--sweep room=1, | 2 | a number is missing",
        "--sweep room=0..1e9 | 2 | the limit",
        "--sweep room=1,2 -D room=3 | 2 | both set",
        "--sweep rom=1,2 | 1 | error: cannot set 'rom': the model has no such param"
      })
  void aMistakeSaysWhatIsWrong(String options, int code, String message) {
    Outcome outcome = Cli.piped(TRIP, (Object[]) ("solve - " + options).split(" "));
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void anInfeasibleModelIsQuotedByItsLinesWhateverIsAsked() {
    String model = TRIP + "value <= 99\nvalue >= 12\n";
    for (Outcome outcome :
        List.of(
            Cli.piped(model, "solve", "-", "--json"),
            Cli.piped(model, "solve", "-", "--json", "--top", 3))) {
      assertThat(outcome.code()).isEqualTo(3);
      assertThat(each(json(outcome.out()), "conflict", "line")).containsExactly("9", "12");
      assertThat(each(json(outcome.out()), "conflict", "text"))
          .containsExactly("\"weight <= room\"", "\"value >= 12\"");
    }
    assertThat(Cli.piped(model, "explain", "-", "--solve").out()).contains("Line 12: value >= 12");
    assertThat(Kpc.parse(model).solve(SolveSettings.DEFAULT.findConflict()).conflict())
        .extracting(Result.Statement::text)
        .containsExactly("weight <= room", "value >= 12");
    assertThat(Cli.piped(model, "solve", "-", "--sweep", "room=1..6").code()).isEqualTo(3);
    assertThat(Cli.piped(model, "solve", "-", "--sweep", "room=1..7").code()).isZero();
  }

  @Test
  void aConflictWithoutTimeIsMarkedAsTheSmallestSoFar() {
    Result result =
        Kpc.parse(TRIP + "value >= 99\n")
            .presolve()
            .solve(SolveSettings.DEFAULT.findConflict().stopWhen(() -> true));
    assertThat(result.conflict()).hasSize(3);
    assertThat(result.notes()).anyMatch(note -> note.contains("smallest set found so far"));
  }

  @Test
  void aListThatTheTimeLimitEndsSaysSo() {
    String hard = Cli.kpc("generate", "mkp", "--items", 250, "--rows", 30, "--seed", 1).ok();
    JsonObject top =
        json(Cli.piped(hard, "solve", "-", "--top", 5, "--time-limit", 0.2, "--json").ok());
    assertThat(top.get("complete").getAsBoolean()).isFalse();
    assertThat(top.get("notes").toString()).contains("cut short", "time limit");
    assertThat(
            Cli.piped(
                    hard,
                    "solve",
                    "-",
                    "-e",
                    "param n = 1; count <= n",
                    "--sweep",
                    "n=100,200",
                    "--time-limit",
                    0.2)
                .ok())
        .contains("feasible", "not proven: the time limit was reached");
  }

  @Test
  void theExactOrderHasTwoAnswersAndNoThird() {
    JsonObject report =
        json(Cli.kpc("solve", Needs.shared("models/exact-order.kp"), "--top", 3, "--json").ok());
    assertThat(orders(report)).containsExactlyInAnyOrder("[7] of [1]", "[1, 2, 1] of [1, 4, 6]");
    assertThat(report.get("complete").getAsBoolean()).isTrue();
  }

  @Test
  void theUnboundedKnapsackHasFourOptima() {
    JsonObject report =
        json(Cli.kpc("solve", Needs.shared("models/unbounded.kp"), "--top", 5, "--json").ok());
    assertThat(each(report, "solutions", "objective"))
        .hasSize(5)
        .filteredOn("54500"::equals)
        .hasSize(4);
    assertThat(orders(report)).doesNotHaveDuplicates();
  }

  @Test
  void theTwoGoalsHaveNinePoints() {
    JsonObject report =
        json(Cli.kpc("solve", Needs.shared("models/two-goals.kp"), "--frontier", "--json").ok());
    assertThat(String.join(" ", each(report, "points", "objectives")))
        .isEqualTo(
            "[955,906] [949,915] [948,939] [943,940] [936,942] [935,947] [934,971] [927,972] [918,983]");
  }
}
