package kpc.solve.external.solution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;

/** A value for each item, as heuristics print them: "0 1 1", "[0, 1, 1]", "011", or in lines. */
final class VectorSolution implements SolutionReader {
  private static final Pattern VALUE = Pattern.compile("[^\\[\\](){},;|]+");

  @Override
  public boolean resembles(String head) {
    return head.replaceAll("#.*", "").strip().matches("(?s)[\\[({]?\\s*-?[0-9].*");
  }

  @Override
  public void read(Lines lines, Assignment assignment) {
    Source source = lines.source();
    List<Span> values = new ArrayList<>();
    while (lines.next()) {
      for (int index = 0;
          index < lines.size() && !lines.word(index).text().startsWith("#");
          index++) {
        split(lines.word(index), values);
      }
    }
    // The constant's column may be there or not.
    if (values.size() != assignment.items() && values.size() != assignment.columns()) {
      throw source
          .span(0, 0)
          .error(
              "the vector has "
                  + values.size()
                  + " values, but the model has "
                  + assignment.items()
                  + " items",
              SolutionFiles.SAME_ROUTE);
    }
    for (int item = 0; item < values.size(); item++) {
      assignment.set(item, values.get(item).text(), values.get(item));
    }
    if (values.size() > assignment.items()
        && Numerals.parse(values.get(assignment.items())).signum() == 0) {
      throw values
          .get(assignment.items())
          .error(
              "the vector has one value more than the model has items", SolutionFiles.SAME_ROUTE);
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
