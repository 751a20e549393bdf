package kpc.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Function;
import kpc.format.Instance;
import kpc.format.report.Answers;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.OutputFormats;
import kpc.pipeline.question.Inquiry;
import kpc.pipeline.question.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that ask for more than one answer. */
final class QuestionOptions {
  @Option(names = "--top", paramLabel = "K", description = "List the K best different answers.")
  @Nullable Integer top;

  @Option(
      names = "--sweep",
      paramLabel = "NAME=VALUES",
      description = "Solve for each value of a param: budget=100..200:10, or budget=50,80.")
  @Nullable String sweep;

  @Option(
      names = "--frontier",
      description = "For two objectives, list every pair of values that no answer beats in both.")
  boolean frontier;

  /** Returns whether a question is asked, after checking that it is just one. */
  boolean isAsked() {
    int asked = (top == null ? 0 : 1) + (sweep == null ? 0 : 1) + (frontier ? 1 : 0);
    if (asked > 1) {
      throw new UsageException("give only one of --top, --sweep and --frontier");
    }
    if (top != null && (top < 1 || top > Inquiry.MOST_ANSWERS)) {
      throw new UsageException("--top must be from 1 to " + Inquiry.MOST_ANSWERS);
    }
    return asked == 1;
  }

  /** Reads the model, and returns the question to put to an inquiry. */
  Function<Inquiry, Answers> read(
      String file, ModelOptions model, @Nullable Path output, Terminal terminal) {
    if (sweep != null) {
      Sweep values;
      try {
        values = Sweep.parse(sweep);
      } catch (KpcException e) {
        throw new UsageException(Converters.inOneLine(e));
      }
      Function<BigDecimal, Instance> reader = model.reader(file, values.param(), output, terminal);
      return inquiry -> inquiry.sweep(values, reader);
    }
    Integer count = top;
    if (count != null && output != null && OutputFormats.hasEnding(output, "svg")) {
      throw new UsageException(
          "only --sweep and --frontier draw a curve; save --top as .csv, .json or .html");
    }
    Compiled start = model.read(file, output, terminal);
    return inquiry -> count != null ? inquiry.top(start, count) : inquiry.frontier(start);
  }
}
