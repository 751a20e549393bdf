package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.RealSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The less common solution files, a user's own names, and what lift says about a claim. */
class SolutionFormatsTest {
  private static final String MODEL = "maximize v: 6 5 4; w: 3 2 2 <= 4";

  /** Its optimum takes x1 and x3, which as positions would be overweight. */
  private static final String OWN =
      """
      Maximize
       gain: 6 x2 + 5 x3 + 4 x1
      Subject To
       x1: 3 x2 + 2 x3 + 2 x1 <= 4
      Binary
       x1 x2 x3
      End
      """;

  @TempDir Path folder;

  private Outcome lift(String model, String solution, Object... options) throws IOException {
    Stream<Object> start =
        Stream.of("lift", Files.writeString(folder.resolve("model"), model), "-");
    return Cli.piped(solution, Stream.concat(start, Stream.of(options)).toArray());
  }

  private static String highs(String value, String columns) {
    return "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective "
        + value
        + "\n# Columns "
        + columns;
  }

  private static String gurobi(String info) {
    return "{\"SolutionInfo\": {"
        + info
        + "}, \"Vars\": [{\"VarName\": \"x2\", \"X\": 1, \"Xn\": [1, 0]}, {\"VTag\": [\"x3\"], \"X\": \"1\"}]}";
  }

  static Stream<Arguments> solutions() {
    return Stream.of(
        arguments(highs("9", "-2\nx2 1 1\nx3 1 2\n"), "optimal"),
        arguments(
            """
            Columns
                Index Status  Lower  Upper  Primal  Dual  Type     Name
                    0             0      1       0        Integer  x1
                    1     UB      0      1       1     5  Integer  x2
                    2             0      1       1        Integer  x3
            Rows
                Index Status  Lower  Upper  Primal  Dual  Name
                    0          -inf      4       4        c1_w

            Model status: Optimal

            Objective value: 9
            """,
            "optimal"),
        arguments("s mip 2 3 o 9\ni 1 4\ni 2 9\nj 1 0\nj 2 1\nj 3 1\ne o f\n", "optimal"),
        arguments(
            "3 1 : Number of columns and rows for primal or dual solution or basis\nT Primal solution\nF Dual solution\nF Basis\nColumns\n0\n1\n1\nRows\n4\n",
            "feasible"),
        arguments(
            "<CPLEXSolution><header objectiveValue='9' solutionStatusValue='101' writeLevel='3'/><variable name='x2' value='1'/><variable name='x3' value='1'/></CPLEXSolution>",
            "optimal"),
        arguments(gurobi("\"Status\": 2, \"ObjVal\": 9, \"ObjBound\": 9.5"), "optimal"),
        arguments(gurobi("\"Status\": 2, \"ObjVal\": 9, \"ObjBound\": 10"), "feasible"),
        arguments(gurobi("\"Status\": 9, \"ObjVal\": \"9\", \"SolCount\": 2"), "feasible"),
        arguments("9\n0 1 1\n", "feasible"),
        arguments("# a heuristic\n9.0\n011\n", "feasible"),
        arguments("9\n0\n1\n1\n", "feasible"),
        arguments("9 1\n0 1 1\n", "feasible"));
  }

  @ParameterizedTest
  @MethodSource("solutions")
  void readsEachFormat(String solution, String status) throws IOException {
    assertThat(lift(MODEL, solution).ok()).startsWith(status + ": v = 9\n");
  }

  @Test
  void aValueLineIsHeldAgainstTheItems() throws IOException {
    assertThat(lift(MODEL, "10\n0 1 1\n").err()).contains("states the objective 10");
    assertThat(lift("maximize v: 6 5 5; w: 3 2 2 <= 4", "10\n0 1 1\n").ok()).contains("v = 10");
  }

  @Test
  void gurobisJsonMayHaveNoSolutionOrBeCutShort() throws IOException {
    assertThat(lift(MODEL, "{\"SolutionInfo\": {\"Status\": 9, \"SolCount\": 0}}").code())
        .isEqualTo(4);
    assertThat(lift(MODEL + "; w >= 9", "{\"SolutionInfo\": {\"Status\": 3}}").code()).isEqualTo(3);
    assertThat(lift(MODEL, "{\"SolutionInfo\": {\"Status\": 2").err()).contains("damaged");
  }

  @Test
  void notesADefaultGapOnlyWhereItCouldHideABetterValue() throws IOException {
    assertThat(lift(MODEL, highs("9", "-2\nx2 1 1\nx3 1 2\n")).err()).isEmpty();
    Outcome large = lift(MODEL + "; offset 20000", highs("20009", "-2\nx2 1 1\nx3 1 2\n"));
    assertThat(large.ok()).startsWith("optimal");
    assertThat(large.err()).contains("default gap", "up to 2.01 better", "mip_rel_gap=0");
    String thousands = "maximize v: 6000 5000 4000; w: 3 2 2 <= 4; offset 20000";
    assertThat(lift(thousands, highs("29000", "-2\nx2 1 1\nx3 1 2\n")).err()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void readsARealSolutionOfAUsersOwnFile(RealSolver solver) throws IOException {
    Path model = Files.writeString(folder.resolve("own.lp"), OWN);
    assertThat(Cli.kpc("lift", model, solver.solve(model, 60), "--json").ok())
        .containsIgnoringWhitespaces("\"objective\": 9,", "\"name\": \"x3\"", "\"name\": \"x1\"");
  }

  @Test
  void skipsRowsThatHaveTheNamesOfColumns() throws IOException {
    assertThat(
            lift(OWN, "Optimal - objective value 9\n0 x1 4 0\n0 x2 0 6\n1 x3 1 5\n2 x1 1 4\n").ok())
        .startsWith("optimal: gain = 9");
  }

  @Test
  void neverTakesAnOwnNameForAPosition() throws IOException {
    String model = OWN.replace("x3", "y");
    assertThat(lift(model, "Optimal - objective value 9\n1 x2 1 0\n2 x3 1 0\n").err())
        .contains("no variable 'x3'", "--to kp");
  }

  @Test
  void stillReadsTheSolutionOfAFileCompiledFromIt() throws IOException {
    assertThat(lift(OWN, "Optimal - objective value 9\n1 x2_x3 1 0\n2 x3_x1 1 0\n").ok())
        .startsWith("optimal: gain = 9");
    assertThat(lift(OWN, "Optimal - objective value 9\n1 x2 1 0\n2 x3 1 0\n", "--to", "kp").ok())
        .startsWith("optimal: gain = 9");
  }

  @Test
  void anOwnFileNeedsNoValuesForTheDummiesOfItsGroups() throws IOException {
    String model =
        "Maximize\n v: 3 a + 4 free1 + 5 b\nSubject To\n one: a + b = 1\n w: a + 3 free1 + 2 b <= 3\nBinary\n a free1 b\nEnd\n";
    assertThat(lift(model, "a 0\nfree1 0\nb 1\n").ok()).startsWith("feasible: v = 5");
  }
}
