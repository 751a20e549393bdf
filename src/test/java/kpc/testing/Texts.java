package kpc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.format.ModelFile;
import kpc.format.WriteOptions;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.model.Items;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.pipeline.Compiled;
import kpc.pipeline.OutputFormats;
import kpc.text.Input;

/** Models from and to text, in any format. */
public final class Texts {
  private static final List<String> AWKWARD =
      List.of(
          "",
          "end",
          "table",
          "items",
          "groups",
          "count",
          "Choose",
          "by",
          "-",
          "−",
          "a b",
          "a-b",
          "a_b",
          "1",
          "1e5",
          "größe",
          "gro\u0308ße",
          "İ",
          "名前",
          "🎒",
          "say \"hi\"",
          "“curly”",
          "back\\slash\\",
          "\\u0041",
          "line\nbreak\r",
          "tab\t",
          "\u0001",
          "#",
          "a|b",
          "a,b;c",
          "x: 1 <= 2",
          " ",
          "\u00a0",
          "g1",
          "c2",
          "subject to",
          "n".repeat(300));

  private Texts() {}

  /** Reads text in the format that it shows, with any statements added. */
  public static ModelFile file(String text, String... statements) {
    return Readers.read(Input.of("m", text), null, new Additions(List.of(statements), Map.of()));
  }

  /** Reads the only problem in a text. */
  public static Problem problem(String text, String... statements) {
    return Compiled.of(file(text, statements).pick(null)).problem();
  }

  /** Writes a model with the default options. */
  public static String written(Model model, String format) {
    return written(model, format, WriteOptions.DEFAULT);
  }

  /** Writes a model. */
  public static String written(Model model, String format, WriteOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      OutputFormats.named(format, false).write(model, options, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  /** Returns a model's kind and numbers in one line, without its names. */
  public static String numbers(Model model) {
    StringJoiner line = new StringJoiner("; ");
    line.add(model.kind() + " " + model.objective().sense() + " " + model.objective().profits());
    if (model.objective().offset().signum() != 0) {
      line.add("offset " + model.objective().offset().toPlainString());
    }
    model
        .knapsacks()
        .forEach(row -> line.add(row.weights() + " <= " + row.bound().toPlainString()));
    model.demands().forEach(row -> line.add(row.weights() + " >= " + row.bound().toPlainString()));
    if (model.groups().count() > 0) {
      line.add(
          "groups "
              + IntStream.range(0, model.groups().count()).mapToObj(model.groups()::size).toList());
    }
    return line.toString();
  }

  /** Returns the kind and numbers of the model in a text. */
  public static String numbers(String text, String... statements) {
    return numbers(problem(text, statements).model());
  }

  /** Returns the errors for a text, which must have some. */
  public static KpcException refusal(String text, String... statements) {
    KpcException refusal = catchThrowableOfType(KpcException.class, () -> file(text, statements));
    assertThat(refusal).as("the refusal of:%n%s", text).isNotNull();
    return refusal;
  }

  /** Returns a model with names that are hard to spell, for everything that has one. */
  public static Model withAwkwardNames(Model model, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Supplier<String> name = () -> AWKWARD.get(random.nextInt(AWKWARD.size()));
    IntFunction<Names> names = count -> Names.of(Stream.generate(name).limit(count).toList());
    UnaryOperator<List<Row>> rows =
        each -> each.stream().map(row -> new Row(name.get(), row.weights(), row.bound())).toList();
    Objective old = model.objective();
    Objective objective = new Objective(old.sense(), name.get(), old.profits(), old.offset());
    return Model.of(
        model.kind(),
        new Items(name.get(), objective, names.apply(model.size())),
        model.groups().named(names.apply(model.groups().count())),
        rows.apply(model.knapsacks()),
        rows.apply(model.demands()));
  }
}
