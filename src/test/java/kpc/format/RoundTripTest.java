package kpc.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kpc.testing.Texts.numbers;
import static kpc.testing.Texts.problem;
import static kpc.testing.Texts.written;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.pipeline.OutputFormats;
import kpc.testing.Cli;
import kpc.testing.Enumeration;
import kpc.testing.Outcome;
import kpc.testing.RandomModels;
import kpc.testing.Texts;
import kpc.text.Input;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static WriteOptions options(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    WriteOptions.Naming naming = WriteOptions.Naming.values()[random.nextInt(3)];
    return new WriteOptions(
        List.of(), naming, random.nextBoolean(), random.nextBoolean(), WriteOptions.MAX_TERMS);
  }

  @Property(tries = 700, seed = "6")
  void jsonKeepsEverything(@ForAll long seed, @ForAll Kind kind) {
    Model model = Texts.withAwkwardNames(RandomModels.any(seed).model(kind), seed);
    assertThat(problem(written(model, "json", options(seed))).model()).isEqualTo(model);
  }

  @Property(tries = 1500, seed = "7")
  void lpAndMpsKeepTheKindAndTheNumbers(@ForAll long seed, @ForAll Kind kind, @ForAll boolean lp) {
    Model model = Texts.withAwkwardNames(RandomModels.any(seed).model(kind), seed);
    String text = written(model, lp ? "lp" : "mps", options(seed));
    assertThat(numbers(text)).as(text).isEqualTo(numbers(model));
  }

  @Property(tries = 700, seed = "8")
  void anLpWithoutItsHeaderStillHasTheSameSolutions(@ForAll long seed, @ForAll Kind kind) {
    Model model = RandomModels.any(seed).model(kind);
    Problem read = problem(written(model, "lp", options(seed)).replaceAll("(?m)^\\\\.*\n", ""));
    assertThat(Enumeration.of(read).feasible())
        .containsExactlyInAnyOrderElementsOf(Enumeration.of(model).feasible());
    assertThat(Enumeration.of(read.model()).optimum()).isEqualTo(Enumeration.of(model).optimum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void zerosAloneTellAGubmkpFromItsMkpForm(String format) {
    for (String kind : List.of("gubmkp", "mkp")) {
      String text = Cli.kpc("examples/paper/gubmkp.kp", "--to", kind, "--emit", format).ok();
      assertThat(problem(text.replaceAll("(?m)^[\\\\*].*\n", "")).model().kind()).hasToString(kind);
    }
  }

  @Test
  void plainNamesComeBackFromLp() {
    Model model =
        problem(
                "problem mckp \"Trip\"; groups: bed 2; items: tent 7 | -; maximize profit: 1 2 | 3; weight: 4 5 6 <= 9; choose exactly one")
            .model();
    assertThat(problem(written(model, "lp")).model()).isEqualTo(model);
  }

  @Property(tries = 900, seed = "9")
  void aLayoutKeepsTheOptimumOnceItsNoteIsFollowed(@ForAll long seed) throws IOException {
    int choice = Math.floorMod(seed, 4);
    Model model =
        RandomModels.any(seed).model(List.of(Kind.KP, Kind.MKP, Kind.MCKP, Kind.MMKP).get(choice));
    String layout = List.of("plain", "orlib", "khan", "khan").get(choice);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String notes =
        String.join(
            "\n", OutputFormats.named(layout, false).write(model, WriteOptions.DEFAULT, out));
    String from = model.size() <= 1 && layout.equals("orlib") ? "orlib-mknap" : null;
    Model read =
        Readers.read(Input.of("m", out.toString(UTF_8)), from, Additions.NONE)
            .pick(null)
            .problem()
            .model();
    Matcher constant = Pattern.compile("(add|subtract) ([\\d.]+)").matcher(notes);
    BigDecimal offset =
        constant.find()
            ? new BigDecimal((constant.group(1).equals("add") ? "" : "-") + constant.group(2))
            : BigDecimal.ZERO;
    assertThat(
            Enumeration.of(read)
                .optimum()
                .map(
                    value ->
                        (notes.contains("negate the file's") ? value.negate() : value)
                            .add(offset)
                            .stripTrailingZeros()))
        .isEqualTo(Enumeration.of(model).optimum());
  }

  @Test
  void layoutsAreWrittenAsTheirCodesExpect() {
    Model flat = problem("maximize p: 1 2; w: 3 4 <= 5").model();
    assertThat(written(flat, "plain")).isEqualTo("2 5\n1 3\n2 4\n");
    assertThat(written(flat, "orlib")).isEqualTo("1\n2 1 0\n1 2\n3 4\n5\n");
    Model grouped = problem("maximize p: 1 2 | 3; w: 4 5 6 <= 11; choose exactly one").model();
    assertThat(written(grouped, "khan")).isEqualTo("2 2 1\n11\n1\n1 4\n2 5\n2\n3 6\n3 6\n");
  }

  @ParameterizedTest
  @CsvSource({
    "mmkp, orlib, --to mkp",
    "mdmkp, orlib, --to mkp",
    "gubmkp, khan, --to mmkp",
    "mdmmkp, khan, --to mmkp",
    "mkp, plain, --to mkp --emit orlib"
  })
  void whatALayoutCannotHoldIsRefusedWithAWayThatWorks(String kind, String layout, String way) {
    String file = "examples/paper/" + kind + ".kp";
    Outcome refused = Cli.kpc(file, "--emit", layout);
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(way);
    Cli.kpc(
            (Object[])
                (file + " " + way + (way.contains("emit") ? "" : " --emit " + layout)).split(" "))
        .ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          "version": 1 ==> "version": 2 ==> m:1:36: error: this kpc reads version 1
          "knapsacks" ==> "knapsack" ==> did you mean 'knapsacks'?
          "bound": 25, ==> "bound": 25, "bound": 3, ==> the key 'bound' is given twice
          "bound": 25, ==> "name": "w", ==> m:2:16: error: this object lacks the key 'bound'
          "indices": [2] ==> "name": "w" ==> this row has 1 weights, but there are 2 profits
          "indices": [2] ==> "indices": [3] ==> indices must rise, from 1 up to 2
          "groupSizes": [2] ==> "groupSizes": [1] ==> the 'groupSizes' add up to 1
          "mckp" ==> "kp" ==> the kind kp has no groups
          1.2e1 ==> "12" ==> a number should stand here
          1.2e1 ==> 1e999999999 ==> has too many digits
          1.2e1 ==> NaN ==> this is not valid JSON
          """)
  void badJsonIsRefusedAtItsPlace(String before, String after, String message) {
    assertThat(Texts.refusal(Samples.JSON.text.replace(before, after)).getMessage())
        .contains(message);
  }
}
