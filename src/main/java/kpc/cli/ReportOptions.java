package kpc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kpc.format.report.CsvReport;
import kpc.format.report.JsonReport;
import kpc.format.report.TextReport;
import kpc.model.KpcException;
import kpc.model.Result;
import kpc.spec.Spec;
import kpc.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code solve} and {@code lift} report a result. */
final class ReportOptions {
  @Option(names = "--json", description = "Print JSON instead of the report.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Also write the result to a file: the chosen items if OUT ends in .csv, JSON if in .json or with --json, else the report.")
  @Nullable Path output;

  /** Refuses an output that cannot be written before a long solve, not after it. */
  void checkOutput() {
    Path folder = output == null ? null : output.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new KpcException(
          "cannot write '" + output + "': its folder does not exist", "create the folder first");
    }
  }

  /** Reports, and returns the exit code. */
  int report(Result result, Spec spec, Terminal terminal) throws IOException {
    String printed = json ? JsonReport.of(result) : TextReport.of(result, spec);
    try {
      if (output != null) {
        save(output, result, spec, printed, terminal);
      }
    } catch (KpcException unsaved) {
      // The printed report still holds the answer, but a closed pipe must not hide this failure.
      try {
        terminal.print(printed);
      } catch (IOException unprinted) {
        unsaved.addSuppressed(unprinted);
      }
      throw unsaved;
    }
    terminal.print(printed);
    if (result.objective().isPresent()) {
      terminal.notes(result.notes());
    }
    return Exit.of(result.status());
  }

  private static void save(Path file, Result result, Spec spec, String printed, Terminal terminal) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".csv") && result.objective().isEmpty()) {
      terminal.notes(List.of("there is no solution, so '" + file + "' is not written"));
    } else if (name.endsWith(".csv")) {
      OutputFile.write(file, CsvReport.of(result, spec));
    } else if (!name.equals("-")) {
      OutputFile.write(file, name.endsWith(".json") ? JsonReport.of(result) : printed);
    }
  }
}
