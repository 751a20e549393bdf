package kpc.format.decompile;

import java.util.List;
import java.util.Locale;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.spec.Spec;
import kpc.text.ReadLog;
import kpc.text.Source;

/** CPLEX LP, as the common solvers and modelling tools write it. */
public final class LpReader implements ModelReader {
  static final List<String> MAXIMIZE = List.of("maximize", "maximise", "maximum", "max");
  static final List<String> MINIMIZE = List.of("minimize", "minimise", "minimum", "min");

  @Override
  public String name() {
    return "lp";
  }

  /** A .kp file may also open with "maximize profit:", but only numbers follow that. */
  @Override
  public boolean resembles(Source source) {
    int at = source.skipSpace(0);
    if (source.has(at, "\\") || source.has(at, "/* objective") || isLpSolve(source, at)) {
      return true;
    }
    int end = source.wordEnd(at);
    String word = end - at > 8 ? "" : source.text(at, end).toLowerCase(Locale.ROOT);
    if (!MAXIMIZE.contains(word) && !MINIMIZE.contains(word)) {
      return false;
    }
    boolean isKp = source.name().endsWith(".kp");
    return source.endsLine(end)
        ? !isKp || hasConstraints(source)
        : !isVector(source, end, isKp) && hasConstraints(source);
  }

  static boolean isLpSolve(Source source, int at) {
    int next = source.skipBlanks(source.wordEnd(at));
    return (source.has(at, "max:") || source.has(at, "min:"))
        && !source.name().endsWith(".kp")
        && source.text(next, source.lineEnd(next)).contains(";");
  }

  /**
   * An objective of bare numbers is .kp, whatever follows; a large file is not searched further.
   */
  private static boolean isVector(Source source, int from, boolean isKp) {
    byte[] text = source.bytes();
    int at = source.wordEnd(source.skipBlanks(from));
    int end = Math.min(text.length, at + 100);
    boolean afterDigit = false;
    for (; at < end && text[at] < 'A' && !(isKp && text[at] == '\n' && afterDigit); at++) {
      afterDigit = text[at] == ' ' ? afterDigit : text[at] >= '0' && text[at] <= '9';
    }
    return at == end || text[at] == '\n';
  }

  private static boolean hasConstraints(Source source) {
    int length = source.bytes().length;
    for (int at = 0; at < length; at = source.skipSpace(source.lineEnd(at))) {
      if (source.hasWord(at, "subject to")
          || source.hasWord(at, "such that")
          || source.hasWord(at, "s.t.")
          || source.has(at, "subject to:")
          || isShortHeading(source, at)) {
        return true;
      }
    }
    return false;
  }

  /** In a .kp text "st" may name an item or a column, but no sum of named terms follows it. */
  private static boolean isShortHeading(Source source, int at) {
    int end = source.wordEnd(at);
    if (end - at > 5
        || !List.of("st", "st.", "st:", "st.:", "s.t.:")
            .contains(source.text(at, end).toLowerCase(Locale.ROOT))) {
      return false;
    }
    if (source.endsLine(end) && !source.has(end - 1, ":")) {
      return true;
    }
    int next = source.skipSpace(end);
    String row = source.text(next, Math.min(source.lineEnd(next), next + 1000));
    return !source.name().endsWith(".kp") && row.matches("[^<>=\\p{L}]*+\\p{L}[^<>=+]*+[<>=+].*");
  }

  @Override
  public void review(Spec spec, ReadLog log) {
    LostSense.note(spec, log);
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    return Decompiler.instances(LpParser.parse(source), log);
  }
}
