package kpc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.pipeline.Compiled;
import kpc.testing.Needs;
import kpc.testing.Processes;
import kpc.testing.Published;
import kpc.testing.Texts;
import kpc.text.Input;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The public instance files, against their published values. */
class CorpusTest {
  private static final Map<String, String> OUTSIDE = Map.of("mps/flugpl.mps", "variable");

  private static final Map<String, String> STATEMENTS =
      Map.of(
          "csv/products.csv", "maximize Value; Weight <= 10",
          "csv/plastic-waste.csv", "maximize profit; weight <= 500",
          "csv/weights-values.csv", "maximize values; weights <= 100",
          "csv/semicolon-utf8.csv", "maximize Level; Min_ZP <= 5000",
          "csv/no-header.csv", "maximize A; B <= 20");

  @TempDir Path folder;

  private static ModelFile read(String name) {
    List<String> statements = Stream.ofNullable(STATEMENTS.get(name)).toList();
    return Readers.read(
        Input.of(Needs.shared("instances/" + name)), null, new Additions(statements, Map.of()));
  }

  static List<String> files() throws IOException {
    Path root = Needs.shared("instances");
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @Test
  void everyFileIsReadInItsFoldersFormatOrRightlyRefused() throws IOException {
    List<String> optima = Files.readAllLines(Needs.shared("instances/optima.tsv"));
    int stated = 0;
    for (String name : files()) {
      boolean isModel =
          name.contains("/") && !name.contains("-optimum/") && !name.startsWith("orlib-results");
      if (!isModel || OUTSIDE.containsKey(name)) {
        assertThatThrownBy(() -> read(name), name)
            .isInstanceOf(KpcException.class)
            .hasMessageContaining(OUTSIDE.getOrDefault(name, "error"));
        continue;
      }
      ModelFile file = read(name);
      assertThat(file.format())
          .as(name)
          .isEqualTo(name.startsWith("csv/") ? "table" : name.split("/")[0]);
      for (String line : optima) {
        String[] cells = line.startsWith(name + "\t") ? line.split("\t") : null;
        Optional<BigDecimal> optimum =
            cells == null ? Optional.empty() : file.pick(cells[1]).optimum();
        if (optimum.isPresent()) {
          assertThat(optimum.get()).as(line).isEqualByComparingTo(cells[2]);
          stated++;
        }
      }
    }
    assertThat(stated).isGreaterThan(700);
  }

  @Tag("corpus")
  @TestFactory
  Stream<DynamicTest> everyQuickInstanceReachesItsValueWholeAndPresolved() {
    return Published.quick("").stream()
        .filter(row -> !OUTSIDE.containsKey(row.name()))
        .map(row -> DynamicTest.dynamicTest(row.name() + " " + row.instance(), () -> solve(row)));
  }

  private void solve(Published row) throws IOException {
    Kpc source = Kpc.of(Compiled.of(read(row.name()).pick(row.instance())).problem());
    solve(row, source.model());
    solve(row, source.presolve().model());
  }

  private void solve(Published row, Model model) throws IOException {
    Files.writeString(folder.resolve("m.lp"), Texts.written(model, "lp"));
    Files.deleteIfExists(folder.resolve("m.sol"));
    Processes.run(
            folder, "cbc", "m.lp", "threads", 1, "ratio", 0, "allow", 0, "solve", "solu", "m.sol")
        .ok();
    String status = Files.readAllLines(folder.resolve("m.sol")).get(0);
    assertThat(status).startsWith("Optimal - objective value ");
    // One published value is rounded to four places.
    assertThat(new BigDecimal(status.substring(status.lastIndexOf(' ') + 1)))
        .isCloseTo(row.optimum(), within(new BigDecimal("0.00005")));
  }
}
