package kpc.format.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramWritersTest {
  private static final String GUBMKP = "examples/paper/gubmkp.kp";

  private static String emitted(String model, Object... options) {
    return Cli.piped(model, Stream.concat(Stream.of("-"), Stream.of(options)).toArray()).ok();
  }

  @Test
  void gubmkpAndItsMkpFormDifferInTheirRows() {
    assertThat(Cli.kpc(GUBMKP).ok()).contains(" g2: 1 x2_1 + 1 x2_2 <= 1\n");
    assertThat(Cli.kpc(GUBMKP, "--to", "mkp").ok())
        .contains(" c4: 0 x1 + 0 x2 + 0 x3 + 1 x4 + 1 x5 + 0 x6 + 0 x7 + 0 x8 <= 1\n");
    assertThat(Cli.kpc(GUBMKP, "--to", "mkp", "--zeros", "omit").ok())
        .contains(" c4: 1 x4 + 1 x5 <= 1\n");
    assertThat(entries(Cli.kpc(GUBMKP, "--emit", "mps"))).isEqualTo(8 * 4);
    assertThat(entries(Cli.kpc(GUBMKP, "--emit", "mps", "--to", "mkp"))).isEqualTo(8 * 6);
    assertThat(entries(Cli.kpc(GUBMKP, "--emit", "mps", "--to", "mkp", "--zeros", "omit")))
        .isEqualTo(8 * 4);
  }

  private static long entries(Outcome mps) {
    return mps.ok().lines().filter(line -> line.startsWith("    x")).count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "kp"})
  void numbersKeepTheirDigits(String format) {
    assertThat(
            emitted(
                "maximize p: 0.1234567890123 7; w: 0.30000000000000004 1234567.5 <= 1e25",
                "--emit",
                format))
        .contains("0.1234567890123", "0.30000000000000004", "1234567.5", "1" + "0".repeat(25));
  }

  @ParameterizedTest
  @CsvSource({"de, DE, lp", "tr, TR, lp", "tr, TR, mps", "ar, EG, mps"})
  void noLocaleChangesAByte(String language, String country, String format, @TempDir Path folder)
      throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.kp"),
            "MINIMIZE PRICE: 1000.5 2 | 3; ITEMS: Iı İi | I; price >= 1234.25; CHOOSE AT MOST ONE");
    List<String> locale = List.of("-Duser.language=" + language, "-Duser.country=" + country);
    Object[] arguments = {model, "--to", "MDMKP", "--emit", format, "--names", "LABEL"};
    assertThat(Processes.run(new ProcessBuilder(Cli.command(locale, arguments))).ok())
        .isEqualTo(Cli.kpc(arguments).ok());
  }

  @Test
  void variablesCountAcrossEveryPowerOfTen() {
    String lp = emitted("maximize p: 1{1001} | 2{10}; choose exactly one");
    List<String> expected =
        Stream.concat(
                IntStream.rangeClosed(1, 1001).mapToObj(j -> "x1_" + j),
                IntStream.rangeClosed(1, 10).mapToObj(j -> "x2_" + j))
            .toList();
    assertThat(lp.substring(lp.indexOf("Binary") + 6, lp.indexOf("End")).strip().split("\\s+"))
        .containsExactlyElementsOf(expected);
    assertThat(lp.lines()).allMatch(line -> line.length() < 100);
  }

  @Test
  void mpsNegatesAMaximumUnlessAskedForObjsense() {
    assertThat(emitted("maximize p: 5", "--emit", "mps"))
        .contains("objective negated", " -5\n")
        .doesNotContain("OBJSENSE");
    assertThat(emitted("maximize p: 5", "--emit", "mps", "--objsense"))
        .contains("OBJSENSE\n    MAX\n", " 5\n")
        .doesNotContain("negated");
  }

  @Test
  void tooManyTermsAreRefusedBeforeTheFirstByte() {
    Outcome refused =
        Cli.piped("problem gubmkp; maximize p: 1{20000}", "-", "--via", "mmkp", "--to", "mdmkp");
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("1,600,040,000 terms", "--zeros omit", "--max-terms");
  }

  @Test
  void riskyMagnitudesGetOneWarning() {
    assertThat(
            Cli.piped("maximize p: 1 2; v: 3e8 4e8 <= 6e8; w: 3e8 4e8 <= 5e8", "-").err().lines())
        .singleElement()
        .asString()
        .contains("row 'v'", "400000000");
  }
}
