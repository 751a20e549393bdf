package kpc.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A public benchmark instance with its published optimum, from quick.tsv. */
public record Published(String name, String instance, BigDecimal optimum) {
  /** Returns the instances whose file names start with a prefix, such as "mmkp-khan/". */
  public static List<Published> quick(String prefix) {
    try (Stream<String> lines = Files.lines(Needs.shared("instances/quick.tsv"))) {
      return lines
          .skip(1)
          .filter(line -> line.startsWith(prefix))
          .map(line -> line.split("\t"))
          .map(cells -> new Published(cells[0], cells[1], new BigDecimal(cells[2])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the instance's file. */
  public Path file() {
    return Needs.shared("instances/" + name);
  }
}
