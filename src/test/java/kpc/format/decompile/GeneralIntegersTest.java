package kpc.format.decompile;

import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kpc.testing.Outcome;
import kpc.testing.RealSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneralIntegersTest {
  /** The optimum is 39: nails = 5, x1 = 1, debt = -1, saw = 1. Only the row limits the nails. */
  private static final String SHOP =
      """
      Maximize
       gain: 6 nails + 2 x1 + 1 debt + 8 saw + 3 axe
      Subject To
       kg: 3 nails + 4 x1 + 2 debt + 2 saw + 2 axe <= 19
       tool: saw + axe = 1
      Bounds
       1 <= x1 <= 4
       -1 <= debt <= 2
      General
       nails x1 debt
      Binary
       saw axe
      End
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** An integer program as plain arrays. The first row is the objective, and has no bound. */
  private record Program(int[] lower, int[] upper, int[][] rows, int[] signs, int[] bounds) {
    static Program drawn(Random random) {
      int size = 1 + random.nextInt(4);
      int[] lower = random.ints(size, -2, 5).map(least -> least > 2 ? 0 : least).toArray();
      int[] upper = Arrays.stream(lower).map(least -> least + random.nextInt(6)).toArray();
      int[][] rows = new int[2 + random.nextInt(2)][];
      int[] bounds = new int[rows.length];
      for (int row = 0; row < rows.length; row++) {
        boolean ones = row > 0 && random.nextInt(4) == 0;
        rows[row] = random.ints(size, -3, 9).map(weight -> ones ? 1 : weight).toArray();
        bounds[row] = ones ? 1 : random.nextInt(20);
      }
      int[] signs = random.ints(rows.length, -1, 5).map(Integer::signum).toArray();
      return new Program(lower, upper, rows, signs, bounds);
    }

    String lp() {
      StringBuilder text = new StringBuilder("Maximize\n");
      for (int row = 0; row < rows.length; row++) {
        for (int i = 0; i < lower.length; i++) {
          text.append(rows[row][i] < 0 ? " - " : " + ").append(Math.abs(rows[row][i]) + " v" + i);
        }
        String relation = List.of(" >= ", " = ", " <= ").get(signs[row] + 1);
        text.append(row == 0 ? "\nSubject To" : relation + bounds[row]).append('\n');
      }
      StringBuilder names = new StringBuilder();
      text.append("Bounds\n");
      for (int i = 0; i < lower.length; i++) {
        text.append(" " + lower[i] + " <= v" + i + " <= " + upper[i] + "\n");
        names.append(" v" + i);
      }
      return text + "General\n" + names + "\nEnd\n";
    }

    int sum(int row, int[] point) {
      int sum = 0;
      for (int i = 0; i < point.length; i++) {
        sum += rows[row][i] * point[i];
      }
      return sum;
    }

    void addFeasible(int[] point, int next, List<int[]> points) {
      if (next < point.length) {
        for (point[next] = lower[next]; point[next] <= upper[next]; point[next]++) {
          addFeasible(point, next + 1, points);
        }
        return;
      }
      for (int row = 1; row < rows.length; row++) {
        int room = Integer.signum(bounds[row] - sum(row, point));
        if (room != 0 && room != signs[row]) {
          return;
        }
      }
      points.add(point.clone());
    }
  }

  private static int objective(Outcome outcome) {
    JsonObject report = JsonParser.parseString(outcome.ok()).getAsJsonObject();
    return report.get("objective").getAsInt();
  }

  @Test
  void randomProgramsHaveTheOptimumOfEnumerationAndTheirSolutionsLift() throws IOException {
    Random random = new Random(15);
    int feasible = 0;
    for (int trial = 0; trial < 300; trial++) {
      Program program = Program.drawn(random);
      List<int[]> points = new ArrayList<>();
      program.addFeasible(new int[program.lower().length], 0, points);
      Path lp = file("m.lp", program.lp());
      Outcome solved = kpc("solve", lp, "--json");
      if (points.isEmpty()) {
        assertThat(solved.code()).as(program.lp()).isEqualTo(3);
        continue;
      }
      feasible++;
      int best = points.stream().mapToInt(point -> program.sum(0, point)).max().orElseThrow();
      assertThat(objective(solved)).as(program.lp()).isEqualTo(best);

      int[] point = points.get(random.nextInt(points.size()));
      StringBuilder nonZeros = new StringBuilder();
      for (int i = 0; i < point.length; i++) {
        nonZeros.append(i > 0 && point[i] == 0 ? "" : "v" + i + " " + point[i] + "\n");
      }
      Path solution =
          file(
              "m.sol",
              "solution status: time limit reached\nobjective value: "
                  + program.sum(0, point)
                  + "\n"
                  + nonZeros);
      assertThat(objective(kpc("lift", lp, solution, "--json")))
          .as(program.lp() + nonZeros)
          .isEqualTo(program.sum(0, point));
    }
    assertThat(feasible).isBetween(100, 280);
  }

  @ParameterizedTest
  @EnumSource
  void aRealSolversAnswerIsLiftedByTheFilesOwnNames(RealSolver solver) throws IOException {
    solver.option();
    Path model = file("shop.lp", SHOP);
    assertThat(kpc("lift", model, solver.solve(model, 60)).ok())
        .startsWith("optimal: gain = 39")
        .containsPattern("nails +1 +5 ");
  }

  @Test
  void addedStatementsKeepTheQuantities() throws IOException {
    Path model = file("m.lp", SHOP.replace("Maximize", "Minimize"));
    assertThat(kpc("solve", model, "-e", "maximize gain").ok()).startsWith("optimal: gain = 39");
    assertThat(kpc("solve", model, "-e", "maximize gain; nails <= 4").ok())
        .startsWith("optimal: gain = 34");
  }

  @Test
  void mpsHasQuantitiesToo() throws IOException {
    String mps =
        """
        NAME
        ROWS
         N cost
         G need
        COLUMNS
         m 'MARKER' 'INTORG'
         a cost 5 need 3
         m 'MARKER' 'INTEND'
         b cost 3 need 2
        RHS
         r need 13
        BOUNDS
         UP s a 9
         LI s b 1
         UI s b 3
        ENDATA
        """;
    assertThat(kpc("solve", file("m.mps", mps)).ok()).startsWith("optimal: cost = 21");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          nails 2.5/x1 1/debt 0/saw 1/axe 0 ==> nails is 2.5, not a whole number
          nails 1/x1 5/debt 0/saw 1/axe 0 ==> x1 is 5, which its bounds or the rows do not allow
          nails 1/x1 1/debt -2/saw 1/axe 0 ==> debt is -2, which its bounds
          nails 1e30/x1 1/debt 0/saw 1/axe 0 ==> nails is 1e30, which its bounds
          nails 1/x1 1/debt 0/saw 2/axe 0 ==> saw is 2, not 0 or 1
          nails 5/x1 2/debt 0/saw 1/axe 0 ==> kg
          """)
  void aValueThatAVariableCannotHaveIsRefused(String values, String message) throws IOException {
    Outcome lifted = kpc("lift", file("m.lp", SHOP), file("m.sol", values.replace('/', '\n')));
    assertThat(lifted.code()).isEqualTo(1);
    assertThat(lifted.err()).contains(message);
  }

  @Test
  void aQuantityKeepsAllItsDigits() throws IOException {
    Path model = file("m.lp", "Maximize\n v: x\nSubject To\nBounds\n x <= 1e18\nGeneral\n x\nEnd");
    assertThat(kpc("lift", model, file("m.sol", "x 999999999999999997\n")).ok())
        .contains("v = 999999999999999997");
  }

  @Test
  void aShiftIsSaidAndAVariableWithoutALimitIsNamed() throws IOException {
    assertThat(kpc("check", file("m.lp", SHOP)).err()).contains("cannot be negative");
    assertThat(kpc("check", file("m.lp", SHOP.replace("3 nails + ", ""))).err())
        .contains("m.lp:2:10", "no row limits how many of 'nails'");
  }
}
