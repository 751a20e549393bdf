package kpc.model;

/**
 * A place in an input. Lines and columns count from 1; columns count characters, not bytes.
 *
 * @param excerpt the line, or the part of a long line round the place; empty if there is none
 * @param markStart how many characters of the excerpt precede the marked ones
 * @param markLength how many characters are marked
 */
public record Location(
    String file, int line, int column, String excerpt, int markStart, int markLength) {
  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
