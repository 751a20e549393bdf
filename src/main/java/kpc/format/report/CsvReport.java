package kpc.format.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kpc.model.Column;
import kpc.model.Problem;
import kpc.model.Result;
import org.apache.commons.csv.CSVFormat;

/** The chosen items for a spreadsheet, each with its number in every column that the model uses. */
public final class CsvReport {
  private CsvReport() {}

  /** Returns the table. */
  public static String of(Result result, Problem problem) {
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put(problem.items().objective().name(), problem.items().objective().profits());
    Stream.concat(problem.knapsacks().stream(), problem.demands().stream())
        .forEach(row -> columns.put(row.name(), row.weights()));

    List<String> header = new ArrayList<>(List.of("index", "item", "group"));
    columns.keySet().forEach(name -> header.add(asText(name)));
    StringBuilder text = new StringBuilder(line(header));
    for (Result.Item item : result.items()) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  Integer.toString(item.index()),
                  asText(item.name()),
                  asText(item.group().orElse(""))));
      columns.values().forEach(column -> cells.add(column.get(item.index() - 1).toPlainString()));
      text.append(line(cells));
    }
    // Excel takes a file without a byte-order mark for the local code page.
    return (text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
  }

  /** Returns a line of cells, quoted where they need it. */
  public static String line(List<String> cells) {
    return CSVFormat.RFC4180.format(cells.toArray()) + "\n";
  }

  /** Returns a user's text so that no spreadsheet runs it as a formula: after an apostrophe. */
  public static String asText(String text) {
    String start = text.stripLeading();
    boolean risky =
        text.startsWith("\t")
            || text.startsWith("\r")
            || (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0);
    return risky ? "'" + text : text;
  }
}
