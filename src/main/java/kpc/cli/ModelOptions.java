package kpc.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.ReadOptions;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.text.Input;
import kpc.text.OutputFile;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a model. */
final class ModelOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description =
          "The input's format, where its content does not show it: ${COMPLETION-CANDIDATES}.")
  @Nullable String from;

  @Option(
      names = "--layout",
      paramLabel = "PATTERN",
      description = "The order of the numbers in a file of bare numbers, as in 'n c (w p)*n'.")
  @Nullable String layout;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  @Nullable String sheet;

  @Option(
      names = "--instance",
      paramLabel = "N",
      description =
          "Which problem of a file of several; N.V for variant V of an OR-Library MDMKP block.")
  @Nullable String instance;

  @Option(
      names = "-e",
      paramLabel = "STATEMENTS",
      description = "Add statements to the model, as in -e 'count <= 3'.")
  List<String> statements = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME=c", description = "Override a param.")
  Map<String, BigDecimal> params = new LinkedHashMap<>();

  /** The names that {@code --from} takes. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Readers.names().iterator();
    }
  }

  /** Opens a file, or standard input for "-". */
  static Input open(String file, Terminal terminal) {
    return file.equals("-") ? Input.of("<stdin>", terminal.in()) : Input.of(Path.of(file));
  }

  /** Reads every instance, and sees that {@code output}, if there is one, is none of the inputs. */
  ModelFile readAll(String file, @Nullable Path output, Terminal terminal) {
    checkFormat();
    ModelFile models = readAll(open(file, terminal), params, file, output);
    terminal.notes(models.notes());
    return models;
  }

  private void checkFormat() {
    if (from != null && !Readers.names().contains(from)) {
      throw new UsageException(
          "'"
              + from
              + "' is not a format for --from; "
              + Spelling.hint(from, Readers.names(), "the formats are: "));
    }
  }

  private ModelFile readAll(
      Input input, Map<String, BigDecimal> values, String file, @Nullable Path output) {
    ModelFile models =
        Pipeline.read(
            input, new ReadOptions(from, layout, sheet, new Additions(statements, values)));
    if (output != null) {
      protect(output, file, models);
    }
    return models;
  }

  /** Opens the file once, and returns what reads it for any value of a param. No note repeats. */
  Function<BigDecimal, Instance> reader(
      String file, String param, @Nullable Path output, Terminal terminal) {
    requireOneInstance();
    checkFormat();
    if (params.containsKey(param)) {
      throw new UsageException("-D and --sweep both set '" + param + "'; leave out one");
    }
    Input input = open(file, terminal);
    Set<String> told = new HashSet<>();
    return value -> {
      Map<String, BigDecimal> values = new LinkedHashMap<>(params);
      values.put(param, value);
      ModelFile models = readAll(input, values, file, output);
      for (String note : models.notes()) {
        if (told.add(note)) {
          terminal.notes(List.of(note));
        }
      }
      return models.pick(instance);
    };
  }

  /** Refuses an output that is the model's file, or a table that it has read. */
  static void protect(Path output, String file, ModelFile models) {
    OutputFile.protect(output, List.of(Path.of(file.equals("-") ? "/dev/stdin" : file)));
    OutputFile.protect(output, models.tables());
  }

  boolean wantsAll() {
    return "all".equalsIgnoreCase(instance);
  }

  /** Reads the problem that the options pick. */
  Compiled read(String file, @Nullable Path output, Terminal terminal) {
    requireOneInstance();
    return Compiled.of(readAll(file, output, terminal).pick(instance));
  }

  private void requireOneInstance() {
    if (wantsAll()) {
      throw new UsageException("this command takes one instance; 'kpc check FILE' lists them");
    }
  }
}
