package kpc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kpc.doc.Chart;
import kpc.doc.Markup;
import kpc.format.report.Answers;
import kpc.format.report.AnswersData;
import kpc.format.report.AnswersReport;
import kpc.format.report.CsvReport;
import kpc.format.report.JsonReport;
import kpc.format.report.TextReport;
import kpc.model.KpcException;
import kpc.model.Result;
import kpc.pipeline.OutputFormats;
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
          "Also write the result to a file: the chosen items if OUT ends in .csv, JSON if in .json or with --json, else the report. A sweep or a frontier is drawn if OUT ends in .html or .svg.")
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
    Optional<String> saved = Optional.of(printed);
    if (endsIn("csv")) {
      saved = result.objective().map(value -> CsvReport.of(result, spec));
    } else if (endsIn("json")) {
      saved = Optional.of(JsonReport.of(result));
    }
    deliver(printed, saved, terminal);
    if (result.objective().isPresent()) {
      terminal.notes(result.notes());
    }
    return Exit.of(result.status());
  }

  /** Reports the answers to a question, and returns the exit code. */
  int report(Answers answers, Terminal terminal) throws IOException {
    String printed = json ? AnswersData.json(answers) : AnswersReport.text(answers);
    Optional<String> saved = Optional.of(printed);
    if (endsIn("csv")) {
      saved =
          answers.results().isEmpty() ? Optional.empty() : Optional.of(AnswersData.csv(answers));
    } else if (endsIn("json")) {
      saved = Optional.of(AnswersData.json(answers));
    } else if (endsIn("html") || endsIn("htm")) {
      saved = Optional.of(Markup.HTML.render(AnswersReport.document(answers), false));
    } else if (endsIn("svg")) {
      saved = AnswersReport.chart(answers).map(Chart::svg);
    }
    deliver(printed, saved, terminal);
    Set<String> notes = new LinkedHashSet<>(json ? answers.notes() : List.of());
    if (answers.hasAnswer()) {
      notes.addAll(answers.lead().notes());
    }
    terminal.notes(List.copyOf(notes));
    return Exit.of(answers.status());
  }

  private boolean endsIn(String extension) {
    return output != null && OutputFormats.hasEnding(output, extension);
  }

  /** Prints one text, and saves the other if a file is wanted and there is something to save. */
  private void deliver(String printed, Optional<String> saved, Terminal terminal)
      throws IOException {
    try {
      if (saved.isEmpty()) {
        terminal.notes(List.of("there is no solution, so '" + output + "' is not written"));
      } else if (output != null && !output.toString().equals("-")) {
        OutputFile.write(output, saved.get());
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
  }
}
