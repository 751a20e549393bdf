package kpc;

import java.util.List;
import kpc.format.WriteOptions;

/** How to write a model: what the command line's options for writing say. Immutable. */
public final class WriteSettings {
  /** Writes as the command line does without options. */
  public static final WriteSettings DEFAULT =
      new WriteSettings(WriteOptions.Naming.AUTO, false, false, WriteOptions.MAX_TERMS, false);

  private final WriteOptions.Naming naming;
  private final boolean omitZeros;
  private final boolean objsense;
  private final long maxTerms;
  private final boolean fragment;

  private WriteSettings(
      WriteOptions.Naming naming,
      boolean omitZeros,
      boolean objsense,
      long maxTerms,
      boolean fragment) {
    this.naming = naming;
    this.omitZeros = omitZeros;
    this.objsense = objsense;
    this.maxTerms = maxTerms;
    this.fragment = fragment;
  }

  /** Says whether variables carry their items' names, as in x3_tent. By default only LP's do. */
  public WriteSettings labels(boolean wanted) {
    return new WriteSettings(
        wanted ? WriteOptions.Naming.LABEL : WriteOptions.Naming.INDEX,
        omitZeros,
        objsense,
        maxTerms,
        fragment);
  }

  /** Leaves the zeros out of rows. */
  public WriteSettings omitZeros() {
    return new WriteSettings(naming, true, objsense, maxTerms, fragment);
  }

  /** Writes OBJSENSE in MPS, instead of negating a maximised objective. */
  public WriteSettings objsense() {
    return new WriteSettings(naming, omitZeros, true, maxTerms, fragment);
  }

  /** Refuses a file with more terms than this, instead of one with more than 200 million. */
  public WriteSettings maxTerms(long most) {
    return new WriteSettings(naming, omitZeros, objsense, most, fragment);
  }

  /** Writes the body alone in LaTeX and Markdown. */
  public WriteSettings fragment() {
    return new WriteSettings(naming, omitZeros, objsense, maxTerms, true);
  }

  WriteOptions options() {
    return new WriteOptions(List.of(), naming, omitZeros, objsense, maxTerms);
  }

  boolean isFragment() {
    return fragment;
  }
}
