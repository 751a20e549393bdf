package kpc.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import kpc.experiment.generate.Correlation;
import kpc.experiment.generate.PaperSet;
import kpc.experiment.generate.Recipe;
import kpc.model.Kind;
import kpc.model.Problem;
import kpc.pipeline.Compiled;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kpc generate KIND}. */
@Command(
    name = "generate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Writes a random instance; the same options give the same bytes on any machine.",
      "The format is kp, unless --emit or the ending of OUT names another."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc generate mkp --seed 7 --items 250 --rows 10 --tightness 0.25",
      "  kpc generate mckp --groups 100 --group-size 50 --class subset-sum -o hard.lp",
      "  kpc generate --set gubmkp2 --instance 17"
    })
final class GenerateCommand implements Action {
  private static final int GROUP_DEFAULT = 10;

  @Parameters(arity = "0..1", paramLabel = "KIND", description = "${COMPLETION-CANDIDATES}.")
  @Nullable Kind kind;

  @Option(names = "--seed", paramLabel = "S", description = "Any 64-bit integer. Default: 1.")
  long seed = 1;

  @Option(names = "--items", paramLabel = "N", description = "Items in all. Default: 100.")
  @Nullable Integer items;

  @Option(names = "--groups", paramLabel = "N", description = "Groups. Default: 10.")
  @Nullable Integer groups;

  @Option(names = "--group-size", paramLabel = "N", description = "Items a group. Default: 10.")
  @Nullable Integer groupSize;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Knapsack rows. Default: 5; kp and mckp have 1.")
  @Nullable Integer rows;

  @Option(
      names = "--demands",
      paramLabel = "N",
      description = "Demand rows, for mdmkp and mdmmkp. Default: 1.")
  @Nullable Integer demands;

  @Option(
      names = "--tightness",
      paramLabel = "T",
      description = "Where each bound lies, from 0 (a row's least sum) to 1. Default: 0.5.")
  @Nullable BigDecimal tightness;

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      converter = Classes.class,
      description =
          "How profits and weights are related: ${COMPLETION-CANDIDATES}. The first four fit every kind. Default: weakly-correlated.")
  @Nullable Correlation correlation;

  @Option(names = "--range", paramLabel = "R", description = "Draw weights up to R. Default: 1000.")
  @Nullable Integer range;

  @Option(
      names = "--set",
      paramLabel = "SET",
      converter = Sets.class,
      description = "The sizes of the paper's Tables 6 and 7: ${COMPLETION-CANDIDATES}.")
  @Nullable PaperSet set;

  @Option(
      names = "--instance",
      paramLabel = "N",
      description = "Which of the set's 30. Default: 1.")
  @Nullable Integer instance;

  @Mixin OutputOptions output = new OutputOptions();

  /** Reads {@code --class}; picocli's own message would list the constants' Java names too. */
  static final class Classes implements CommandLine.ITypeConverter<Correlation> {
    @Override
    public Correlation convert(String text) {
      return named(text, Correlation.values(), "the classes are: ");
    }
  }

  /** Reads {@code --set} likewise. */
  static final class Sets implements CommandLine.ITypeConverter<PaperSet> {
    @Override
    public PaperSet convert(String text) {
      return named(text, PaperSet.values(), "the sets are: ");
    }
  }

  private static <T> T named(String text, T[] all, String listing) {
    List<String> names = Stream.of(all).map(String::valueOf).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is unknown; " + Spelling.hint(text, names, listing));
    }
    return all[index];
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    Recipe recipe;
    try {
      recipe = set == null ? ofOptions() : ofSet(set);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    // Compiling falls back on LP, where an instance is more useful as a model.
    if (output.emit == null
        && output.writer().name().equals("lp")
        && !String.valueOf(output.file()).matches("(?is).*\\.lp(\\.gz)?")) {
      output.emit = "kp";
    }
    Compiled generated = Compiled.of(Problem.of(recipe.generate()));
    terminal.notes(output.write(output.writer(), generated, output.file(), terminal));
    return Exit.DONE;
  }

  private Recipe ofSet(PaperSet chosen) {
    if (Stream.of(items, groups, groupSize, rows, demands, tightness, correlation, range)
        .anyMatch(Objects::nonNull)) {
      throw new UsageException(
          "--set fixes the sizes, tightness, class and range; leave those out");
    }
    if (kind != null && kind != chosen.kind()) {
      throw new UsageException("the set " + chosen + " holds " + chosen.kind() + ", not " + kind);
    }
    return chosen.recipe(seed, or(instance, 1));
  }

  private Recipe ofOptions() {
    if (kind == null) {
      throw new UsageException("name a kind, as in 'kpc generate mkp', or a --set");
    }
    if (instance != null) {
      throw new UsageException("--instance picks from a --set; use --seed for another instance");
    }
    if (Stream.of(items, groups, groupSize).anyMatch(size -> size != null && size < 1)) {
      throw new UsageException("--items, --groups and --group-size must be at least 1");
    }
    int count = or(items, 100);
    int groupCount = 0;
    if (kind.choice().isPresent() || groups != null || groupSize != null) {
      int size = or(groupSize, items != null && groups != null ? items / groups : GROUP_DEFAULT);
      groupCount = groups != null ? groups : items != null ? items / size : GROUP_DEFAULT;
      count = (int) Math.min(Integer.MAX_VALUE, (long) groupCount * size);
      if (items != null && items != count) {
        throw new UsageException(
            items
                + " items do not fill groups of one size; give --groups and --group-size instead");
      }
    }
    return new Recipe(
        kind,
        seed,
        count,
        groupCount,
        or(rows, kind.hasOneRow() ? 1 : 5),
        or(demands, kind.allowsDemands() ? 1 : 0),
        or(tightness, new BigDecimal("0.5")),
        or(correlation, Correlation.WEAKLY_CORRELATED),
        or(range, 1000));
  }

  private static <T> T or(@Nullable T given, T otherwise) {
    return given != null ? given : otherwise;
  }
}
