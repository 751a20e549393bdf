package kpc.format.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.ModelReader;
import kpc.format.ReadOptions;
import kpc.format.benchmark.DiscountedReader;
import kpc.format.benchmark.GroupSizeReader;
import kpc.format.benchmark.JookenReader;
import kpc.format.benchmark.KhanReader;
import kpc.format.benchmark.KplibReader;
import kpc.format.benchmark.OrlibMdmkpReader;
import kpc.format.benchmark.OrlibMknap2Reader;
import kpc.format.benchmark.OrlibMkpReader;
import kpc.format.benchmark.PisingerReader;
import kpc.format.benchmark.PlainReader;
import kpc.format.decompile.LpReader;
import kpc.format.decompile.MpsReader;
import kpc.format.json.JsonFormat;
import kpc.lang.Additions;
import kpc.lang.KpReader;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.model.Problem;
import kpc.text.Input;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Every format that kpc reads, and how one is recognised from a file's content. */
public final class Readers {
  private static final String KP = "kp";
  private static final String TABLE = "table";

  private static final List<ModelReader> ALL =
      List.of(
          new LpReader(),
          new MpsReader(),
          new JsonFormat(),
          new OrlibMkpReader(),
          new OrlibMknap2Reader(),
          new OrlibMdmkpReader(),
          new KhanReader(),
          new GroupSizeReader(),
          new DiscountedReader(),
          new PisingerReader(),
          new PlainReader(),
          new JookenReader(),
          new KplibReader());

  private Readers() {}

  /** Returns the names that {@code --from} takes. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of(KP, TABLE));
    for (ModelReader reader : ALL) {
      names.add(reader.name());
    }
    return names;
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
    Additions additions = options.additions();
    if (from != null && !names().contains(from)) {
      throw new KpcException(
          "'" + from + "' is not a format", Spelling.hint(from, names(), "the formats are: "));
    }
    if (from == null ? input.isZip() : from.equals(TABLE)) {
      return table(input, options);
    }
    Source source = input.text();
    List<ModelReader> candidates = new ArrayList<>();
    for (ModelReader reader : ALL) {
      if (from == null ? reader.resembles(source) : reader.name().equals(from)) {
        candidates.add(reader);
      }
    }
    if (from == null
        && (candidates.isEmpty() || isMeantAsTable(source, additions))
        && Recognition.isTable(source)) {
      return table(input, options);
    }
    return candidates.isEmpty()
        ? language(input, from != null, additions)
        : extended(onlyFit(input, candidates), additions);
  }

  /** Numbers between tabs may be either; a table needs an objective, and a layout has its own. */
  private static boolean isMeantAsTable(Source source, Additions additions) {
    return "+-.0123456789".indexOf(source.bytes()[source.skipSpace(0)]) >= 0
        && (Recognition.isNamed(source, ".tsv") || KpReader.hasObjective(additions));
  }

  private static ModelFile table(Input input, ReadOptions options) {
    ReadLog log = new ReadLog();
    Problem problem = KpReader.readTable(input, options.sheet(), options.additions(), log);
    return new ModelFile(input.name(), TABLE, Instance.only(problem), log.notes(), log.files());
  }

  private static ModelFile language(Input input, boolean certain, Additions additions) {
    ReadLog log = new ReadLog();
    Source source = input.text(log);
    try {
      Problem problem = KpReader.read(source, additions, log);
      return new ModelFile(source.name(), KP, Instance.only(problem), log.notes(), log.files());
    } catch (KpcException e) {
      if (certain || Recognition.isNamed(source, ".kp") || Recognition.hasStatement(source)) {
        throw e;
      }
      // Errors about statements would only puzzle someone whose file was never meant as .kp.
      throw new KpcException(
          List.of(
              e.diagnostics().get(0),
              Diagnostic.of("'" + source.name() + "' is in no format that kpc recognises")
                  .withHint("name its format with --from: " + String.join(", ", names()))));
    }
  }

  private static ModelFile extended(ModelFile file, Additions additions) {
    if (additions.isEmpty()) {
      return file;
    }
    List<Instance> instances = new ArrayList<>();
    for (Instance instance : file.instances()) {
      Problem problem = KpReader.extend(instance.problem(), additions);
      instances.add(new Instance(instance.id(), problem, Optional.empty()));
    }
    return new ModelFile(file.name(), file.format(), instances, file.notes(), file.tables());
  }

  /** Layouts of bare numbers look alike, so each must prove itself on the whole file. */
  private static ModelFile onlyFit(Input input, List<ModelReader> candidates) {
    Source source = input.text();
    List<ModelFile> fits = new ArrayList<>();
    List<KpcException> refusals = new ArrayList<>();
    for (ModelReader reader : candidates) {
      try {
        ReadLog log = new ReadLog();
        List<Instance> instances = reader.read(input.text(log), log);
        fits.add(new ModelFile(source.name(), reader.name(), instances, log.notes(), log.files()));
      } catch (KpcException e) {
        refusals.add(e);
      }
    }
    if (fits.isEmpty()) {
      throw Collections.max(refusals, Comparator.comparingInt(Readers::lineReached));
    }
    if (fits.size() > 1) {
      List<String> formats = fits.stream().map(ModelFile::format).toList();
      throw new KpcException(
          "'" + source.name() + "' fits several layouts: " + String.join(", ", formats),
          "say which it is, as in --from " + formats.get(0));
    }
    return fits.get(0);
  }

  private static int lineReached(KpcException refusal) {
    return refusal.diagnostics().get(0).location().map(Location::line).orElse(0);
  }
}
