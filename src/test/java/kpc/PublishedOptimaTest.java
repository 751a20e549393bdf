package kpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Result;
import kpc.model.Status;
import kpc.testing.Needs;
import kpc.testing.Processes;
import kpc.testing.Published;
import kpc.testing.RealSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public benchmark files, against the values that others have published for them. */
@Tag("corpus")
class PublishedOptimaTest {
  @TempDir Path folder;

  private static void check(Published instance, Kpc compiled) {
    Result result = compiled.solve(RealSolver.CBC.option(), Duration.ofMinutes(5));
    assertThat(result.status()).as("%s: %s", instance, result.notes()).isEqualTo(Status.OPTIMAL);
    // One published optimum is rounded to four places.
    assertThat(result.objective().orElseThrow())
        .as("%s", instance)
        .isCloseTo(instance.optimum(), within(new BigDecimal("0.00005")));
  }

  @ParameterizedTest
  @CsvSource({"orlib-mknap/, MMKP", "orlib-mdmkp/, MDMMKP", "mmkp-khan/, MDMKP"})
  void reachesTheOptimumAsItIsAndTransformed(String layout, Kind to) {
    List<Published> sample = Published.quick(layout).stream().limit(8).toList();
    assertThat(sample).isNotEmpty();
    for (Published instance : sample) {
      Kpc source = Kpc.read(instance.file(), instance.instance());
      check(instance, source);
      check(instance, source.to(to));
    }
  }

  /** The paper's section 4.6: a code for the mdmmkp solves the whole family. */
  @ParameterizedTest
  @CsvSource({
    "kp-plain/, KP",
    "orlib-mknap2/, MKP",
    "orlib-mdmkp/, MDMKP",
    "mmkp-khan/, MMKP",
    "dkp/, GUBMKP",
    "mps/lseu, MDMMKP"
  })
  void everyKindSolvesAsAnMdmmkp(String layout, Kind kind) {
    List<Published> sample = Published.quick(layout).stream().limit(3).toList();
    assertThat(sample).isNotEmpty();
    for (Published instance : sample) {
      Kpc source = Kpc.read(instance.file(), instance.instance());
      assertThat(source.model().kind()).isEqualTo(kind);
      check(instance, source.to(Kind.MDMMKP));
      if (kind == Kind.KP) {
        // No public file holds an mckp, so a kp's mckp form stands in.
        check(instance, Kpc.of(source.to(Kind.MCKP).model()).to(Kind.MDMMKP));
      }
    }
  }

  @Test
  void relaxationsMatchChuAndBeasley() throws IOException {
    String results =
        Files.readString(Needs.shared("instances/orlib-results/mkcbres.txt"), ISO_8859_1);
    for (int file : List.of(1, 2, 3, 4, 5, 6, 9)) {
      for (int instance : List.of(1, 15, 30)) {
        Path source = Needs.shared("instances/orlib-mknap/mknapcb" + file + ".txt");
        Model model = Kpc.read(source, Integer.toString(instance)).model();
        String name =
            String.format(
                Locale.ROOT, "%d.%d-%02d", model.knapsacks().size(), model.size(), instance - 1);
        double published = found("(?m)^\\s*" + name + "\\s+(\\S+e\\+\\d+)", results);
        for (Kind to : List.of(Kind.MKP, Kind.MMKP)) {
          Kpc.of(model).to(to).write(folder.resolve("m.lp"));
          Processes.run(folder, "glpsol", "--lp", "m.lp", "--nomip", "-w", "m.sol").ok();
          assertThat(found("s bas \\d+ \\d+ f f (\\S+)", Files.readString(folder.resolve("m.sol"))))
              .as(name)
              .isCloseTo(published, within(1e-4));
        }
      }
    }
  }

  private static double found(String pattern, String text) {
    return Double.parseDouble(
        Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1));
  }
}
