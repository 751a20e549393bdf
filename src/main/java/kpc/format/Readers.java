package kpc.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kpc.format.benchmark.KhanReader;
import kpc.format.benchmark.OrlibMdmkpReader;
import kpc.format.benchmark.OrlibMkpReader;
import kpc.lang.Additions;
import kpc.lang.Input;
import kpc.lang.KpReader;
import kpc.lang.Source;
import kpc.lang.Spelling;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.model.Problem;
import org.jspecify.annotations.Nullable;

/** Every format that kpc reads, and how one is recognised from a file's content. */
public final class Readers {
  private static final String KP = "kp";

  private static final List<ModelReader> ALL =
      List.of(new OrlibMkpReader(), new OrlibMdmkpReader(), new KhanReader());

  private Readers() {}

  /** Returns the names that {@code --from} takes. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of(KP));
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
    if (from != null && !names().contains(from)) {
      throw new KpcException(
          "'" + from + "' is not a format", Spelling.hint(from, names(), "the formats are: "));
    }
    Source source = input.text();
    List<ModelReader> candidates = new ArrayList<>();
    for (ModelReader reader : ALL) {
      if (from == null ? reader.resembles(source) : reader.name().equals(from)) {
        candidates.add(reader);
      }
    }
    if (candidates.isEmpty()) {
      return new ModelFile(source.name(), KP, Instance.only(KpReader.read(source, additions)));
    }
    ModelFile file = onlyFit(source, candidates);
    List<Instance> extended = new ArrayList<>();
    for (Instance instance : file.instances()) {
      Problem problem = KpReader.extend(instance.problem(), additions);
      extended.add(
          new Instance(
              instance.id(), problem, additions.isEmpty() ? instance.optimum() : Optional.empty()));
    }
    return new ModelFile(file.name(), file.format(), extended);
  }

  /** Layouts of bare numbers look alike, so each must prove itself on the whole file. */
  private static ModelFile onlyFit(Source source, List<ModelReader> candidates) {
    List<ModelFile> fits = new ArrayList<>();
    List<KpcException> refusals = new ArrayList<>();
    for (ModelReader reader : candidates) {
      try {
        fits.add(new ModelFile(source.name(), reader.name(), reader.read(source)));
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
