package kpc.solve.external.solution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;

/**
 * A value for each item, as heuristics print them: "0 1 1", "[0, 1, 1]", "011", or in lines. A
 * first line may give the objective's value, perhaps followed by a flag of 0 or 1, which is
 * ignored.
 */
final class VectorSolution implements SolutionReader {
  private static final Pattern VALUE = Pattern.compile("[^\\[\\](){},;|]+");

  @Override
  public boolean resembles(String head) {
    return head.replaceAll("#.*", "").strip().matches("(?s)[\\[({]?\\s*-?[0-9].*");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    List<Span> values = new ArrayList<>();
    List<Span> firstWords = new ArrayList<>();
    int onFirstLine = 0;
    int lineCount = 0;
    while (lines.next()) {
      int before = values.size();
      for (int index = 0;
          index < lines.size() && !lines.word(index).text().startsWith("#");
          index++) {
        split(lines.word(index), values);
        if (lineCount == 0) {
          firstWords.add(lines.word(index));
          onFirstLine = values.size();
        }
      }
      lineCount += values.size() > before ? 1 : 0;
    }
    List<Span> rest = values.subList(onFirstLine, values.size());
    if (isValueLine(firstWords, rest, lineCount) && fits(rest, assignment.columns())) {
      assignment.objective(firstWords.get(0).text());
      enter(rest, assignment, lines.source());
    } else {
      enter(values, assignment, lines.source());
    }
  }

  /** A lone 0 or 1 above many lines is no objective, but the first of a value a line. */
  private static boolean isValueLine(List<Span> words, List<Span> rest, int lineCount) {
    return lineCount > 1
        && (words.size() == 1 || (words.size() == 2 && words.get(1).text().matches("[01]")))
        && Numerals.parse(words.get(0).text()).isPresent()
        && ((lineCount == 2 && rest.size() > 1) || !words.get(0).text().matches("[01](\\.0*)?"));
  }

  /** The constant's column may be there or not. */
  private static boolean fits(List<Span> values, FileColumns columns) {
    return values.size() == columns.count()
        || (columns instanceof CompiledColumns && values.size() == columns.model().size());
  }

  private static void enter(List<Span> values, Assignment assignment, Source source) {
    FileColumns columns = assignment.columns();
    int items = columns.model().size();
    if (!fits(values, columns)) {
      throw assignment.misfit(
          "the vector has " + values.size() + " values, but the model has " + items + " items",
          source.span(0, 0));
    }
    for (int column = 0; column < values.size(); column++) {
      assignment.set(column, values.get(column).text(), values.get(column));
    }
    if (columns instanceof CompiledColumns
        && values.size() > items
        && Numerals.parse(values.get(items)).compareTo(BigDecimal.ONE) != 0) {
      throw assignment.misfit(
          "the vector has one value more than the model has items", values.get(items));
    }
  }

  private static void split(Span word, List<Span> values) {
    Source source = word.source();
    // In ISO 8859-1 a character's index is its byte's.
    Matcher value =
        VALUE.matcher(new String(source.bytes(), word.from(), word.to() - word.from(), ISO_8859_1));
    while (value.find()) {
      int step = value.group().matches("[01]+") ? 1 : value.end() - value.start();
      for (int at = value.start(); at < value.end(); at += step) {
        values.add(source.span(word.from() + at, word.from() + at + step));
      }
    }
  }
}
