package kpc.format.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.Kpc;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Sense;
import kpc.model.Status;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import kpc.testing.Processes;
import kpc.testing.RandomModels;
import kpc.testing.RealSolver;
import kpc.transform.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The files that kpc writes, in the hands of the programs that they are for. */
class RealSolversReadTest {
  private static final Map<Kind, Integer> PAPER =
      Map.of(
          Kind.KP,
          200,
          Kind.MKP,
          180,
          Kind.MDMKP,
          160,
          Kind.MCKP,
          160,
          Kind.MMKP,
          140,
          Kind.GUBMKP,
          140,
          Kind.MDMMKP,
          140);

  @TempDir Path folder;

  private void check(Kpc compiled, RealSolver solver, Optional<BigDecimal> optimum)
      throws IOException {
    for (String format : List.of("lp", "mps")) {
      Path file = folder.resolve("model." + format);
      compiled.write(file);
      Path solution = solver.solve(file, 60);
      String what = solver + " on " + Files.readString(file);
      if (optimum.isEmpty()) {
        assertThat(solver.optimum(solution)).as(what).isEmpty();
        assertThat(compiled.lift(solution).status()).as(what).isEqualTo(Status.INFEASIBLE);
        continue;
      }
      int sign = format.equals("mps") ? -compiled.model().objective().sense().sign() : 1;
      assertThat(solver.optimum(solution))
          .as(what)
          .hasValueSatisfying(
              value ->
                  assertThat(sign * value).isCloseTo(optimum.get().doubleValue(), within(1e-6)));
      Result lifted = compiled.lift(solution);
      assertThat(lifted.status()).as(what).isEqualTo(Status.OPTIMAL);
      assertThat(lifted.objective().orElseThrow()).as(what).isEqualByComparingTo(optimum.get());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CBC", "GLPK", "HIGHS"})
  void everyPaperExampleAlongEveryRoute(RealSolver solver) throws IOException {
    int routes = 0;
    for (Kind from : Kind.values()) {
      Kpc source = Kpc.read(Path.of("examples/paper", from + ".kp"));
      assertThat(source.model().kind()).isEqualTo(from);
      for (Kind to : Planner.reachable(source.model())) {
        check(source.to(to), solver, Optional.of(BigDecimal.valueOf(PAPER.get(from))));
        routes++;
      }
      check(source.presolve(), solver, Optional.of(BigDecimal.valueOf(PAPER.get(from))));
    }
    assertThat(routes).isGreaterThan(7 * 5);
  }

  @ParameterizedTest
  @EnumSource
  void randomModels(RealSolver solver) throws IOException {
    for (int seed = 0; seed < 28; seed++) {
      Model model = RandomModels.tame(seed, 8).model(Kind.values()[seed % 7]);
      check(Kpc.of(model), solver, Enumeration.of(model).optimum());
    }
  }

  @ParameterizedTest
  @EnumSource
  void modelsWithoutItemsRowsOrSolutions(RealSolver solver) throws IOException {
    check(Kpc.parse("maximize p: 1 2; d: 1 1 >= 3").presolve(), solver, Optional.empty());
    check(Kpc.parse("minimize p: 1 -2; offset -0.5"), solver, Optional.of(new BigDecimal("-2.5")));
    check(Kpc.parse("maximize p: 1 2; w: 2 2 = 3"), solver, Optional.empty());
  }

  @ParameterizedTest
  @EnumSource
  void namesThatSolversTripOver(RealSolver solver) throws IOException {
    List<String> names =
        List.of(
            "end", "inflow", "e1", "a[1]", "größe", "a-b", "a_b", "n".repeat(300), "konst", "日本");
    Problem problem =
        Problem.builder()
            .title("first\nEnd\r\nENDATA " + "t".repeat(3000))
            .names(Names.of(names))
            .objective(Sense.MAXIMIZE, "max", Column.of(1, 2, 4, 8, 16, 32, 64, 128, 256, 512))
            .atMost("Subject To", Column.of(1, 1, 1, 1, 1, 1, 1, 1, 1, 1), BigDecimal.valueOf(9))
            .atLeast("r".repeat(300), Column.of(1, 0, 0, 0, 0, 0, 0, 0, 0, 0), BigDecimal.ONE)
            .build();
    check(Kpc.of(problem), solver, Optional.of(BigDecimal.valueOf(1021)));
    check(Kpc.of(problem).to(Kind.MDMMKP), solver, Optional.of(BigDecimal.valueOf(1021)));

    Path source = folder.resolve("names.kp");
    Path labelled = folder.resolve("labelled.mps");
    Kpc.of(problem).write(source);
    Cli.kpc(source, "--names", "label", "--zeros", "omit", "-o", labelled).ok();
    assertThat(solver.optimum(solver.solve(labelled, 60))).contains(-1021.0);
  }

  @Test
  void mpsIsAlsoFixedMps() {
    Cli.kpc("examples/paper/mckp.kp", "--to", "gubmkp", "-o", folder.resolve("m.mps")).ok();
    assertThat(Processes.run(folder, "glpsol", "--mps", "m.mps", "-o", "/dev/stdout").ok())
        .contains("obj = -160");
  }

  @Test
  void lpSolveAndGlpkReportsLiftToo() throws IOException {
    Path model = Path.of("examples/menu.kp");
    Cli.kpc(model, "-o", folder.resolve("m.mps")).ok();
    Cli.kpc(model, "-o", folder.resolve("m.lp")).ok();
    Files.writeString(
        folder.resolve("a.txt"), Processes.run(folder, "lp_solve", "-fmps", "m.mps", "-S3").ok());
    Processes.run(folder, "glpsol", "--lp", "m.lp", "-o", "b.txt").ok();
    for (String solution : List.of("a.txt", "b.txt")) {
      assertThat(Cli.kpc("lift", model, folder.resolve(solution)).ok())
          .contains("price = 16.5", "lentil curry");
    }
  }
}
