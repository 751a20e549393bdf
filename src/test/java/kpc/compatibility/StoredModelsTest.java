package kpc.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kpc.Kpc;
import kpc.model.Result;
import kpc.testing.Texts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Guards the promise that stored models open in every later release. The files in models-1 are
 * never edited; a new version of a format adds a folder. Each has its worked-out answer in
 * expected.tsv, and in written/ what the first release wrote for it.
 */
class StoredModelsTest {
  private static final Path FOLDER = Path.of("src/test/resources/compatibility/models-1");

  @ParameterizedTest
  @CsvFileSource(resources = "/compatibility/models-1/expected.tsv", delimiter = '\t')
  void opensWholeAndGivesTheSameAnswer(
      String file, String kind, BigDecimal optimum, String chosen) {
    Kpc stored = Kpc.read(FOLDER.resolve(file));
    assertThat(stored.model().kind()).hasToString(kind);
    assertThat(stored.model())
        .isEqualTo(Kpc.read(FOLDER.resolve("written/" + file + ".json")).model());
    assertThat(stored.model())
        .isEqualTo(Kpc.read(FOLDER.resolve("written/" + file + ".kp")).model());
    // The lines above read both sides with today's readers. This one ends at the stored bytes.
    assertThat(FOLDER.resolve("written/" + file + ".json"))
        .content(UTF_8)
        .isEqualTo(Texts.written(stored.model(), "json"));
    Result result = stored.solve();
    assertThat(result.objective()).contains(optimum);
    assertThat(result.items()).extracting(Result.Item::name).containsExactly(chosen.split(","));
  }

  /** These use the statements that came with release 1.1. How they are lowered may change. */
  @ParameterizedTest
  @CsvFileSource(resources = "/compatibility/models-1.1/expected.tsv", delimiter = '\t')
  void soDoesAModelThatNeedsLowering(String file, String objectives, String taken) {
    Result result = Kpc.read(FOLDER.resolveSibling("models-1.1").resolve(file)).solve();
    assertThat(result.objectives())
        .map(BigDecimal::toPlainString)
        .containsExactly(objectives.split(","));
    Map<String, Long> units = new HashMap<>();
    result.items().forEach(item -> units.merge(item.name(), item.quantity(), Long::sum));
    assertThat(units.entrySet())
        .map(item -> item.getValue() + " " + item.getKey())
        .containsExactlyInAnyOrder(taken.split(","));
  }
}
