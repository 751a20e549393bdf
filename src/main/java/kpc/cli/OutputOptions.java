package kpc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.format.catalog.Writers;
import kpc.model.Model;
import kpc.pipeline.Typesetter;
import kpc.text.OutputFile;
import kpc.text.Spelling;
import kpc.transform.Route;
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
      return names().iterator();
    }
  }

  /** Returns the file to write, or null for standard output. */
  @Nullable Path file() {
    return output == null || output.toString().equals("-") ? null : output;
  }

  /** Returns the writer. Ask before reading a model, so that a mistyped format fails at once. */
  ModelWriter writer() {
    ModelWriter chosen =
        emit != null ? named(emit) : output != null ? forFile(output) : Writers.ALL.get(0);
    if (fragment && !(chosen instanceof Typesetter)) {
      throw new UsageException("--fragment needs --emit latex or --emit markdown");
    }
    return chosen;
  }

  /** The common formats come first, so that compiling loads nothing of the typesetter. */
  private ModelWriter named(String name) {
    for (ModelWriter writer : Writers.ALL) {
      if (writer.name().equalsIgnoreCase(name)) {
        return writer;
      }
    }
    return Typesetter.all(fragment).stream()
        .filter(writer -> writer.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "kpc does not write '"
                        + name
                        + "'; "
                        + Spelling.hint(name, names(), "the formats are: ")));
  }

  private ModelWriter forFile(Path file) {
    if (hasEnding(file, "tex")) {
      return named("latex");
    }
    return hasEnding(file, "md") ? named("markdown") : Writers.forFile(file);
  }

  /** Returns whether a file's name has an ending, before any .gz. */
  static boolean hasEnding(Path file, String extension) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith("." + extension) || name.endsWith("." + extension + ".gz");
  }

  private static List<String> names() {
    return Stream.concat(Writers.ALL.stream(), Typesetter.all(false).stream())
        .map(ModelWriter::name)
        .toList();
  }

  /** Writes a route's target to a file, or to standard output if that is null. */
  void write(ModelWriter writer, Route route, @Nullable Path file, Terminal terminal)
      throws IOException {
    WriteOptions options =
        new WriteOptions(route.summary(), naming, zeros == Zeros.OMIT, objsense, maxTerms);
    Model model = route.target();
    terminal.notes(
        file == null
            ? writer.write(model, options, terminal.out())
            : OutputFile.write(file, out -> writer.write(model, options, out)));
  }
}
