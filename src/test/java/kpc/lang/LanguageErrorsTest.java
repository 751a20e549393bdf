package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.format.catalog.Readers;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.pipeline.Compiled;
import kpc.testing.Texts;
import kpc.text.Input;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageErrorsTest {
  private static final String TABLE =
      """
      table
      item team role value weight qty 2024 cost budget needs
      tent A RB/FLEX 10 3 2 1 4 5 -
      stove A QB 7 3 1 2 3 - fuel
      fuel B RB 1 1 4 0 1 2 -
      "full HD" B WR 4 0 1 1 2 - -
      end
      maximize value
      """;

  /** errors.txt has a model, a line "---", all that kpc says of it, and a line "===". */
  static Stream<Arguments> cases() throws IOException {
    return cases("errors.txt");
  }

  /** mistakes.txt is alike, but each of its models is one line to go below {@link #TABLE}. */
  static Stream<Arguments> mistakes() throws IOException {
    return cases("mistakes.txt");
  }

  private static Stream<Arguments> cases(String file) throws IOException {
    try (InputStream in = LanguageErrorsTest.class.getResourceAsStream(file)) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("===\n"))
          .map(each -> arguments((Object[]) each.split("---\n")));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void badInputGetsItsWholeMessage(String model, String expected) {
    assertThat(errors(model).getMessage()).isEqualTo(expected.stripTrailing());
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aUsualMistakeIsToldWhatToWrite(String statement, String expected) {
    assertThat(errors(TABLE + statement).getMessage()).isEqualTo(expected.stripTrailing());
  }

  @Test
  void nestingHasALimit() {
    String brackets = "(".repeat(200) + "weight" + ")".repeat(200);
    assertThat(read(TABLE + brackets + " <= 3 where " + brackets + " > 0").knapsacks()).hasSize(1);
    assertThat(errors(TABLE + "(" + brackets + ") <= 3"))
        .hasMessageContaining("more than 200 deep");
    assertThat(read(TABLE + chain(200)).knapsacks().get(0).weights()).hasToString("3 3 1 0");
    assertThat(errors(TABLE + chain(5000))).hasMessageContaining("more than 200 deep");
    assertThat(errors(TABLE + chain(100).replace("+ 0", "* value * value")))
        .hasMessageContaining("more than 60 digits");
  }

  /** Each definition uses the next, so that none is known when its name is first met. */
  private static String chain(int length) {
    return IntStream.range(1, length)
            .mapToObj(i -> "let v" + i + " = v" + (i + 1) + " + 0\n")
            .collect(Collectors.joining())
        + ("let v" + length + " = weight\nv1 <= 5");
  }

  @Test
  void longStatementsNeedNoDeepStack() {
    Problem problem =
        read(
            TABLE
                + "-".repeat(20_000)
                + "weight"
                + " + tent".repeat(20_000)
                + " <= 3 where "
                + "not ".repeat(2000)
                + "cost > 0");
    assertThat(problem.knapsacks().get(0).weights()).hasToString("20003 3 1 0");
  }

  @Test
  void mutatedStatementsGetAModelOrALocatedError() {
    String[] valid = {
      "let g = round ( value / cost , 2 ) ; g - 2 * tent <= total ( weight ) / 2 where role has RB per team",
      "knapsacks : van truck ; weight <= 3 * van where knapsack in ( van , truck ) or not cost > 2 per knapsack , team",
      "knapsacks 2 ; take 0 to qty where team != A ; knapsacks <= 1 ; cost <= budget per team",
      "choose 1 to 2 from tent , stove where cost < 9 ; choose at most one per team ; groups by role ; choose any",
      "skip where item = fuel and budget = 2 ; requires by needs ; tent requires any of stove , \"full HD\"",
      "take any number ; 1 <= count <= 4 ; tent excludes stove ; param k = 2 ; offset k - 1",
      "extra : 1 2 | 3 4 <= 5 per group ; choose exactly 1 from g1 ; excludes by needs"
    };
    String[] words =
        (String.join(" ", valid) + " \n 0 1e59 - \"\" then minimize satisfy $").split(" ");
    SplittableRandom random = new SplittableRandom(13);
    int models = 0;
    int refusals = 0;
    for (int round = 0; round < 8000; round++) {
      List<String> tokens = new ArrayList<>(List.of(valid[round % valid.length].split(" ")));
      for (int change = random.nextInt(3); change >= 0; change--) {
        int at = random.nextInt(tokens.size());
        switch (random.nextInt(4)) {
          case 0 -> tokens.remove(at);
          case 1 -> tokens.add(at, words[random.nextInt(words.length)]);
          default -> tokens.set(at, words[random.nextInt(words.length)]);
        }
      }
      String text = TABLE + String.join(" ", tokens);
      Throwable thrown = catchThrowable(() -> read(text));
      if (thrown == null) {
        models++;
      } else {
        assertThat(thrown).as(text).isInstanceOf(KpcException.class);
        assertThat(((KpcException) thrown).diagnostics())
            .as(text)
            .allMatch(error -> error.location().isPresent() && error.hint().isPresent());
        refusals++;
      }
    }
    assertThat(models).isGreaterThan(150);
    assertThat(refusals).isGreaterThan(4000);
  }

  @Test
  void repeatedErrorsAreCappedAndCounted() {
    List<Diagnostic> errors = errors("maximize p:" + " 1kg".repeat(500)).diagnostics();
    assertThat(errors).hasSize(21);
    assertThat(errors.get(20).message()).isEqualTo("480 more errors are not shown");
    assertThat(errors("what is this\n".repeat(100_000)).getMessage())
        .endsWith("at least 180 more errors are not shown");
  }

  @Test
  void aLongLineIsShownOnlyRoundTheError() {
    Diagnostic error =
        errors("maximize p:" + " 1".repeat(5000) + " 2x" + " 1".repeat(5000)).diagnostics().get(0);
    assertThat(error.location().orElseThrow().column()).isEqualTo(10_013);
    assertThat(error.toString()).contains("'2x' is not a number").hasSizeLessThan(400);
  }

  @Test
  void aNameHasALimit() {
    assertThat(errors("maximize " + "n".repeat(10_001) + ": 1").getMessage())
        .contains("this name is too long");
  }

  @Property(tries = 2000, seed = "3")
  void anyJumbleOfTokensGetsAModelOrLocatedErrorsInOurOwnWords(@ForAll long seed) {
    String[] tokens =
        "problem kp maximize p w : | , ; \n \n <= >= = < 1 2 -3 1,5 0{2} \"s\" \" - items groups by choose exactly at most one from table end sheet param offset count # é ( ) { let take where per + * / requires knapsacks satisfy then"
            .split(" ");
    SplittableRandom random = new SplittableRandom(seed);
    String text =
        (random.nextBoolean() ? "maximize p: 1 2\n" : "")
            + random
                .ints(random.nextInt(12), 0, tokens.length)
                .mapToObj(i -> tokens[i])
                .collect(Collectors.joining(" "));
    try {
      Model model = read(text).model();
      assertThat(read(Texts.written(model, "kp")).model()).isEqualTo(model);
    } catch (KpcException e) {
      assertThat(e.diagnostics())
          .as(text)
          .allMatch(error -> error.location().isPresent() && error.hint().isPresent());
      assertThat(e.getMessage())
          .doesNotContain("viable", "mismatched", "extraneous", "<EOF>", "token", "null");
    }
  }

  private static Problem read(String text) {
    return Compiled.of(Readers.read(Input.of("m.kp", text), "kp", Additions.NONE).pick(null))
        .problem();
  }

  private static KpcException errors(String model) {
    return catchThrowableOfType(KpcException.class, () -> read(model));
  }
}
