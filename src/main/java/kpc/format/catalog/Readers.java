package kpc.format.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.ModelReader;
import kpc.format.ReadOptions;
import kpc.format.benchmark.Census;
import kpc.format.benchmark.DiscountedReader;
import kpc.format.benchmark.LayoutReader;
import kpc.format.benchmark.OrlibMknap2Reader;
import kpc.format.benchmark.PisingerReader;
import kpc.format.benchmark.StatedOptimum;
import kpc.format.decompile.LpReader;
import kpc.format.decompile.MpsReader;
import kpc.format.json.JsonFormat;
import kpc.format.kp.TableOpener;
import kpc.lang.Additions;
import kpc.lang.KpReader;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.spec.Spec;
import kpc.table.TableFiles;
import kpc.text.Finding;
import kpc.text.Input;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Every format that kpc reads, and how one is recognised from a file's content. */
public final class Readers {
  private static final String KP = "kp";
  private static final String TABLE = "table";

  /** The formats that show by their words what they are. */
  private static final List<ModelReader> MARKED =
      List.of(
          new LpReader(),
          new MpsReader(),
          new JsonFormat(),
          new OrlibMknap2Reader(),
          new DiscountedReader(),
          new PisingerReader());

  private Readers() {}

  /** Returns the names that {@code --from} takes. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of(KP, TABLE));
    for (ModelReader reader : all()) {
      names.add(reader.name());
    }
    return names;
  }

  private static List<ModelReader> all() {
    List<ModelReader> all = new ArrayList<>(MARKED);
    all.addAll(BareLayouts.USUAL);
    all.addAll(BareLayouts.LOOSE);
    return all;
  }

  /** Reads a file as it is, in the format that its content shows. */
  public static ModelFile read(Path file) {
    return read(Input.of(file), null, Additions.NONE);
  }

  /** Reads an input in the format {@code from}, or if that is null in the one its content shows. */
  public static ModelFile read(Input input, @Nullable String from, Additions additions) {
    return read(input, ReadOptions.of(from, additions));
  }

  /** Reads an input as the options say. */
  public static ModelFile read(Input input, ReadOptions options) {
    String from = options.from();
    String layout = options.layout();
    check(input, options);
    if (layout != null) {
      return forced(input, new LayoutReader(layout), options.additions());
    }
    if (from == null ? input.isZip() : from.equals(TABLE)) {
      return table(input, options);
    }
    if (from == null) {
      Source source = input.text();
      try {
        return recognised(input, options);
      } catch (KpcException e) {
        throw ForeignFormats.refusal(source).orElse(e);
      }
    }
    for (ModelReader reader : all()) {
      if (reader.name().equals(from)) {
        return forced(input, reader, options.additions());
      }
    }
    return language(input, options.additions());
  }

  private static void check(Input input, ReadOptions options) {
    String from = options.from();
    if (from != null && !names().contains(from)) {
      throw new KpcException(
          "'" + from + "' is not a format", Spelling.hint(from, names(), "the formats are: "));
    }
    if (options.layout() != null && (from != null || input.isZip())) {
      throw new KpcException(
          from != null
              ? "--layout and --from both say how to read the file"
              : "a workbook has no layout",
          "leave out " + (from != null ? "one of them" : "--layout"));
    }
    if (options.sheet() != null && !input.isZip()) {
      throw new KpcException(
          "'" + input.name() + "' is no xlsx workbook, and so has no sheets",
          "leave out --sheet; in a model, write: table from \"book.xlsx\" sheet \"NAME\"");
    }
  }

  private static ModelFile forced(Input input, ModelReader reader, Additions additions) {
    return extended(heldAgainstItsOptimum(readAs(input, reader, additions.isEmpty())), additions);
  }

  private static ModelFile recognised(Input input, ReadOptions options) {
    Source source = input.text();
    Additions additions = options.additions();
    for (ModelReader reader : MARKED) {
      if (reader.resembles(source)) {
        return extended(readAs(input, reader, additions.isEmpty()), additions);
      }
    }
    boolean mayBeLayout = Recognition.startsWithNumber(source);
    if (mayBeLayout && !(isMeantAsTable(source, additions) && Recognition.isTable(source))) {
      Optional<ModelFile> fit = BareLayouts.read(input);
      if (fit.isPresent()) {
        return extended(fit.get(), additions);
      }
      if (!Recognition.isNamed(source, ".csv") && !isMeantAsTable(source, additions)) {
        Census census = Census.of(source);
        if (!census.hasText()) {
          throw BareLayouts.misfit(source, census);
        }
      }
    }
    if (Recognition.isTable(source)) {
      return table(input, options);
    }
    try {
      return language(input, additions);
    } catch (KpcException e) {
      if (Recognition.isNamed(source, ".kp") || Recognition.hasStatement(source)) {
        throw e;
      }
      return neverMeantAsLanguage(input, options, e);
    }
  }

  /** Errors about statements would only puzzle someone whose file has none. */
  private static ModelFile neverMeantAsLanguage(
      Input input, ReadOptions options, KpcException asLanguage) {
    Source source = input.text();
    if (!Recognition.hasLabel(source)) {
      Census census = Census.of(source);
      if (TableFiles.hasWordsAboveNumbers(source)
          || (census.numbers() > 0 && KpReader.hasObjective(options.additions()))) {
        return table(input, options);
      }
      if (census.numbers() > census.words()) {
        throw BareLayouts.misfit(source, census);
      }
    }
    throw new KpcException(
        List.of(
            asLanguage.diagnostics().get(0),
            Diagnostic.of("'" + source.name() + "' is in no format that kpc recognises")
                .withHint(
                    "give the order of its numbers with --layout, or name its format with --from: "
                        + String.join(", ", names()))));
  }

  /** Numbers between tabs may be either; a table needs an objective, and a layout has its own. */
  private static boolean isMeantAsTable(Source source, Additions additions) {
    return Recognition.isNamed(source, ".tsv") || KpReader.hasObjective(additions);
  }

  private static ModelFile table(Input input, ReadOptions options) {
    ReadLog log = new ReadLog();
    Spec spec =
        new KpReader(options.additions(), new TableOpener(input, options.sheet()), log)
            .readTable(input.name());
    return new ModelFile(input.name(), TABLE, Instance.only(spec), log.findings(), log.files());
  }

  private static ModelFile language(Input input, Additions additions) {
    ReadLog log = new ReadLog();
    Spec spec = new KpReader(additions, TableOpener.NAMED_FILES, log).read(input.text(log));
    return new ModelFile(input.name(), KP, Instance.only(spec), log.findings(), log.files());
  }

  private static ModelFile extended(ModelFile file, Additions additions) {
    if (additions.isEmpty()) {
      return file;
    }
    List<Instance> instances = new ArrayList<>();
    Set<Finding> notes = new LinkedHashSet<>(file.findings());
    for (Instance instance : file.instances()) {
      ReadLog log = new ReadLog();
      Spec spec = new KpReader(additions, TableOpener.NAMED_FILES, log).extend(instance.spec());
      instances.add(new Instance(instance.id(), spec, Optional.empty(), instance.variables()));
      notes.addAll(log.findings());
    }
    return new ModelFile(file.name(), file.format(), instances, List.copyOf(notes), file.tables());
  }

  /** Reads a file in one format; {@code reviews} asks for the format's doubts about the result. */
  static ModelFile readAs(Input input, ModelReader reader, boolean reviews) {
    ReadLog log = new ReadLog();
    List<Instance> instances = reader.read(input.text(log), log);
    if (reviews) {
      reader.review(instances.get(0).spec(), log);
    }
    return new ModelFile(input.name(), reader.name(), instances, log.findings(), log.files());
  }

  /** Adds a note if the file's own optimum shows that it was read in the wrong layout. */
  private static ModelFile heldAgainstItsOptimum(ModelFile file) {
    Optional<String> fault = StatedOptimum.contradiction(file.instances());
    if (fault.isEmpty()) {
      return file;
    }
    List<Finding> notes = new ArrayList<>(file.findings());
    notes.add(
        Finding.note(
            fault.get()
                + "; so it is probably not in the layout that it was read in: check --from, or"
                + " give the order of its numbers with --layout"));
    return new ModelFile(file.name(), file.format(), file.instances(), notes, file.tables());
  }
}
