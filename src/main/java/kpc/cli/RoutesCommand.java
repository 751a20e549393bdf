package kpc.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import kpc.doc.Document;
import kpc.doc.Markup;
import kpc.model.Kind;
import kpc.teach.Family;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kpc routes}. */
@Command(
    name = "routes",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Shows the kinds and the rules between them, or the route between two kinds.",
    footerHeading = "%nExamples:%n",
    footer = {"  kpc routes mckp mkp", "  kpc routes -o family.svg"})
final class RoutesCommand implements Action {
  enum Format {
    TEXT("txt"),
    DOT("dot"),
    MERMAID("mmd"),
    SVG("svg");

    private final String extension;

    Format(String extension) {
      this.extension = extension;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(index = "0", arity = "0..1", paramLabel = "FROM", description = "The route's start.")
  @Nullable Kind from;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TO",
      description = "Its end: ${COMPLETION-CANDIDATES}.")
  @Nullable Kind to;

  @Option(
      names = "--aggregate",
      description =
          "Include the rule that folds rows into one, by which every kind reaches kp and mckp.")
  boolean aggregate;

  @Option(
      names = "--emit",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: by OUT's ending, else text.")
  @Nullable Format emit;

  @Mixin PageOptions page = new PageOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (from != null && to == null) {
      throw new UsageException("name two kinds or none, as in: kpc routes " + from + " mdmmkp");
    }
    Family family =
        from == null || to == null ? Family.whole(aggregate) : Family.between(from, to, aggregate);
    switch (page.format(emit, List.of(Format.values()), format -> format.extension)) {
      case TEXT -> {
        Document text =
            from == null || to == null ? family.describe() : Family.describe(from, to, aggregate);
        page.write(text, Markup.TEXT, false, terminal);
      }
      case DOT -> page.write(family.dot(), terminal);
      case MERMAID -> page.write(family.mermaid(), terminal);
      case SVG -> page.write(family.svg(), terminal);
    }
    return Exit.DONE;
  }
}
