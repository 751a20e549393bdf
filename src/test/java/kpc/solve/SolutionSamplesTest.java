package kpc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.model.Column;
import kpc.model.Result;
import kpc.model.Status;
import kpc.testing.Needs;
import org.junit.jupiter.api.Test;

/** Solution files that five solvers really wrote, for LP files that kpc did not. */
class SolutionSamplesTest {
  private static final Map<String, Status> STATUSES =
      Map.of(
          "tiny",
          Status.OPTIMAL,
          "infeas",
          Status.INFEASIBLE,
          "intinf",
          Status.INFEASIBLE,
          "hard",
          Status.FEASIBLE,
          "nosol",
          Status.UNKNOWN);

  @Test
  void everySampleIsReadWithTheRightStatus() throws IOException {
    List<Path> samples;
    try (Stream<Path> files = Files.list(Needs.shared("solutions"))) {
      samples = files.filter(file -> file.toString().matches(".*\\.(sol|txt)")).toList();
    }
    assertThat(samples).hasSizeGreaterThan(40);
    for (Path sample : samples) {
      String name = sample.getFileName().toString().split("\\.")[0];
      Result result =
          withRowsOnly(Files.readString(sample.resolveSibling(name + ".lp"))).lift(sample);
      assertThat(result.status()).as("%s", sample).isEqualTo(STATUSES.get(name));
      if (name.equals("tiny")) {
        assertThat(result.objective()).contains(BigDecimal.valueOf(118));
        assertThat(result.items()).extracting(Result.Item::index).containsExactly(1, 4);
      }
    }
  }

  /** Takes choice rows as ordinary rows, so that the variables keep their names x1, x2, ... */
  private static Kpc withRowsOnly(String lp) {
    String[] rows = lp.split("Bounds|Binary")[0].replace("Subject To", "").split("\\w+:");
    int size =
        Pattern.compile("x(\\d+)")
            .matcher(lp)
            .results()
            .mapToInt(name -> Integer.parseInt(name.group(1)))
            .max()
            .orElseThrow();
    StringBuilder model =
        new StringBuilder(lp.contains("+ 100 konst") ? "offset 100\nmaximize " : "maximize ");
    for (int row = 1; row < rows.length; row++) {
      long[] numbers = new long[size];
      Pattern.compile("(-?)\\s*(\\d+)\\s+x(\\d+)")
          .matcher(rows[row])
          .results()
          .forEach(
              term ->
                  numbers[Integer.parseInt(term.group(3)) - 1] =
                      Long.parseLong(term.group(1) + term.group(2)));
      model.append(
          "r"
              + row
              + ": "
              + Column.of(numbers)
              + " "
              + rows[row].replaceFirst("^[^<>=]*", "").strip()
              + "\n");
    }
    return Kpc.parse(model.toString());
  }
}
