package kpc.text;

import java.math.BigDecimal;
import kpc.model.Diagnostic;

/** The largest inputs that kpc takes; past them it refuses at once. docs/language.md lists them. */
public final class Limits {
  /** Items in one model. */
  public static final int ITEMS = 50_000_000;

  /** Digits before, and digits after, the decimal point once an exponent is written out. */
  public static final int DIGITS = 60;

  /** Units of one item in one knapsack. */
  public static final long UNITS = 1_000_000_000_000_000_000L;

  /** Rows that the statements of one model give. */
  public static final int ROWS = 10_000_000;

  /** Terms in those rows that are not zero, once quantities and knapsacks have multiplied them. */
  public static final int TERMS = 200_000_000;

  /** Levels of brackets, and of definitions that use other definitions. */
  public static final int NESTING = 200;

  /** Bytes in one name. */
  public static final int NAME_BYTES = 10_000;

  /** Bytes in one input, after unpacking. */
  public static final int INPUT_BYTES = 2_000_000_000;

  /** Errors shown in one run; the rest are counted. */
  public static final int ERRORS = 20;

  private Limits() {}

  /** Returns whether a number has at most {@link #DIGITS} digits on either side of the point. */
  public static boolean allows(BigDecimal value) {
    BigDecimal number = value.scale() > DIGITS ? value.stripTrailingZeros() : value;
    return number.scale() <= DIGITS && number.precision() - number.scale() <= DIGITS;
  }

  /** Refuses a table with more lines than a model may have items, before room is made for them. */
  public static void checkLines(Span table) {
    if (table.to() - table.from() < 2 * ITEMS) {
      return;
    }
    byte[] text = table.source().bytes();
    int lines = 0;
    for (int at = table.from() + 1; at < table.to(); at++) {
      lines += text[at] == '\n' && text[at - 1] != '\n' ? 1 : 0;
    }
    // Titles, comments and totals are lines too, so the exact count is left to the table.
    if (lines > ITEMS + 1000) {
      throw table.error("this table has more than 50 million items", "that is the limit");
    }
  }

  /** Returns the error for a name of more than {@link #NAME_BYTES}. */
  public static Diagnostic nameTooLong() {
    return Diagnostic.of("this name is too long").withHint("the limit is " + NAME_BYTES + " bytes");
  }
}
