package kpc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.OutputFormats;
import kpc.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a model. */
final class OutputOptions {
  enum Zeros {
    KEEP,
    OMIT
  }

  @Option(
      names = "--emit",
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description =
          "The output's format: ${COMPLETION-CANDIDATES}. Default: by OUT's ending, else lp.")
  @Nullable String emit;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to a file, gzipped if it ends in .gz. Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--zeros",
      paramLabel = "keep|omit",
      description = "Whether rows list their zeros. Default: keep.")
  Zeros zeros = Zeros.KEEP;

  @Option(
      names = "--names",
      paramLabel = "index|label",
      description = "x3, or x3_tent with the item's name. Default: label in LP, index in MPS.")
  WriteOptions.Naming naming = WriteOptions.Naming.AUTO;

  @Option(
      names = "--objsense",
      description =
          "In MPS, write OBJSENSE instead of negating the objective. CBC and GLPK do not honour it.")
  boolean objsense;

  @Option(
      names = "--max-terms",
      paramLabel = "N",
      description = "Refuse a file with more terms. Default: 200000000.")
  long maxTerms = WriteOptions.MAX_TERMS;

  @Option(names = "--fragment", description = "In LaTeX or Markdown, write the body alone.")
  boolean fragment;

  /** The names that {@code --emit} takes. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return OutputFormats.names().iterator();
    }
  }

  /** Returns the file to write, or null for standard output. */
  @Nullable Path file() {
    return output == null || output.toString().equals("-") ? null : output;
  }

  /** Returns the writer. Ask before reading a model, so that a mistyped format fails at once. */
  ModelWriter writer() {
    ModelWriter chosen;
    try {
      chosen =
          emit != null
              ? OutputFormats.named(emit, fragment)
              : OutputFormats.forFile(output, fragment);
    } catch (KpcException e) {
      throw new UsageException(Converters.inOneLine(e));
    }
    if (fragment && !OutputFormats.isTypeset(chosen)) {
      throw new UsageException("--fragment needs --emit latex or --emit markdown");
    }
    return chosen;
  }

  /** Writes to a file, or to standard output if that is null, and returns the notes on it. */
  List<String> write(ModelWriter writer, Compiled compiled, @Nullable Path file, Terminal terminal)
      throws IOException {
    WriteOptions options =
        new WriteOptions(List.of(), naming, zeros == Zeros.OMIT, objsense, maxTerms);
    return file == null
        ? compiled.write(writer, options, terminal.out())
        : OutputFile.write(file, out -> compiled.write(writer, options, out));
  }
}
