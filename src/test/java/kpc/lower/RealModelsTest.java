package kpc.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.model.Result;
import kpc.model.Status;
import kpc.testing.Needs;
import kpc.testing.RealSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems from tutorials and textbooks, whose optima were found without kpc. */
class RealModelsTest {
  /** The line-up's optimum is known to 13 places. */
  private static final BigDecimal PLACES = new BigDecimal("1e-13");

  static Stream<Arguments> models() {
    return Stream.of(
        Arguments.of("bounded", "1010"),
        Arguments.of("unbounded", "54500"),
        Arguments.of("five-bins", "395"),
        Arguments.of("fewest-bins", "7"),
        Arguments.of("investments", "2370"),
        Arguments.of("exact-order", "0"),
        Arguments.of("line-up", "155.0172712846236"),
        Arguments.of("two-goals", "955 906"),
        Arguments.of("precision", "1.233207198878"));
  }

  static Stream<Arguments> modelsAndSolvers() {
    return models()
        .flatMap(
            model ->
                Stream.of(RealSolver.CBC, RealSolver.GLPK, RealSolver.HIGHS)
                    .map(solver -> Arguments.of(model.get()[0], model.get()[1], solver)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void solveProvesTheOptimum(String name, String optimum) {
    Result result = read(name).presolve().solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertReaches(result, optimum);
  }

  @ParameterizedTest
  @MethodSource("modelsAndSolvers")
  @Tag("corpus")
  void aRealSolverReachesItFromTheLpFile(
      String name, String optimum, RealSolver solver, @TempDir Path folder) throws IOException {
    solver.option();
    Kpc model = read(name);
    model.write(folder.resolve("m.lp"));
    assertReaches(model.lift(solver.solve(folder.resolve("m.lp"), 20)), optimum);
  }

  private static Kpc read(String name) {
    return Kpc.read(Needs.shared("models/" + name + ".kp"));
  }

  private static void assertReaches(Result result, String optimum) {
    String[] values = optimum.split(" ");
    assertThat(result.objectives()).hasSameSizeAs(values);
    for (int goal = 0; goal < values.length; goal++) {
      assertThat(result.objectives().get(goal))
          .isCloseTo(new BigDecimal(values[goal]), within(PLACES));
    }
  }
}
