package kpc.teach;

import static kpc.testing.Cli.kpc;
import static kpc.testing.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.presolve.Presolve;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import kpc.transform.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected numbers are the paper's. Brackets mark what is new, and stars what has changed. */
class ExplainTest {
  /** Returns the output with single blanks, so that tests hold the numbers and not the padding. */
  private static String squeezed(String text) {
    return text.replace("|", " | ").replaceAll(" +", " ").replaceAll("(?m)^ | $", "");
  }

  private static String paper(String kind, String... options) {
    Stream<String> start = Stream.of("explain", "examples/paper/" + kind + ".kp");
    return squeezed(kpc(Stream.concat(start, Stream.of(options)).toArray()).ok());
  }

  @Test
  void figure19() {
    assertThat(paper("gubmkp", "--to", "mmkp", "--solve"))
        .contains(
            "Section 4.1",
            "Added: 3 dummy items",
            "after 11 3 2 0",
            "Leave out the chosen dummies.")
        .contains(
            """
            max profit | 10 20 30 [0] | 40 50 [0] | 60 70 80 [0] |
            weight | 5 20 25 [0] | 35 40 [0] | 45 55 60 [0] | <= 130
            volume | 90 120 70 [0] | 110 90 [0] | 65 80 150 [0] | <= 230
            """)
        .contains("mmkp, after step 1:", "value 140");
  }

  @Test
  void figure23WithTheCapacitiesOfFigure13() {
    assertThat(paper("gubmkp", "--to", "mkp", "--solve"))
        .contains("Section 4.3", "Added: 3 rows, with 16 explicit zeros.", "value 140")
        .contains(
            """
            max profit | 10 20 30 40 50 60 70 80 |
            weight | 5 20 25 35 40 45 55 60 | <= 130
            volume | 90 120 70 110 90 65 80 150 | <= 230
            [c3] | [1] [1] [1] [0] [0] [0] [0] [0] | [<= 1]
            [c4] | [0] [0] [0] [1] [1] [0] [0] [0] | [<= 1]
            [c5] | [0] [0] [0] [0] [0] [1] [1] [1] | [<= 1]
            """);
  }

  @Test
  void figure28() {
    assertThat(paper("mckp", "--to", "gubmkp", "--solve"))
        .contains("Section 4.5", "max profit | (10) 20 30 | (40) 50 | (60) 70 80 |")
        .contains(
            """
            max profit | 10* 20* | 10* | 10* 20* | offset 110*
            weight | 15* 20* | 5* | 10* 15* | <= 45*
            """)
        .contains("chosen | 0 1 | 1 | 0 1 | value 160", "chosen | 0 0 1 | 0 1 | 0 0 1 | value 160")
        .contains("x1_2, x2_1, x3_2; value 50 + offset 110 = 160");
  }

  @Test
  void presolveSaysWhichItemWentAndWhy() {
    String model =
        "items: tent piano stove lamp; maximize value: 9 50 7 4; kg: 4 300 3 2 <= 6; spare: 1 1 1 1 <= 9";
    String text = squeezed(piped(model, "explain", "-", "--presolve").ok());
    assertThat(text).contains("Step 1: never fits", "(piano)", "Rows removed: spare.");
    for (Step step : Presolve.run(Kpc.parse(model).model()).route().steps()) {
      assertThat(text.replace('\n', ' ')).contains("Presolve. " + step.rule().idea());
    }
    assertThat(text)
        .containsPattern("left out: [^.]*piano")
        .containsPattern("in advance: [^.]*tent");
  }

  @Test
  void theDummiesOfAMixedModelAreExplainedAndNeverReported() {
    assertThat(squeezed(kpc("explain", "examples/menu.kp", "--solve").ok()))
        .contains("To fit this kind.", "[x1_3] [dummy]")
        .contains("by name: lentil curry (main), yoghurt (dessert), cheese\n");
  }

  @Test
  void anInfeasibleModelIsStillExplained() {
    Outcome outcome =
        piped(
            "maximize p: 1 2; a: 5 6 <= 4; b: 6 5 <= 9; choose exactly one; c: 1 9 <= 5",
            "explain",
            "-",
            "--to",
            "gubmkp",
            "--solve");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out())
        .contains("reward choices", "The model is infeasible")
        .doesNotContain("chosen |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mkp", "mdmkp", "gubmkp", "mdmmkp"})
  void aLargeModelIsElided(String to) {
    String groups = String.join(" | ", Collections.nCopies(300, "5{40} 1 7{40}"));
    String model = "maximize p: " + groups + "\nw: " + groups + " <= 999\nchoose exactly one";
    String text = piped(model, "explain", "-", "--to", to).ok();
    assertThat(text).contains("...", "x300_81", "24300");
    assertThat(text.lines().toList()).hasSizeLessThan(160).allMatch(line -> line.length() <= 110);
    Outcome typeset = piped(model, "-", "--to", to, "--emit", "markdown");
    assertThat(typeset.ok()).contains("\\cdots").hasSizeLessThan(8000);
    assertThat(typeset.err()).contains("too large to typeset whole");
  }

  @Test
  void aChangedRowIsShownAmongMany() {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(row -> "r" + row + (row == 20 ? ": 20 30 50 <= 70" : ": 2 3 5 <= 7"))
            .collect(Collectors.joining("\n"));
    assertThat(squeezed(piped("maximize p: 3 4 6\n" + rows, "explain", "-", "--presolve").ok()))
        .contains("r20 | 2* 3* 5* | <= 7*");
  }

  @Test
  void theFormatFollowsTheFileAndNeverReplacesTheModel(@TempDir Path folder) throws IOException {
    Path model = Files.copy(Path.of("examples/paper/kp.kp"), folder.resolve("kp.kp"));
    kpc("explain", model, "-o", folder.resolve("a.html")).ok();
    kpc(model, "-o", folder.resolve("a.tex")).ok();
    kpc(model, "--fragment", "-o", folder.resolve("a.md")).ok();
    assertThat(folder.resolve("a.html"))
        .content()
        .startsWith("<!doctype html>")
        .doesNotContain("http", "src=", "url(");
    assertThat(folder.resolve("a.tex")).content().startsWith("\\documentclass");
    assertThat(folder.resolve("a.md")).content().startsWith("## The knapsack problem");
    assertThat(kpc("explain", model, "-o", model).err()).contains("would replace an input");
    assertThat(kpc(model, "--fragment").code()).isEqualTo(2);
    assertThat(kpc(model, "--emit", "latx").err()).contains("latex");
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    List<String> command =
        Cli.command(
            List.of("-Dkpc.tty.out=true"), "explain", "examples/paper/gubmkp.kp", "--to", "mmkp");
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().putAll(Map.of("TERM", "xterm", "NO_COLOR", ""));
    String coloured = Processes.run(process).ok();
    process.environment().put("NO_COLOR", "1");
    assertThat(coloured).contains("\033[32m[0]");
    assertThat(Processes.run(process).ok()).isEqualTo(coloured.replaceAll("\033\\[\\d+m", ""));
  }

  @Test
  void compilingLoadsNothingOfTeaching() {
    List<String> command =
        Cli.command(List.of("-verbose:class"), "examples/paper/kp.kp", "--emit", "mps");
    assertThat(Processes.run(new ProcessBuilder(command)).ok())
        .contains("kpc.format.program.MpsWriter")
        .doesNotContain("kpc.teach", "kpc.web", "Typesetter");
  }
}
