package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.BooleanSupplier;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Temporary folders that fail, outputs that close, and a kpc that is killed. */
class AccidentsTest {
  private static final String MODEL = "maximize p: 6 5 4; w: 3 2 2 <= 4";

  @TempDir Path folder;

  private ProcessBuilder solving(String solver, Path temporary) throws IOException {
    Path model = Files.writeString(folder.resolve("m.kp"), MODEL);
    ProcessBuilder command =
        new ProcessBuilder(
            Cli.command(
                List.of("-Djava.io.tmpdir=/tmp"),
                "solve",
                model,
                "--no-presolve",
                "--solver",
                solver));
    command.environment().put("TMPDIR", temporary.toString());
    command.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    return command;
  }

  private void cbcThat(String commands) throws IOException {
    Path script = Files.writeString(folder.resolve("cbc"), "#!/bin/sh\n" + commands + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("waits of 20 ms").isLessThan(3000);
      Thread.sleep(20);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "cbc"})
  void aMissingTemporaryFolderIsNamed(String solver) throws IOException {
    cbcThat("exit");
    Outcome outcome = Processes.run(solving(solver, folder.resolve("nowhere")));
    assertThat(outcome.code()).isEqualTo(4);
    assertThat(outcome.err())
        .contains(folder.resolve("nowhere") + "': it does not exist", "TMPDIR");
  }

  @Test
  void aTemporaryFolderThatTakesNoMoreIsNamedAndLeftEmpty() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder command = solving("cpsat", temporary);
    // A limit on the size of files fails a write as a full disk does, and needs no mount.
    command.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
    Outcome outcome = Processes.run(command);
    assertThat(outcome.code()).as("%s", outcome).isEqualTo(4);
    assertThat(outcome.err()).contains("cannot use the temporary folder '" + temporary + "'");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aKilledKpcTakesItsSolverAndItsFilesWithIt() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path ready = folder.resolve("ready");
    cbcThat("sleep 300 & sleep 0.2; touch '" + ready + "'; wait");
    Process kpc = solving("cbc", temporary).start();
    List<ProcessHandle> children = List.of();
    try {
      await(() -> Files.exists(ready));
      children = kpc.descendants().toList();
      assertThat(children).hasSizeGreaterThanOrEqualTo(2);
      assertThat(temporary).isNotEmptyDirectory();
      kpc.destroyForcibly();
      for (ProcessHandle child : children) {
        // A process that has ended has no command, even while nobody has collected it.
        await(() -> child.info().command().isEmpty());
      }
      assertThat(temporary).isEmptyDirectory();
    } finally {
      kpc.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void sweepsUpAbandonedFoldersAndNoOthers() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    for (String file :
        List.of("kpc-1/kpc.lock", "kpc-1/model.mps", "kpc-2/kpc.lock", "kpc-notes/mine.txt")) {
      Files.createDirectories(temporary.resolve(file).getParent());
      Files.createFile(temporary.resolve(file));
    }
    cbcThat("exit");
    try (FileChannel inUse =
        FileChannel.open(temporary.resolve("kpc-2/kpc.lock"), StandardOpenOption.WRITE)) {
      inUse.lock();
      Processes.run(solving("cbc", temporary));
    }
    assertThat(temporary.toFile().list()).containsExactlyInAnyOrder("kpc-2", "kpc-notes");
  }

  @Test
  void anErrorThatMentionsAPipeIsStillAnError() throws IOException {
    Path model = Files.writeString(folder.resolve("m.kp"), MODEL);
    Path out = Files.createDirectories(folder.resolve("pipeline/bench.lock")).getParent();
    Outcome outcome = Cli.kpc("bench", model, "--out", out);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("pipeline/bench.lock").doesNotContain("disk");
  }
}
