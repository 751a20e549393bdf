package kpc.web;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.format.ModelFile;
import kpc.format.ReadOptions;
import kpc.lang.Additions;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Spec;
import kpc.text.Input;

/** What one request may cost. docs/playground.md lists the standard values. */
record Caps(
    int requestBytes, int outputBytes, int items, long cells, Duration solveTime, int solves) {
  static final Caps STANDARD =
      new Caps(256 << 10, 4 << 20, 10_000, 20_000_000, Duration.ofSeconds(10), 2);

  static final String USE_THE_COMMAND =
      "save the model and run kpc on the file, which has no such limit";

  private static final int LOWERED_PER_ITEM = 10;

  private static final Pattern REPEAT = Pattern.compile("\\{0*(\\d{1,9})");

  /** Each of these stands for a row or a column as long as the table. */
  private static final Pattern PASS = Pattern.compile("(?i)[=≤≥]|\\bper\\b");

  private static final Pattern KNAPSACK = Pattern.compile("(?i)knapsack");

  /** Returns how far a workbook or a gzip file may unpack; a sheet's XML is mostly markup. */
  int unpackedBytes() {
    return 64 * requestBytes;
  }

  /** Reads a model that names no files and keeps within these caps. */
  Submission read(String text) {
    ModelFile file = read(text, Map.of());
    return new Submission(Compiled.of(file.pick(null)), file.findings());
  }

  /** Reads such a model with some of its params set, and sees that it is small enough to lower. */
  ModelFile read(String text, Map<String, BigDecimal> params) {
    // A short text can ask for gigabytes, by repeats or by many rows, so this comes before reading.
    long numbers = text.length() / 2;
    for (Matcher repeat = REPEAT.matcher(text); repeat.find(); ) {
      numbers += Long.parseLong(repeat.group(1));
    }
    checkCells(numbers, PASS.matcher(text).results().count());
    // Reading a statement about knapsacks can make a row for each item in each of them.
    long placements =
        Math.min(
            (long) LOWERED_PER_ITEM * items,
            cells / LOWERED_PER_ITEM / (1 + KNAPSACK.matcher(text).results().count()));
    Additions additions = new Additions(List.of(), params, (int) placements);
    ModelFile file = Pipeline.read(Input.of("model.kp", text), ReadOptions.of("kp", additions));
    checkLowering(file.pick(null).spec());
    return file;
  }

  /** Knapsacks and quantities multiply the items, and categories and rules the rows. */
  private void checkLowering(Spec spec) {
    Catalog catalog = spec.catalog();
    checkItems(catalog.size());
    long variables = catalog.size();
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      for (long most : take.most()) {
        variables += Long.SIZE - Long.numberOfLeadingZeros(most >> 1);
      }
    }
    variables *= catalog.places();
    if (variables > (long) LOWERED_PER_ITEM * items) {
      throw new KpcException(
          "these quantities and knapsacks make more 0/1 items than the playground's "
              + LOWERED_PER_ITEM * items,
          USE_THE_COMMAND);
    }
    checkCells(variables, spec.constraints().size());
  }

  void checkItems(int count) {
    if (count > items) {
      throw new KpcException(
          "this model has " + count + " items, and the playground takes " + items, USE_THE_COMMAND);
    }
  }

  KpcException outputTooLarge() {
    return new KpcException(
        "this output is larger than the playground's " + (outputBytes >> 10) + " kB",
        USE_THE_COMMAND);
  }

  private void checkCells(long numbers, long rows) {
    if (numbers > cells / (1 + rows)) {
      throw new KpcException("this model has too many numbers for the playground", USE_THE_COMMAND);
    }
  }
}
