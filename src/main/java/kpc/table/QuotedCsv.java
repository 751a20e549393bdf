package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import kpc.text.Source;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Delimited text with quoted cells, through commons-csv, which no other input has to load. */
final class QuotedCsv {
  private QuotedCsv() {}

  static void read(Source source, Grid grid) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(grid.delimiter())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int line = 1;
    try (CSVParser parser =
        format.parse(new InputStreamReader(new ByteArrayInputStream(source.bytes()), UTF_8))) {
      for (CSVRecord record : parser) {
        for (String cell : record.values()) {
          grid.add(cell, false);
        }
        grid.endRow(line);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      int start = source.lineStart(line);
      throw source
          .span(start, source.lineEnd(start))
          .error(
              "a quoted cell in this line is never closed, or has text after its closing quote",
              "put the whole cell in quotes, and double any quote within it: \"12\"\" pipe\"");
    }
  }
}
