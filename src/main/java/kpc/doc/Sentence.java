package kpc.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Words that may list items, whose variables a markup sets as it does in a table. */
public record Sentence(List<Cell> parts) {
  private static final int MOST_LISTED = 24;

  public static Sentence of(String text) {
    return new Sentence(List.of(Cell.word(text)));
  }

  /** Names the first few of some items or rows, and counts the rest. */
  public static Sentence listing(
      String before, int[] indices, IntFunction<Cell> name, String after) {
    List<Cell> parts = new ArrayList<>();
    for (int at = 0; at < Math.min(indices.length, MOST_LISTED); at++) {
      parts.add(Cell.word(at == 0 ? before : ", "));
      parts.add(name.apply(indices[at]));
    }
    int more = indices.length - MOST_LISTED;
    String end =
        indices.length == 0 ? before + "nothing" : more > 0 ? " and " + more + " more" : "";
    parts.add(Cell.word(end + after));
    return new Sentence(parts);
  }

  String render(Function<Cell, String> markup) {
    return parts.stream().map(markup).collect(Collectors.joining());
  }
}
