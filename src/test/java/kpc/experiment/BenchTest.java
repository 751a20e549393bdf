package kpc.experiment;

import static kpc.experiment.Benches.await;
import static kpc.experiment.Benches.rows;
import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import kpc.testing.Needs;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of kpc bench, with real solvers and with ones that misbehave. */
class BenchTest {
  /** Leaves its process id, and never ends. */
  private static final String HANG =
      "echo $$ >\"$HERE/p\"; mv \"$HERE/p\" \"$HERE/pid\"; exec sleep 600";

  @TempDir Path folder;
  private Path model;
  private Path out;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("a.kp"), Benches.MKP);
    out = folder.resolve("out");
  }

  private ProcessBuilder withCbcThat(String commands, String options) throws IOException {
    String line = "bench a.kp --to mmkp --solver cbc --out out " + options;
    return Benches.withCbcThat(commands, folder, (Object[]) line.split(" "));
  }

  /** Checked JNI, which the jobs inherit, makes a misuse of OR-Tools fail every time. */
  @Test
  void theEmbeddedSolverReachesTheEnumeratedOptimumInEveryFormulation() throws IOException {
    Path odd = folder.resolve("=é 'b' \"<i>\".kp");
    Files.writeString(odd, kpc("generate", "gubmkp", "--groups", 4, "--group-size", 5).ok());
    String optimum = Enumeration.of(Kpc.read(odd).model()).optimum().orElseThrow().toPlainString();
    List<String> command =
        Cli.command(
            List.of("-Xcheck:jni"),
            "bench",
            odd,
            "--to",
            "gubmkp,mmkp",
            "--presolve",
            "--jobs",
            2,
            "--out",
            out);
    assertThat(Processes.run(new ProcessBuilder(command)).ok())
        .contains("gubmkp → mmkp", "3 optimal");
    assertThat(rows(out, "formulation", "status", "objective"))
        .containsExactly(
            "gubmkp optimal " + optimum,
            "mmkp optimal " + optimum,
            "gubmkp+presolve optimal " + optimum);
    assertThat(rows(out, "set")).containsOnly("'" + odd.getFileName());
    assertThat(out.resolve("report.html"))
        .content()
        .contains("CP-SAT 9.", "&lt;i&gt;")
        .doesNotContain("<i>");
  }

  @Test
  void aSecondRunDoesOnlyWhatIsMissingAndMixesNothingIn() throws IOException {
    Needs.program("cbc");
    Function<Integer, Outcome> bench =
        limit -> kpc("bench", model, "--solver", "cbc", "--time-limit", limit, "--out", out);
    assertThat(bench.apply(50).err()).contains("0 done, 1 to run", "[1/1] a.kp #1 as mkp with cbc");
    String first = Files.readString(out.resolve("results.csv"));
    Files.writeString(model, "# Only the numbers count.\n" + Benches.MKP);
    assertThat(bench.apply(50).err()).contains("1 done, 0 to run");
    assertThat(out.resolve("results.csv")).hasContent(first);

    Files.writeString(model, Benches.MKP + "count <= 1\n");
    assertThat(bench.apply(50).err())
        .contains("'a.kp' has changed", "left out of the report: 1 result");
    assertThat(rows(out, "objective")).containsExactly("80");
    assertThat(bench.apply(40).err())
        .contains("time limit has changed from 50 s to 40 s", "1 to run");
    assertThat(rows(out, "time_limit")).containsExactly("40");

    Path result = out.resolve("results").resolve(rows(out, "job").get(0) + ".json");
    Files.writeString(result, Files.readString(result).substring(0, 100));
    assertThat(bench.apply(40).err()).contains("counts as missing", "1 to run");
    assertThat(rows(out, "objective")).containsExactly("80");

    Files.writeString(model, Benches.MKP);
    assertThat(bench.apply(50).err()).contains("1 done, 0 to run");
    assertThat(out.resolve("results.csv")).hasContent(first);
  }

  @Test
  void aRunKilledMidwayResumesWithEveryRowOnce() throws Exception {
    Process killed = withCbcThat(HANG, "--repeat 2").start();
    try {
      await(() -> Files.exists(folder.resolve("pid")));
      assertThat(kpc("bench", model, "--solver", "cbc", "--out", out).err())
          .contains("another kpc bench is running");
    } finally {
      killed.destroyForcibly().waitFor();
    }
    await(() -> Benches.hasEnded(folder.resolve("pid")));
    assertThat(kpc("bench", "--report", "--out", out).code()).isEqualTo(4);
    List<String> before = rows(out, "job", "seconds");
    assertThat(before).hasSize(1);

    Outcome resumed = Processes.run(withCbcThat(":", "--repeat 2 --jobs 2"));
    resumed.ok();
    assertThat(resumed.err()).contains("1 done, 3 to run");
    assertThat(rows(out, "formulation", "repeat", "status", "objective"))
        .containsExactly(
            "mkp 1 optimal 180", "mkp 2 optimal 180", "mmkp 1 optimal 180", "mmkp 2 optimal 180");
    assertThat(rows(out, "job", "seconds")).containsAll(before);
  }

  @Test
  void anInterruptedSolveStaysMissing() throws Exception {
    Process stopped = withCbcThat(HANG, "").start();
    await(() -> Files.exists(folder.resolve("pid")));
    // Process.destroy would close the pipes as well.
    stopped.toHandle().destroy();
    assertThat(Processes.finish(stopped).code()).isEqualTo(4);
    assertThat(rows(out, "formulation", "status")).containsExactly("mkp optimal");
    assertThat(out.resolve("report.md")).content().contains("Incomplete: 1 solve still to run");
    await(() -> Benches.hasEnded(folder.resolve("pid")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "kill -SEGV $$ | cbc wrote no solution",
        "kill -KILL $PPID; exit | it crashed with code 137",
        "printf 'Optimal - objective value -10\\n0 x1_1 1 0\\n' >model.sol; exit | cbc's answer is refused"
      })
  void aCrashOrABrokenAnswerIsOneFailedRow(String commands, String why) throws IOException {
    Processes.run(withCbcThat(commands, "--jobs 2")).ok();
    assertThat(rows(out, "formulation", "status", "objective"))
        .containsExactly("mkp optimal 180", "mmkp failed");
    assertThat(out.resolve("report.md")).content().contains(why, "0/1 (1 failed)");
  }

  @Test
  @Tag("corpus")
  void aSolverThatHangsIsKilledAndCanBeTriedAgain() throws Exception {
    String options = "--time-limit 1 --jobs 2 --grace ";
    Processes.run(withCbcThat(HANG, options + 2));
    assertThat(rows(out, "formulation", "status", "note"))
        .hasSize(2)
        .contains("mmkp failed it was killed, still running 2 s after the time limit");
    await(() -> Benches.hasEnded(folder.resolve("pid")));
    assertThat(Processes.run(withCbcThat(":", options + 60)).err())
        .contains("0 to run", "--retry-failed");
    Processes.run(withCbcThat(":", options + "60 --retry-failed")).ok();
    assertThat(rows(out, "status")).hasSize(2).doesNotContain("failed");
  }

  @Test
  void aSolveThatRunsOutOfTimeIsShownAsSuch() throws IOException {
    Needs.program("cbc");
    kpc("generate", "mkp", "--items", 250, "--rows", 30, "-o", model).ok();
    assertThat(kpc("bench", model, "--solver", "cbc", "--time-limit", 0.5, "--out", out).ok())
        .contains("0/1 (1 limit)");
    assertThat(rows(out, "status")).containsExactly("limit");
  }

  @Test
  void optimaThatDifferAreAnError() throws IOException {
    // Items 4, 5 and 7 are feasible and leave room for no other, so only a comparison shows the
    // lie.
    String lie =
        "{ echo 'Optimal - objective value -160'; printf '0 x%s 1 0\\n' 1_2 2_2 3_2 4_1 5_1 6_2 7_1 8_2; } >model.sol; exit";
    Outcome outcome = Processes.run(withCbcThat(lie, "--jobs 2"));
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err())
        .contains(
            "THE OPTIMA DISAGREE on a.kp #1: cbc on mmkp proves the optimum 160, but cbc on mkp proves the optimum 180");
    assertThat(out.resolve("report.html")).content().contains("THE OPTIMA DISAGREE");
    assertThat(kpc("bench", "--report", "--out", out).code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2 | --to mkp | name the model files",
        "2 | --paper | --paper needs --data",
        "2 | FILE --paper --data . | --paper has its own files",
        "2 | FILE --quick | are for --paper",
        "2 | --paper --data . --sample --quick | has its own instances",
        "2 | FILE --sbatch=-p | --sbatch is for --slurm",
        "2 | FILE --slurm --sbatch=--array=1 | --sbatch cannot take --array",
        "2 | FILE --repeat 0 | must be from 1 to 1000",
        "2 | FILE --instance 3-1 | runs backwards",
        "2 | FILE --instance one | --instance takes numbers and ranges",
        "2 | FILE --report | --report takes only --out",
        "1 | --report | holds no experiment",
        "1 | FILE --instance 2 | --instance picks nothing",
        "1 | FILE --instance 1-2 | there is no instance 2",
        "1 | FILE absent.kp | cannot read 'absent.kp'",
        "1 | FILE --to kp | 'a.kp', instance 1: this mkp cannot be transformed to kp",
        "1 | --paper --data FILE | is not a folder",
        "1 | --paper --data FOLDER | holds none of the paper's benchmark files"
      })
  void refusesBeforeItSolvesAnything(int code, String options, String message) {
    Map<String, Object> paths = Map.of("FILE", model, "FOLDER", folder, "OUT", out);
    Outcome outcome =
        kpc(
            Stream.of(("bench --out OUT " + options).split(" "))
                .map(word -> paths.getOrDefault(word, word))
                .toArray());
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(out.resolve("bench.json")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.csv", "report.md", "bench.json"})
  void neverReplacesAUsersFile(String name) throws IOException {
    Path theirs = Files.writeString(folder.resolve(name), "mine");
    assertThat(kpc("bench", model, "--out", folder).code()).isEqualTo(1);
    assertThat(theirs).hasContent("mine");
  }
}
