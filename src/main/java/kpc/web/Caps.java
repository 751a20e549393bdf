package kpc.web;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.format.Instance;
import kpc.format.ReadOptions;
import kpc.lang.Additions;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.text.Input;

/** What one request may cost. docs/playground.md lists the standard values. */
record Caps(
    int requestBytes, int outputBytes, int items, long cells, Duration solveTime, int solves) {
  static final Caps STANDARD =
      new Caps(256 << 10, 4 << 20, 10_000, 20_000_000, Duration.ofSeconds(10), 2);

  static final String USE_THE_COMMAND =
      "save the model and run kpc on the file, which has no such limit";

  private static final Pattern REPEAT = Pattern.compile("\\{0*(\\d{1,9})");

  /** Reads a model that names no files and keeps within these caps. */
  Compiled read(String text) {
    // A short text can ask for gigabytes, by repeats or by many rows, so this comes before reading.
    long numbers = text.length() / 2;
    for (Matcher repeat = REPEAT.matcher(text); repeat.find(); ) {
      numbers += Long.parseLong(repeat.group(1));
    }
    long rows = 1 + text.chars().filter(c -> c == '=' || c == '≤' || c == '≥').count();
    if (numbers > cells / rows) {
      throw new KpcException("this model has too many numbers for the playground", USE_THE_COMMAND);
    }
    Instance instance =
        Pipeline.read(Input.of("model.kp", text), ReadOptions.of("kp", Additions.NONE)).pick(null);
    int size = instance.spec().catalog().size();
    if (size > items) {
      throw new KpcException(
          "this model has " + size + " items, and the playground takes " + items, USE_THE_COMMAND);
    }
    return Compiled.of(instance);
  }
}
