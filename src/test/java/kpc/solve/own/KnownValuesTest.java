package kpc.solve.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kpc.Kpc;
import kpc.model.Result;
import kpc.model.Status;
import kpc.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * kpc's own search against published values. A proof must reach them, and a search that ends early
 * must have them within its bound. The property {@code kpc.every} says how many lines to take one
 * of, and {@code kpc.millis} how long each may take.
 */
@Tag("corpus")
class KnownValuesTest {
  /** One published optimum is rounded to four places. */
  private static final BigDecimal ROUNDING = new BigDecimal("0.00005");

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void agreesWithTheTableOfOptima() throws IOException {
    for (String[] cells : lines("instances/optima.tsv")) {
      check(Needs.shared("instances/" + cells[0]), cells, cells[3].equals("optimal"));
    }
    report();
  }

  @Test
  void agreesWithTheHardReferences() throws IOException {
    for (String[] cells : lines("hard/reference.tsv")) {
      check(Needs.shared(cells[0]), cells, true);
    }
    report();
  }

  private static List<String[]> lines(String table) throws IOException {
    List<String> lines = Files.readAllLines(Needs.shared(table));
    int every = Integer.getInteger("kpc.every", 10);
    return IntStream.iterate(1, line -> line < lines.size(), line -> line + every)
        .mapToObj(line -> lines.get(line).split("\t"))
        // The tables have no objective, and flugpl has continuous variables.
        .filter(cells -> !cells[0].startsWith("csv/") && !cells[0].contains("flugpl"))
        .toList();
  }

  private void check(Path file, String[] cells, boolean optimal) {
    Kpc model = Kpc.read(file, cells[1]);
    Result result =
        model.solve("native", Duration.ofMillis(Integer.getInteger("kpc.millis", 1000)));
    BigDecimal sign = BigDecimal.valueOf(model.problem().items().objective().sense().sign());
    BigDecimal known = new BigDecimal(cells[2]).multiply(sign);
    String name = cells[0] + " " + cells[1];
    assertThat(result.status()).as(name).isNotEqualTo(Status.INFEASIBLE);
    result
        .bound()
        .map(sign::multiply)
        .ifPresent(bound -> assertThat(bound).as(name).isGreaterThan(known.subtract(ROUNDING)));
    BigDecimal surplus =
        result
            .objective()
            .map(value -> value.multiply(sign).subtract(known))
            .orElse(sign.abs().negate());
    int side = surplus.abs().compareTo(ROUNDING) <= 0 ? 0 : surplus.signum();
    boolean proven = result.status() == Status.OPTIMAL;
    assertThat(side).as(name).isBetween(proven ? 0 : -1, optimal ? 0 : 1);
    seen.merge(
        (proven ? "proven, " : "open, ") + List.of("below", "equal", "above").get(side + 1),
        1,
        Integer::sum);
  }

  private void report() {
    System.out.println(seen);
    assertThat(seen).containsKey("proven, equal");
  }
}
