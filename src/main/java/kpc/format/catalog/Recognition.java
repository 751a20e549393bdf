package kpc.format.catalog;

import java.util.List;
import java.util.Locale;
import kpc.table.TableFiles;
import kpc.text.Source;

/** Tells a .kp text from a table, once no other format has claimed it. */
final class Recognition {
  private static final List<String> OPENINGS =
      List.of("maximize", "maximise", "minimize", "minimise", "choose", "param");

  private Recognition() {}

  /** Returns whether a file's name has an ending, before any .gz. */
  static boolean isNamed(Source source, String ending) {
    String name = source.name().toLowerCase(Locale.ROOT);
    return name.endsWith(ending) || name.endsWith(ending + ".gz");
  }

  static boolean startsWithNumber(Source source) {
    int at = source.skipSpace(0);
    return at < source.bytes().length && "+-.0123456789".indexOf(source.bytes()[at]) >= 0;
  }

  /** Returns whether the first word, comments aside, ends in a colon, as a vector's name does. */
  static boolean hasLabel(Source source) {
    int at = source.skipSpace(0);
    while (source.has(at, "#")) {
      at = source.skipSpace(source.lineEnd(at));
    }
    return source.text(at, source.wordEnd(at)).contains(":");
  }

  static boolean isTable(Source source) {
    if (isNamed(source, ".kp")) {
      return false;
    }
    if (isNamed(source, ".csv") || isNamed(source, ".tsv") || isNamed(source, ".md")) {
      return TableFiles.isDelimited(source) || !hasStatement(source);
    }
    return !hasStatement(source) && TableFiles.isDelimited(source);
  }

  /** Returns whether some line opens as only a statement does. */
  static boolean hasStatement(Source source) {
    byte[] text = source.bytes();
    for (int at = source.skipSpace(0);
        at < text.length;
        at = source.skipSpace(source.lineEnd(at))) {
      if (opensStatement(source, at) || isVector(source, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean opensStatement(Source source, int at) {
    int next = source.skipBlanks(source.wordEnd(at));
    for (String word : OPENINGS) {
      if (source.hasWord(at, word)) {
        // A tab or a delimiter after the word makes it a cell.
        return !source.has(at + word.length(), "\t")
            && !source.has(next, ",")
            && !source.has(next, ";");
      }
    }
    if (source.has(at, "satisfy")) {
      int end = at + "satisfy".length();
      return source.endsLine(end) || source.has(end, "; ");
    }
    return source.hasWord(at, "table") && (source.endsLine(next) || source.hasWord(next, "from"));
  }

  /** A colon, then a relation with a number after it, as in "weight: 1, 2, 3 <= 4". */
  private static boolean isVector(Source source, int from) {
    byte[] text = source.bytes();
    int at = from;
    while (at < text.length && text[at] != ':' && text[at] != '\n' && text[at] != ',') {
      at++;
    }
    if (!source.has(at, ":")) {
      return false;
    }
    do {
      at++;
    } while (at < text.length && "0123456789 \t\n,.|-{}".indexOf(text[at]) >= 0);
    return source.has(at, "<=") || source.has(at, ">=");
  }
}
