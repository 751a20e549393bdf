package kpc.format;

import kpc.lang.Additions;
import org.jspecify.annotations.Nullable;

/**
 * How to read a model's file. A part that is null is worked out from the content.
 *
 * @param from the format's name
 * @param layout a pattern for a file of bare numbers, such as {@code n c (w p)*n}
 * @param sheet the sheet of a workbook
 */
public record ReadOptions(
    @Nullable String from, @Nullable String layout, @Nullable String sheet, Additions additions) {
  /** Reads a file as it is. */
  public static final ReadOptions DEFAULT = of(null, Additions.NONE);

  /** Returns the options that name no layout and no sheet. */
  public static ReadOptions of(@Nullable String from, Additions additions) {
    return new ReadOptions(from, null, null, additions);
  }
}
