package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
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
  /** errors.txt has a model, a line "---", all that kpc says of it, and a line "===". */
  static Stream<Arguments> cases() throws IOException {
    try (InputStream in = LanguageErrorsTest.class.getResourceAsStream("errors.txt")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("===\n"))
          .map(each -> arguments((Object[]) each.split("---\n")));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void badInputGetsItsWholeMessage(String model, String expected) {
    assertThat(errors(model).getMessage()).isEqualTo(expected.stripTrailing());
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
        "problem kp maximize p w : | , ; \n \n <= >= = < 1 2 -3 1,5 0{2} \"s\" \" - items groups by choose exactly at most one from table end sheet param offset count # é ( {"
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
