package kpc.text;

import java.util.List;
import java.util.Set;

/** The words of the .kp language. Tests hold the grammar and the two highlighters to this list. */
public final class Keywords {
  /** Every keyword, in the grammar's order. Two of them may also be spelled with -ise. */
  public static final List<String> ALL =
      words(
          "problem maximize minimize then satisfy items groups by offset param let choose exactly"
              + " at most least one any from take up to number knapsacks requires excludes of skip"
              + " where per and or not in has table end sheet");

  /** Those that open a statement. */
  public static final List<String> OPENING =
      words(
          "problem maximize minimize satisfy offset param let choose take knapsacks skip table items groups");

  /**
   * Those that kpc puts in quotes when it writes them as names. No others can end a list of names,
   * and quoting more would change the bytes that a stored model compiles to.
   */
  static final Set<String> QUOTED =
      Set.copyOf(
          words(
              "problem maximize maximise minimize minimise items groups by offset param choose"
                  + " exactly at most one from table end sheet"));

  private Keywords() {}

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
