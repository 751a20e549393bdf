package kpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every command: streams, exit codes, and files that appear whole or not at all. */
class CommandLineTest {
  private static final String EXAMPLE = "examples/paper/mckp.kp";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2 | examples/menu.kp --to knap | 'knap' is not a kind
      2 | examples/menu.kp --to lp | write --emit lp
      2 | examples/menu.kp --emit lpp | kpc does not write 'lpp'
      2 | examples/menu.kp --emitt lp | did you mean '--emit'
      2 | slove examples/menu.kp | 'slove' is neither a command nor a file
      2 | examples/menu.kp solve | solve
      2 | solve examples/menu.kp --time-limit 0 | must be above 0
      2 | solve examples/menu.kp --solver cplex | the solvers are
      2 | lift examples/menu.kp | SOLUTION
      1 | missing.kp | there is no such file
      1 | examples | is a folder
      1 | examples/menu.kp --to kp | it can reach: mkp, mdmkp, mmkp, gubmkp, mdmmkp
      1 | examples/menu.kp -o missing/menu.lp | its folder does not exist
      """)
  void aMistakeGetsItsCodeAndAMessage(int code, String arguments, String message) {
    Outcome outcome = Cli.kpc((Object[]) arguments.split(" "));
    assertThat(outcome.err()).contains("error: ", message).doesNotContain("Exception");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      maximize p: 3 4/w: 1 2/subject to w <= 4 | a row needs no keyword
      maximize p: 3 4/w: 1 2/2 <= w <= 4 | end that list with ;
      maximize p: 3 4/w: 1 2/capacity: 4 | write a capacity as a row
      maximize p: 3 4/w: 1 2 | the column 'w' is not used
      table/team p/a 1/b 2/end/maximize p/choose exactly one | all items are one group
      """)
  void aNewcomersSlipIsToldWhatToWrite(String model, String advice) throws IOException {
    assertThat(
            Cli.kpc("check", Files.writeString(folder.resolve("m.kp"), model.replace('/', '\n')))
                .err())
        .contains(advice);
  }

  @Test
  void everyHelpHasAnExample() {
    assertThat(Cli.kpc("--help").ok()).contains("Examples:", "Exit codes:");
    Commands.all()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              if (!command.getCommandSpec().usageMessage().hidden()) {
                assertThat(Cli.kpc(name, "--help").ok())
                    .containsSubsequence("Example", "kpc " + name);
              }
            });
  }

  @Test
  void theShortCutPastPicocliChangesNothing() {
    assertThat(PlainCommands.parse(new String[] {EXAMPLE, "--to", "mkp", "--emit", "mps"}))
        .isNotNull();
    assertThat(Cli.kpc(EXAMPLE, "--to", "mkp", "--emit", "mps"))
        .isEqualTo(Cli.kpc("--emit=mps", "--to=mkp", EXAMPLE));
    assertThat(PlainCommands.parse(new String[] {EXAMPLE, "--presolve", "--emit", "kp"}))
        .isNotNull();
    assertThat(Cli.kpc(EXAMPLE, "--presolve", "--emit", "kp"))
        .isEqualTo(Cli.kpc("--presolve", "--emit=kp", EXAMPLE));
    assertThat(PlainCommands.parse(new String[] {EXAMPLE, "--presolve", "--emit"})).isNull();
    assertThat(PlainCommands.parse(new String[] {"solve", EXAMPLE, "--time-limit", "60", "--json"}))
        .isNotNull();
    assertThat(Cli.kpc("solve", EXAMPLE, "--time-limit", 60, "--json"))
        .isEqualTo(Cli.kpc("solve", "--time-limit=60", "--json", EXAMPLE));
    assertThat(PlainCommands.parse(new String[] {"solve", EXAMPLE, "--instance", "2"})).isNotNull();
    assertThat(Cli.kpc("solve", EXAMPLE, "--instance", 2))
        .isEqualTo(Cli.kpc("solve", "--instance=2", EXAMPLE));
  }

  @Test
  void anOutputNeverReplacesItsInput() throws IOException {
    Path model = Files.copy(Path.of(EXAMPLE), folder.resolve("m.kp"));
    Path link = Files.createSymbolicLink(folder.resolve("link.kp"), model);
    for (Outcome outcome :
        List.of(Cli.kpc(model, "-o", link), Cli.kpc("solve", link, "-o", model))) {
      assertThat(outcome.err()).contains("would replace an input");
    }
    assertThat(model).hasSameBinaryContentAs(Path.of(EXAMPLE));
  }

  @Test
  void aRefusalLeavesTheEarlierOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("m.lp"), "earlier");
    assertThat(Cli.kpc(EXAMPLE, "--max-terms", 3, "-o", output).code()).isEqualTo(1);
    assertThat(output).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("m.lp");
  }

  @Test
  void aClosedPipeEndsKpcQuietly() throws IOException, InterruptedException {
    Path model = Files.writeString(folder.resolve("m.kp"), "maximize p: 1{300000}");
    Process process = new ProcessBuilder(Cli.command(List.of(), model)).start();
    process.getInputStream().close();
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void compilingLoadsNoLibraryButTheParsers() {
    String loaded =
        Processes.run(
                new ProcessBuilder(Cli.command(List.of("-verbose:class"), EXAMPLE, "--to", "mkp")))
            .ok();
    assertThat(loaded)
        .contains("org.antlr")
        .doesNotContain("com.google", "picocli.", "com.fasterxml", "org.dhatim", "commons.csv");
  }
}
