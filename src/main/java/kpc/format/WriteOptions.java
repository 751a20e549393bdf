package kpc.format;

import java.util.List;

/**
 * How to write a model.
 *
 * @param route the steps that made the model, for the header comment
 * @param omitZeros whether rows leave out their zeros
 * @param objsense whether MPS says OBJSENSE instead of negating a maximised objective
 * @param maxTerms the most terms that a file may have
 */
public record WriteOptions(
    List<String> route, Naming naming, boolean omitZeros, boolean objsense, long maxTerms) {
  /** The default for {@link #maxTerms}. */
  public static final long MAX_TERMS = 200_000_000;

  /** The defaults, for a model that took no route. */
  public static final WriteOptions DEFAULT = along(List.of());

  /** Whether the user's names follow the generated ones. */
  public enum Naming {
    /** In LP they do, in MPS they do not. */
    AUTO,
    INDEX,
    LABEL
  }

  /** Returns the defaults, for a model that took this route. */
  public static WriteOptions along(List<String> route) {
    return new WriteOptions(route, Naming.AUTO, false, false, MAX_TERMS);
  }
}
