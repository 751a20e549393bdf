package kpc.format.catalog;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kpc.model.KpcException;
import kpc.text.Source;

/** Names the modelling languages that kpc does not read, once a file has been refused. */
final class ForeignFormats {
  private record Language(String name, List<String> endings, String line, String hint) {}

  private static final int SAMPLE_BYTES = 1 << 14;
  private static final String DATA =
      "; read a file of data alone with --layout, as in --layout 'n c p*n w*n'";

  private static final List<Language> ALL =
      List.of(
          new Language(
              "OPB, the pseudo-Boolean format",
              List.of(".opb", ".pb"),
              "\\* *#variable=|[-+]\\d+ +~?x\\d+ [-+~x\\d ]*+>?= *[-+]?\\d+ *;(?![\\s\\S]*\\b(bin|int)\\b)",
              "convert it to LP: scip -c 'read FILE write problem FILE.lp quit'"),
          new Language(
              "AMPL or GNU MathProg",
              List.of(".mod", ".ampl"),
              "(param|set)\\b[^=\\n]*:=[^;]*+;|(param|set|var) +\\w+ *(\\{.*|binary.*)?;|data *;",
              "write the model as LP: glpsol --check -m MODEL -d DATA --wlp FILE.lp" + DATA),
          new Language(
              "MiniZinc",
              List.of(".mzn", ".dzn", ".fzn"),
              "solve\\b.*(maximize|minimize|satisfy).*;|array *\\[|(int|set of int) *: *\\w+.*;|\\w+ *= *(\\[|array\\dd)[^;]*+;",
              "write the model in the .kp language" + DATA));

  private ForeignFormats() {}

  /** Returns the refusal that names a text's language, if its ending or its lines show one. */
  static Optional<KpcException> refusal(Source source) {
    for (String own : List.of(".kp", ".csv", ".tsv", ".lp", ".mps", ".json")) {
      if (Recognition.isNamed(source, own)) {
        return Optional.empty();
      }
    }
    String start = source.text(0, Math.min(source.bytes().length, SAMPLE_BYTES));
    return ALL.stream()
        .filter(
            language ->
                language.endings().stream().anyMatch(ending -> Recognition.isNamed(source, ending))
                    || Pattern.compile("(?m)^[ \\t]*+(" + language.line() + ")")
                        .matcher(start)
                        .find())
        .findFirst()
        .map(
            language ->
                new KpcException(
                    "'"
                        + source.name()
                        + "' is written in "
                        + language.name()
                        + ", which kpc does not read",
                    language.hint()));
  }
}
