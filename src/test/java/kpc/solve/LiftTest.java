package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LiftTest {
  private static final String MODEL =
      "items: tent stove \"=1+1\"; maximize value: 6 5 4; weight: 3 2 2 <= 4";

  @TempDir Path folder;

  private Outcome lift(String model, String solution, Object... options) throws IOException {
    Stream<Object> start = Stream.of("lift", Files.writeString(folder.resolve("m.kp"), model), "-");
    return Cli.piped(solution, Stream.concat(start, Stream.of(options)).toArray());
  }

  private static String cplex(int status, String variables) {
    return "<?xml version = \"1.0\"?>\n<CPLEXSolution version=\"1.2\">\n<header objectiveValue=\"9\" solutionStatusValue=\""
        + status
        + "\"/>\n<variables>"
        + variables
        + "</variables></CPLEXSolution>";
  }

  static Stream<Arguments> solutions() {
    String variables =
        "<variable name=\"x1\" value=\"-0\"/><variable name=\"x2\" value=\"1\"/><variable name=\"x3\" value=\"0.9999999999\"/>";
    return Stream.of(
        arguments("0 1 1", "feasible"),
        arguments("[0, 1, 1]\n", "feasible"),
        arguments("011", "feasible"),
        arguments("\uFEFF0\r\n1.0\r\n1.\r\n", "feasible"),
        arguments(
            "# Solution for model obj\n# Objective value = 9\nx1_tent 0\nx2_stove 1\nx3_1_1 1\n",
            "feasible"),
        arguments("Optimal - objective value -9.0\n 1 x2 1 -5\n 2 x3 1 -4\n", "optimal"),
        arguments(cplex(101, variables), "optimal"),
        arguments(cplex(102, variables), "feasible"),
        arguments(cplex(107, variables), "feasible"));
  }

  @ParameterizedTest
  @MethodSource("solutions")
  void readsEachFormat(String solution, String status) throws IOException {
    assertThat(lift(MODEL, solution).ok())
        .startsWith(status + ": value = 9\n")
        .contains("stove", "=1+1")
        .doesNotContain("tent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 0.5 1 | x2_stove is 0.5, not 0 or 1
      0 NaN 1 | x2_stove is NaN, not 0 or 1
      1 1 0 | row 'weight' sums to 5, above its capacity of 4
      0 1 | the vector has 2 values, but the model has 3 items
      Optimal - objective value 9/ 0 x1_1 1 0 | the model has no variable 'x1_1'
      Optimal - objective value 77/ 1 x2 1 0 | states the objective 77, but its items give 5
      Infeasible - objective value 0 | choosing nothing meets every row
      Dear diary | is not a solution file
      """)
  void refusesWithWhatIsAtFault(String solution, String message) throws IOException {
    Outcome outcome = lift(MODEL, solution.replace('/', '\n'));
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void refusesAnOptimumThatIsOverweightByOne() throws IOException {
    Outcome outcome =
        lift(
            "maximize p: 5 5; w: 1000000000 1000000001 <= 2000000000",
            "Optimal - objective value 10\n 0 x1 1 5\n 1 x2 1 5\n");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("row 'w' sums to 2000000001, above its capacity of 2000000000");
  }

  @Test
  void doesNotRepeatAClaimOfOptimalityThatOneMoveRefutes() throws IOException {
    assertThat(lift(MODEL, "Optimal - objective value 5\n 1 x2 1 5\n").ok()).startsWith("feasible");
  }

  @Test
  void expandsNoEntities() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other"), "<variable name=\"from-the-other-file\" value=\"1\"/>");
    String xml =
        cplex(101, "&other;")
            .replace(
                "?>",
                "?><!DOCTYPE CPLEXSolution [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>");
    assertThat(lift(MODEL, xml).err()).contains("entities").doesNotContain("from-the-other-file");
  }

  @Test
  void anEmptyGroupAfterRewardChoicesIsUnknownUnlessProven() throws IOException {
    String model =
        "maximize p: 1 2 | 3 4; v: 0 2 | 0 2 <= 2; w: 2 0 | 2 0 <= 3; choose exactly one";
    assertThat(lift(model, "1 0 0 0", "--to", "gubmkp").code()).isEqualTo(4);
    assertThat(lift(model, "1 0 0 1", "--to", "gubmkp").ok()).startsWith("feasible: p = 5");
  }

  @Test
  void saysWhichRowIsToBlame() {
    Outcome outcome =
        Cli.piped("maximize p: 1 2 | 3; w: 40 50 | 45 <= 80; choose exactly one", "solve", "-");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out())
        .startsWith("infeasible: in row 'w' the lightest choices weigh 85, the capacity is 80\n");
  }

  @Test
  void aNameInTheCsvIsNoFormula() throws IOException {
    lift(MODEL, "0 1 1", "-o", folder.resolve("chosen.csv")).ok();
    assertThat(folder.resolve("chosen.csv"))
        .hasContent("index,item,group,value,weight\n2,stove,,5,2\n3,'=1+1,,4,2\n");
  }

  @Test
  void jsonHasThePromisedKeys() throws IOException {
    assertThat(
            lift(
                    "groups: g h; maximize p: 1 2 | 3; p <= 4.5; choose exactly one",
                    "1 0 1",
                    "--json")
                .ok())
        .isEqualToIgnoringWhitespace(
            """
            {"status": "feasible", "objective": 4, "bound": null,
             "items": [{"index": 1, "name": "x1_1", "group": "g", "profit": 1,
                        "quantity": 1, "knapsack": null},
                       {"index": 3, "name": "x2_1", "group": "h", "profit": 3,
                        "quantity": 1, "knapsack": null}],
             "rows": [{"name": "p", "used": 4, "relation": "<=", "bound": 4.5}], "notes": [],
             "solver": null, "objectives": [4]}
            """);
  }
}
