package kpc.experiment;

import static kpc.experiment.Benches.await;
import static kpc.experiment.Benches.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the private cluster of tools/with-slurm, whose arrays hold at most five tasks. */
@Tag("corpus")
class SlurmTest {
  @TempDir Path folder;

  @BeforeEach
  void needsThePrivateCluster() throws IOException {
    String cluster = System.getenv("KPC_TEST_SLURM");
    Needs.require(
        cluster != null && cluster.equals(System.getenv("SLURM_CONF")),
        "the Slurm of tools/with-slurm");
    Files.writeString(folder.resolve("a.kp"), Benches.MKP);
  }

  private ProcessBuilder withCbcThat(String commands, String options) throws IOException {
    String line = "bench a.kp --solver cbc --out out --slurm " + options;
    return Benches.withCbcThat(commands, folder, (Object[]) line.split(" "));
  }

  private String slurm(String program, Object... arguments) {
    return Processes.run(folder, program, arguments).ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"it's a \"run\" $(touch x) `é` 100%a", "back\\slash %j"})
  void itsOptimaEqualTheLocalRuns(String name) throws IOException {
    Needs.program("cbc");
    Path model = Files.writeString(folder.resolve(name + ".kp"), Benches.MKP);
    Path local = folder.resolve("local");
    Path remote = folder.resolve(name);
    List<Object> bench =
        List.of("bench", model, "--to", "mmkp,gubmkp", "--solver", "cbc,cpsat", "--out");
    Cli.kpc(Stream.concat(bench.stream(), Stream.of(local, "--jobs", 2)).toArray()).ok();
    Outcome outcome =
        Cli.kpc(
            Stream.concat(
                    bench.stream(),
                    Stream.of(remote, "--slurm", "--sbatch", "-p main --comment=" + name))
                .toArray());
    outcome.ok();
    assertThat(outcome.err()).contains("submitted 5 tasks", "submitted 1 task ");
    String[] columns = {"job", "status", "objective"};
    assertThat(rows(remote, columns))
        .isEqualTo(rows(local, columns))
        .hasSize(6)
        .allMatch(row -> row.endsWith("optimal 180"));
    assertThat(remote.resolve("report.md")).content().contains("| Slurm |");
    assertThat(remote.resolve("slurm"))
        .isDirectoryContaining(file -> file.toString().endsWith(".log"));
    assertThat(slurm("squeue", "--states=all", "--format=%k")).contains(name);
  }

  @Test
  void aKilledRunFindsItsTasksAgain() throws Exception {
    String untilReleased =
        "touch \"$HERE/started\"; until [ -f \"$HERE/released\" ]; do sleep 0.1; done";
    Process killed = withCbcThat(untilReleased, "--to mmkp --repeat 2").start();
    await(() -> Files.exists(folder.resolve("started")));
    killed.destroyForcibly().waitFor();
    Path log = folder.resolve("log");
    Process resumed =
        withCbcThat(untilReleased, "--to mmkp --repeat 2").redirectError(log.toFile()).start();
    await(() -> Files.readString(log).contains("from an earlier run") || !resumed.isAlive());
    Files.createFile(folder.resolve("released"));
    Processes.finish(resumed).ok();
    assertThat(log).content().contains("from an earlier run").doesNotContain("submitted");
    assertThat(rows(folder.resolve("out"), "formulation", "repeat", "objective"))
        .containsExactly("mkp 1 180", "mkp 2 180", "mmkp 1 180", "mmkp 2 180");
  }

  @Test
  void aCancelledTaskStaysMissingAndACrashIsAFailedRow() throws Exception {
    Process run =
        withCbcThat("touch \"$HERE/started\"; exec sleep 600", "--to mmkp --jobs 1").start();
    await(() -> Files.exists(folder.resolve("started")));
    slurm("scancel", "--me");
    Outcome cancelled = Processes.finish(run);
    assertThat(cancelled.code()).isEqualTo(4);
    assertThat(cancelled.err()).contains("1 task ended without a result");
    assertThat(rows(folder.resolve("out"), "formulation")).containsExactly("mkp");

    Outcome again = Processes.run(withCbcThat("kill -KILL $PPID; exit", "--to mmkp"));
    assertThat(again.err()).contains("submitted 1 task ");
    assertThat(rows(folder.resolve("out"), "formulation", "status"))
        .containsExactly("mkp optimal", "mmkp failed");
  }

  @Test
  void aLimitOfTwoJobsInTheQueueIsKept() throws Exception {
    ProcessBuilder kpc = withCbcThat(":", "--repeat 4");
    Path sbatch = folder.resolve("bin/sbatch");
    Files.writeString(
        sbatch,
        """
        #!/bin/sh
        refuse() { echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; }
        case "$*" in *--array=0-[2-9]*) refuse ;; esac
        [ -z "$(squeue --noheader)" ] || refuse
        exec '%s' "$@"
        """
            .formatted(Needs.program("sbatch")));
    assertThat(sbatch.toFile().setExecutable(true)).isTrue();
    await(() -> slurm("squeue", "--noheader").isEmpty());
    assertThat(Processes.run(kpc).err()).contains("QOSMaxSubmitJobPerUserLimit; trying again");
    assertThat(rows(folder.resolve("out"), "repeat")).containsExactly("1", "2", "3", "4");
  }

  @Test
  void defaultsInTheEnvironmentLoseAndRepeatNoTask() throws IOException {
    ProcessBuilder kpc = withCbcThat(":", "--repeat 2");
    Files.delete(folder.resolve("bin/cbc"));
    kpc.environment()
        .putAll(
            Map.of(
                "SBATCH_CLUSTERS", "kpc",
                "SBATCH_WAIT", "1",
                "SBATCH_ARRAY_INX", "3-4",
                "SBATCH_JOB_NAME", "mine",
                "SBATCH_EXPORT", "NONE",
                "SQUEUE_STATES", "completed"));
    Outcome outcome = Processes.run(kpc);
    outcome.ok();
    assertThat(outcome.err())
        .contains("SBATCH_CLUSTERS is ignored", "SBATCH_WAIT is ignored")
        .containsOnlyOnce("submitted");
    assertThat(rows(folder.resolve("out"), "repeat", "objective"))
        .containsExactly("1 180", "2 180");
  }

  @Test
  void sbatchsRefusalIsPassedOn() throws IOException {
    Outcome outcome = Processes.run(withCbcThat(":", "--sbatch=--partition=absent"));
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("sbatch failed", "invalid partition");
  }
}
