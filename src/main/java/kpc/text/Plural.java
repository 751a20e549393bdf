package kpc.text;

/** Counts as they stand in a sentence. */
public final class Plural {
  private Plural() {}

  /** Returns a count with its noun, such as "1 item" or "3 items". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
