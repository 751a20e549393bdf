package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import kpc.testing.RealSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real solvers, through {@code solve} and through {@code lift}, in each way that a run can end. */
class SolverRunsTest {
  @TempDir Path folder;

  private List<Outcome> bothWays(String model, RealSolver solver, int seconds, String to)
      throws IOException {
    Path source = Files.writeString(folder.resolve("m.kp"), model);
    Cli.kpc(source, "--to", to, "-o", folder.resolve("m.lp")).ok();
    return List.of(
        Cli.kpc(
            "solve",
            source,
            "--to",
            to,
            "--no-presolve",
            "--solver",
            solver.option(),
            "--time-limit",
            seconds,
            "--threads",
            1,
            "--json"),
        Cli.kpc(
            "lift", source, solver.solve(folder.resolve("m.lp"), seconds), "--to", to, "--json"));
  }

  private static BigDecimal number(Outcome outcome, String key) {
    Matcher value = Pattern.compile("(?m)^  \"" + key + "\": (-?[0-9.]+)").matcher(outcome.out());
    assertThat(value.find()).as("%s in %s", key, outcome).isTrue();
    return new BigDecimal(value.group(1));
  }

  @ParameterizedTest
  @EnumSource
  void optimal(RealSolver solver) throws IOException {
    for (Outcome outcome :
        bothWays(Files.readString(Path.of("examples/menu.kp")), solver, 60, "mkp")) {
      assertThat(outcome.ok())
          .contains("\"status\": \"optimal\"", "\"objective\": 16.5", "\"name\": \"lentil curry\"");
    }
  }

  @ParameterizedTest
  @EnumSource
  void infeasibleDirectlyAndAfterRewardChoices(RealSolver solver) throws IOException {
    for (String to : List.of("mmkp", "gubmkp")) {
      for (Outcome outcome :
          bothWays(
              "maximize p: 1 2 | 3 4; v: 0 2 | 0 2 <= 1; w: 2 0 | 2 0 <= 3; choose exactly one",
              solver,
              60,
              to)) {
        assertThat(outcome.out()).as("%s", outcome).contains("\"status\": \"infeasible\"");
        assertThat(outcome.code()).isEqualTo(3);
      }
    }
  }

  @Tag("corpus")
  @ParameterizedTest
  @EnumSource
  void timeLimitWithAnIncumbent(RealSolver solver) throws IOException {
    List<Outcome> outcomes = bothWays(HardModels.easyToSatisfy(15), solver, 3, "mkp");
    for (Outcome outcome : outcomes) {
      assertThat(outcome.ok()).contains("\"status\": \"feasible\"");
      assertThat(number(outcomes.get(0), "bound"))
          .isGreaterThan(number(outcome, "objective"))
          .isLessThan(BigDecimal.valueOf(62_000));
    }
  }

  @Tag("corpus")
  @ParameterizedTest
  @EnumSource
  void timeLimitWithoutAnIncumbent(RealSolver solver) throws IOException {
    for (Outcome outcome : bothWays(HardModels.hardToSatisfy(), solver, 1, "mdmkp")) {
      assertThat(outcome.out()).as("%s", outcome).contains("\"status\": \"unknown\"");
      assertThat(outcome.code()).isEqualTo(4);
    }
  }

  @Test
  void presolvesSolutionStandsWhenTimeRunsOutAtOnce() {
    Outcome outcome =
        Cli.piped(HardModels.easyToSatisfy(4), "solve", "-", "--time-limit", "0.001", "--json");
    assertThat(outcome.ok()).contains("\"status\": \"feasible\"", "this solution is presolve's");
  }

  @Test
  void aMissingSolverSaysHowToInstallIt() {
    ProcessBuilder command =
        new ProcessBuilder(Cli.command(List.of(), "solve", "examples/menu.kp", "--solver", "cbc"));
    command.environment().put("PATH", folder.toString());
    Outcome outcome = Processes.run(command);
    assertThat(outcome.code()).isEqualTo(4);
    assertThat(outcome.err()).contains("'cbc' is not on the PATH", "apt install coinor-cbc");
  }

  @Test
  void aSolverThatCrashesIsNoAnswer() throws IOException {
    Files.writeString(folder.resolve("cbc"), "#!/bin/sh\necho out of luck\nexit 9\n")
        .toFile()
        .setExecutable(true);
    ProcessBuilder command =
        new ProcessBuilder(
            Cli.command(
                List.of(), "solve", "examples/menu.kp", "--solver", "cbc", "--no-presolve"));
    command.environment().put("PATH", folder.toString());
    Outcome outcome = Processes.run(command);
    assertThat(outcome.code()).isEqualTo(4);
    assertThat(outcome.out()).startsWith("unknown").contains("code 9", "out of luck");
  }

  @Test
  void ctrlCAsSoonAsPresolveHasEndedStillGivesAnAnswer() throws IOException {
    Path model = Files.writeString(folder.resolve("m.kp"), HardModels.easyToSatisfy(15));
    List<String> command =
        new ArrayList<>(List.of(Needs.program("env").toString(), "--default-signal=INT"));
    command.addAll(Cli.command(List.of(), "solve", model, "--time-limit", 300));
    Process process = new ProcessBuilder(command).start();
    // The first line on standard error is presolve's summary.
    for (int next = 0; next != '\n'; next = process.getErrorStream().read()) {
      assertThat(next).isNotNegative();
    }
    Processes.run(folder, "kill", "-INT", process.pid()).ok();
    assertThat(Processes.finish(process).ok()).startsWith("feasible: p = ");
  }

  @Tag("corpus")
  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "cbc", "scip"})
  void interruptReportsTheBestSoFarAndLeavesNothing(String solver) throws IOException {
    if (!solver.equals("cpsat")) {
      Needs.program(solver);
    }
    Path model = Files.writeString(folder.resolve("m.kp"), HardModels.easyToSatisfy(15));
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    // A test run in the background inherits "ignore SIGINT", which a terminal's job does not.
    List<String> command =
        new ArrayList<>(List.of(Needs.program("env").toString(), "--default-signal=INT"));
    command.addAll(
        Cli.command(
            List.of("-Djava.io.tmpdir=" + temporary, "-Dkpc.tty.err=true"),
            "solve",
            model,
            "--solver",
            solver,
            "--no-presolve",
            "--time-limit",
            300));
    Process process = new ProcessBuilder(command).start();
    StringBuilder progress = new StringBuilder();
    while (!Pattern.compile("\\d+ s +best \\d+ +bound \\d+").matcher(progress).find()) {
      int next = process.getErrorStream().read();
      assertThat(next).as("%s", progress).isNotNegative();
      progress.append((char) next);
    }
    List<ProcessHandle> children = process.descendants().toList();
    Processes.run(folder, "kill", "-INT", process.pid()).ok();

    assertThat(Processes.finish(process).ok()).startsWith("feasible: p = ");
    assertThat(children).noneMatch(ProcessHandle::isAlive);
    assertThat(temporary).isEmptyDirectory();
  }
}
