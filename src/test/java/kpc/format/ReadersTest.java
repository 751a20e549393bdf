package kpc.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.pipeline.Compiled;
import kpc.testing.Cli;
import kpc.testing.Texts;
import kpc.text.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  private static final List<String> INSERTS =
      List.of(
          "0",
          "1",
          "-1",
          "999999999",
          "1e999999999",
          "0.5",
          "\n",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "\\",
          "|",
          ":",
          "#",
          "*",
          "{",
          "}",
          "[",
          "<=",
          "=",
          "é",
          "−",
          "\u00a0",
          "end",
          "inf",
          "Total",
          "$",
          "st.",
          "(",
          "0{9}",
          "\0");

  @ParameterizedTest
  @EnumSource
  void eachFormatIsRecognisedAndRead(Samples sample) {
    ModelFile file = Texts.file(sample.text);
    assertThat(file.format()).isEqualTo(sample.format);
    assertThat(Texts.numbers(Compiled.of(file.instances().get(0)).problem().model()))
        .isEqualTo(sample.numbers);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"KP", "INLINE"})
  void aFileCutShortIsAnErrorUnlessOnlyItsLastNumberLostDigits(Samples sample) {
    String text = sample.text.stripTrailing();
    int lastNumber = text.replaceFirst("\\d+$", "").length();
    for (int length = 0; length < text.length() && length <= lastNumber; length++) {
      Texts.refusal(text.substring(0, length));
    }
  }

  @ParameterizedTest
  @EnumSource
  void mutationsGiveAModelOrADiagnostic(Samples sample) {
    assertThat(refusedMutations(sample.text, sample.format)).isBetween(100, 1499);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title\n,item,value,weight\n0,\"a, b\",\"$1,200.50\",2\n1,c,3,4\n,Total,1203.5,6\n",
        "Trip\n,a,b,,Total,,Limit\nvalue,3,4,,7\nweight,1,2,,3,<=,5\n",
        "Trip\n\n| item | value | weight |\n|---|--:|--:|\n| a | 3 | 1 |\n| **b** | 4 | 2 |\n| Max | 4 | 2 |\n",
        "item  value  weight (kg)\n----  -----\n\"a b\"  3  1\nc d  4  2\n\nBudget  0  5\n",
        "item,value,weight\n,($),kg\na,$ -,1\nb,$4,2\nSubtotal,4,3\nc,$1,1\n,5,4\n",
        "item;value;weight\na;1,5;2\nb;1.234,5;4\nc;7;1\n"
      })
  void soDoMutationsOfTables(String table) {
    assertThat(refusedMutations(table, "table", "maximize value; weight <= 5"))
        .isBetween(100, 1499);
  }

  @Test
  void soDoMutationsOfAProgramWithGeneralIntegers() {
    String lp =
        "Maximize\n 3 x + 2 y + z\nSubject To\n c: 2 x + y + 4 z - r = 9\n d: 3 y <= 20\nBounds\n -2 <= x <= 4\n r <= 3\nGeneral\n x y\nBinary\n z\nEnd\n";
    assertThat(refusedMutations(lp, "lp")).isBetween(100, 1499);
  }

  /** Anything but a refusal fails the test, and so does a model that does not print and reparse. */
  private static int refusedMutations(String original, String format, String... statements) {
    Random random = new Random(original.hashCode());
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(original);
      for (int edit = random.nextInt(3); edit >= 0 && !text.isEmpty(); edit--) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 12));
        switch (random.nextInt(3)) {
          case 0 -> text.delete(from, to);
          case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
          default -> text.replace(from, to, INSERTS.get(random.nextInt(INSERTS.size())));
        }
      }
      Model model;
      try {
        Additions additions = new Additions(List.of(statements), Map.of());
        Input input = Input.of("m", text.toString());
        model =
            Compiled.of(
                    Readers.read(input, trial % 2 == 0 ? null : format, additions)
                        .instances()
                        .get(0))
                .problem()
                .model();
      } catch (KpcException e) {
        refused++;
        continue;
      } catch (RuntimeException e) {
        throw new AssertionError("a crash on:\n" + text, e);
      }
      assertThat(Texts.problem(Texts.written(model, "kp")).model()).as("%s", text).isEqualTo(model);
    }
    return refused;
  }

  @Test
  void whereTwoLayoutsFitTheUserMustSayWhich() {
    String text = "1\n0 1 0\n5\n";
    assertThat(Texts.refusal(text).getMessage())
        .contains("fits several layouts: orlib-mknap, kp-jooken", "--from");
    assertThat(Texts.numbers(Cli.piped(text, "-", "--from", "kp-jooken", "--emit", "kp").ok()))
        .isEqualTo("kp maximize 1; 0 <= 5");
  }

  @Test
  void numbersBetweenTabsAreATableOnlyIfAnObjectiveIsAdded() {
    String text = "2\t25\n11\t13\n17\t14\n";
    assertThat(Texts.numbers(text)).isEqualTo("kp maximize 11 17; 13 14 <= 25");
    assertThat(Texts.numbers(text, "maximize A")).isEqualTo("mkp maximize 2 11 17");
  }

  @Test
  void aModelFullOfCommasIsNoTable() {
    assertThat(Texts.numbers("w: 1, 2,\n3, 4 <= 5\np: 1, 2,\n3, 4", "maximize p"))
        .isEqualTo("kp maximize 1 2 3 4; 1 2 3 4 <= 5");
  }

  @Test
  void ordinaryModelsAreNotTakenForLayoutsThatStartAlike() {
    assertThat(Texts.file("maximize n: 1\nn <= 1\nc <= 2\nz <= 3\nc: 1; z: 1").format())
        .isEqualTo("kp");
    assertThat(Texts.file("item,value\nThe Divine Comedy,3\n", "maximize value").format())
        .isEqualTo("table");
    assertThat(Texts.file("item\tvalue\nn\t3\nc\t4\n", "maximize value").format())
        .isEqualTo("table");
  }

  @Test
  void proseIsSaidToBeNoKnownFormat() {
    assertThat(Texts.refusal("Dear reader\nthis is no model\n").getMessage())
        .contains("is in no format that kpc recognises", "--from");
  }

  @Test
  void optimaAreTakenOnlyWhereAFileGivesThem() {
    String khan = Samples.KHAN.text + "\n Solutions by  HEU\n 0 0 12.00\n Upper bound\n 14.1";
    assertThat(Texts.file(khan).pick(null).optimum()).isEmpty();
    assertThat(
            Texts.file(khan + "\n Solutions by  Exact Solution\n 1 0 13.50").pick(null).optimum())
        .contains(new BigDecimal("13.5"));
    assertThat(Texts.file(Samples.PLAIN.text + "\n0 1\n").pick(null).optimum())
        .contains(BigDecimal.valueOf(12));
  }

  @Test
  void oneMknap2ProblemAloneIsReadOnRequestWhateverItsOptimum() {
    String printed =
        Cli.piped("1 3\n1 2 3\n9\n4 5 6\n30\n", "-", "--from", "orlib-mknap2", "--emit", "kp").ok();
    assertThat(Texts.numbers(printed)).isEqualTo("mkp maximize 1 2 3; 4 5 6 <= 9");
  }
}
