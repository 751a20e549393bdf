package kpc.format.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.ModelFile;
import kpc.format.ModelReader;
import kpc.format.benchmark.CapacityFirstReader;
import kpc.format.benchmark.Census;
import kpc.format.benchmark.GroupSizeReader;
import kpc.format.benchmark.JookenReader;
import kpc.format.benchmark.KhanReader;
import kpc.format.benchmark.KplibReader;
import kpc.format.benchmark.OrlibMdmkpReader;
import kpc.format.benchmark.OrlibMknap2Reader;
import kpc.format.benchmark.OrlibMkpReader;
import kpc.format.benchmark.PlainReader;
import kpc.format.benchmark.SingleMkpReader;
import kpc.format.benchmark.StatedOptimum;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.text.Input;
import kpc.text.Plural;
import kpc.text.Source;

/** The layouts that are nothing but numbers. They look alike, so each must fit the whole file. */
final class BareLayouts {
  static final List<ModelReader> USUAL =
      List.of(
          new OrlibMkpReader(),
          new OrlibMdmkpReader(),
          new KhanReader(),
          new GroupSizeReader(),
          new PlainReader(),
          new JookenReader(),
          new KplibReader());

  /** These fit more files by chance, so they come last, and a stated optimum must be plausible. */
  static final List<ModelReader> LOOSE = List.of(new SingleMkpReader(), new CapacityFirstReader());

  private BareLayouts() {}

  /** Reads a file in the one layout that fits it, if there is one. */
  static Optional<ModelFile> read(Input input) {
    List<ModelFile> fits = fits(input, USUAL);
    if (fits.size() > 1) {
      List<String> formats = fits.stream().map(ModelFile::format).toList();
      throw new KpcException(
          "'" + input.name() + "' fits several layouts: " + String.join(", ", formats),
          "say which it is, as in --from " + formats.get(0));
    }
    if (fits.isEmpty()) {
      fits = fits(input, LOOSE);
      attempt(input, new OrlibMknap2Reader())
          .filter(file -> file.instances().get(0).optimum().isPresent())
          .ifPresent(fits::add);
      fits.removeIf(file -> StatedOptimum.contradiction(file.instances()).isPresent());
    }
    return fits.isEmpty() ? Optional.empty() : Optional.of(fits.get(0));
  }

  private static List<ModelFile> fits(Input input, List<ModelReader> readers) {
    List<ModelFile> fits = new ArrayList<>();
    for (ModelReader reader : readers) {
      if (reader.resembles(input.text())) {
        attempt(input, reader).ifPresent(fits::add);
      }
    }
    return fits;
  }

  private static Optional<ModelFile> attempt(Input input, ModelReader reader) {
    try {
      return Optional.of(Readers.readAs(input, reader, false));
    } catch (KpcException misfit) {
      return Optional.empty();
    }
  }

  /** Returns the refusal of a file of numbers that fits no layout. */
  static KpcException misfit(Source source, Census census) {
    Diagnostic error =
        Diagnostic.of(
                "'"
                    + source.name()
                    + "' holds "
                    + Plural.counted(census.numbers(), "number")
                    + (census.hasText()
                        ? " and " + Plural.counted(census.words(), "other word")
                        : "")
                    + ", in no layout that kpc knows")
            .withHint(
                "give their order, as in --layout 'n c (p w)*n'; a table needs an objective, as in"
                    + " -e 'maximize A'; --from FORMAT shows where the file departs from a format");
    return new KpcException(
        census.firstWord().map(word -> error.at(word.location())).orElse(error));
  }
}
