package kpc.experiment.generate;

import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kpc.Kpc;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
  private static Outcome run(String line) {
    return kpc((Object[]) line.split(" "));
  }

  @Test
  void writesTheSameBytesInEveryRelease() {
    assertThat(run("generate kp --seed 1 --items 4 --class subset-sum").ok())
        .isEqualTo(
            """
            problem kp "kpc generate kp --seed 1 --items 4 --tightness 0.5 --class subset-sum --range 1000"

            maximize profit: 233 260 296 118
            c1:              233 260 296 118 <= 453
            """);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theTitleIsTheCommandThatWritesItAgain(Kind kind) {
    String text = run("generate " + kind + " --seed -3 --tightness 0.30").ok();
    Model model = Kpc.parse(text).model();
    assertThat(model.kind()).isEqualTo(kind);
    assertThat(model.size()).isEqualTo(100);
    assertThat(run(model.items().title().substring("kpc ".length())).ok()).isEqualTo(text);
    assertThat(
            Kpc.parse(run("generate " + kind + " --seed -2 --tightness 0.3").ok())
                .model()
                .objective())
        .isNotEqualTo(model.objective());
  }

  @ParameterizedTest
  @CsvSource({
    "--groups 4 --group-size 6, 4, 24",
    "--items 24 --groups 4, 4, 24",
    "--items 24 --group-size 6, 4, 24",
    "--items 30, 3, 30",
    "--groups 2, 2, 20"
  })
  void anyTwoSizesGiveTheThird(String sizes, int groups, int items) {
    Model model = Kpc.parse(run("generate mdmmkp --rows 2 --demands 3 " + sizes).ok()).model();
    assertThat(
            List.of(
                model.groups().count(),
                model.size(),
                model.knapsacks().size(),
                model.demands().size()))
        .containsExactly(groups, items, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "GUBMKP1, 10, 2500, 5",
    "GUBMKP2, 10, 5000, 5",
    "GUBMKP3, 10, 10000, 5",
    "GUBMKP4, 10, 15000, 5",
    "MCKP1, 1000, 1000000, 1",
    "MCKP2, 1500, 1500000, 1",
    "MCKP3, 2000, 2000000, 1"
  })
  void theSetsHaveThePapersSizes(PaperSet set, int groups, int items, int rows) {
    Model model = set.recipe(1, 30).generate();
    assertThat(set.toString()).startsWith(model.kind().toString());
    assertThat(List.of(model.groups().count(), model.size(), model.knapsacks().size()))
        .containsExactly(groups, items, rows);
  }

  @Test
  void aSetsInstanceIsAPlainRecipe() {
    assertThat(run("generate --set gubmkp2 --instance 17").ok())
        .isEqualTo(
            run("generate gubmkp --seed 1217 --groups 10 --group-size 500 --tightness 0.5").ok());
  }

  @ParameterizedTest
  @CsvSource({
    "a.kp, maximize profit:",
    "a.txt, maximize profit:",
    "a.LP, Subject To",
    "a.mps, COLUMNS"
  })
  void theFormatIsKpUnlessTheEndingNamesAnother(String name, String mark, @TempDir Path folder)
      throws IOException {
    kpc("generate", "mkp", "-o", folder.resolve(name)).ok();
    assertThat(Files.readString(folder.resolve(name))).containsIgnoringCase(mark);
    assertThat(kpc("generate", "mkp", "--emit", "mps").ok()).contains("COLUMNS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--seed 1 | name a kind",
        "kp --rows 2 | kp has one knapsack row",
        "mkp --rows 0 | --rows must be at least 1",
        "mkp --groups 2 | mkp has no groups",
        "mkp --group-size 2 | mkp has no groups",
        "mmkp --demands 1 | mmkp has no demand rows",
        "mdmkp --demands -1 | --demands must be at least 1",
        "mmkp --items 25 | 25 items do not fill groups",
        "mmkp --items 2 --groups 5 | 2 items do not fill groups",
        "mmkp --groups 0 | must be at least 1",
        "mmkp --groups 100000 --group-size 100000 | there must be 1 to 50000000 items",
        "mkp --items 1000000 --rows 2000000000 | at most 500000000 profits and weights",
        "mkp --tightness 1.5 | --tightness must be from 0 to 1",
        "mkp --range 0 | --range must be from 1",
        "mkp --class zig-zag | mkp has no class 'zig-zag'",
        "mkp --class uncorelated | did you mean 'uncorrelated'",
        "mkp --instance 2 | --instance picks from a --set",
        "mkp --set mckp1 | the set mckp1 holds mckp, not mkp",
        "--set mckp1 --instance 31 | --instance must be from 1 to 30",
        "--set mckp1 --items 5 | --set fixes the sizes"
      })
  void refusesWhatMakesNoSense(String options, String message) {
    Outcome outcome = run("generate " + options);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.out()).isEmpty();
  }
}
