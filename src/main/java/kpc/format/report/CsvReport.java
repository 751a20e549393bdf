package kpc.format.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kpc.model.Result;
import kpc.spec.Spec;
import org.apache.commons.csv.CSVFormat;

/** The chosen items for a spreadsheet, each with its number in every column that the model uses. */
public final class CsvReport {
  private CsvReport() {}

  /** Returns the table. */
  public static String of(Result result, Spec spec) {
    return file(cells(result, spec));
  }

  /** Returns the header, and then a line for each item in each knapsack. */
  private static List<List<String>> cells(Result result, Spec spec) {
    Map<String, BigDecimal[]> columns = ItemColumns.of(result.items(), spec);
    boolean quantities = ItemColumns.hasQuantities(spec);
    List<String> header = new ArrayList<>(List.of("index", "item", "group"));
    if (quantities) {
      header.add("quantity");
    }
    if (!spec.catalog().knapsacks().isEmpty()) {
      header.add("knapsack");
    }
    columns.keySet().forEach(name -> header.add(asText(name)));
    List<List<String>> lines = new ArrayList<>(List.of(header));
    for (Result.Item item : result.items()) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  Integer.toString(item.index()),
                  asText(item.name()),
                  asText(item.group().orElse(""))));
      if (quantities) {
        cells.add(Long.toString(item.quantity()));
      }
      item.knapsack().ifPresent(name -> cells.add(asText(name)));
      for (BigDecimal[] column : columns.values()) {
        cells.add(column[lines.size() - 1].stripTrailingZeros().toPlainString());
      }
      lines.add(cells);
    }
    return lines;
  }

  static String file(List<List<String>> lines) {
    StringBuilder text = new StringBuilder();
    lines.forEach(cells -> text.append(line(cells)));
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
