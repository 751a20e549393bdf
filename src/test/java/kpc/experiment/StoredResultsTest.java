package kpc.experiment;

import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kpc.Kpc;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Fingerprint;
import kpc.testing.Outcome;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder that release 1.0.0 wrote must open in every later release. Never regenerate it. */
class StoredResultsTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/compatibility/bench-1");

  @TempDir Path out;

  @BeforeEach
  void copyTheFolder() throws IOException {
    FileUtils.copyDirectory(FORMAT_1.toFile(), out.toFile());
    Files.delete(out.resolve("results.csv"));
  }

  @Test
  void givesTheSameFigures() throws IOException {
    assertThat(kpc("bench", "--report", "--out", out).ok())
        .contains(
            "12 solves of 3 instances: 6 optimal, 0 infeasible, 4 at the time limit of 1 s, 2 failed.");
    assertThat(out.resolve("report.md"))
        .content()
        .contains(
            "| easy.kp | cbc | 1/1 | 1/1 | 1 | 0.182 | 0.174 | 95.9% | 64.2–143.2% |",
            "| hard.kp | cbc | 0/1 (1 limit) | 0/1 (1 limit) | 0 | – | – | – | – | – | – | 2.71% | 2.53% |",
            "| menu.kp | cbc | 0/1 (1 failed) | 1/1 | 0 |",
            "cbc 2.10.8");
    String[] columns = Files.readAllLines(FORMAT_1.resolve("results.csv")).get(0).split(",");
    assertThat(Benches.rows(out, columns)).isEqualTo(Benches.rows(FORMAT_1, columns));
  }

  /** Otherwise a resumed run would take its inputs for changed, and solve everything again. */
  @Test
  void itsModelsKeepTheirFingerprints() {
    BenchFolder folder = new BenchFolder(out);
    assertThat(folder.plan().orElseThrow().entries())
        .extracting(entry -> entry.subject().fingerprint())
        .hasSize(3)
        .allMatch(print -> Fingerprint.of(Kpc.read(folder.modelFile(print)).model()).equals(print));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bench.json", "results/2ab58cef684d81d97f7707a6.json"})
  void newKeysAreIgnoredAndANewFormatIsRefused(String name) throws IOException {
    Path file = out.resolve(name);
    String text = Files.readString(file);
    Files.writeString(
        file, text.replace("\"format\": 1", "\"format\": 1, \"later\": [{\"a\": null}, null]"));
    assertThat(kpc("bench", "--report", "--out", out).ok()).contains("12 solves");
    Files.writeString(file, text.replace("\"format\": 1", "\"format\": 2"));
    Outcome outcome = kpc("bench", "--report", "--out", out);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("has format 2", "use a later release");
  }
}
