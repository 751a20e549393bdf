package kpc.text;

import kpc.model.Diagnostic;

/** The largest inputs that kpc takes; past them it refuses at once. docs/language.md lists them. */
public final class Limits {
  /** Items in one model. */
  public static final int ITEMS = 50_000_000;

  /** Digits before, and digits after, the decimal point once an exponent is written out. */
  public static final int DIGITS = 60;

  /** Bytes in one name. */
  public static final int NAME_BYTES = 10_000;

  /** Bytes in one input, after unpacking. */
  public static final int INPUT_BYTES = 2_000_000_000;

  /** Errors shown in one run; the rest are counted. */
  public static final int ERRORS = 20;

  private Limits() {}

  /** Returns the error for a name of more than {@link #NAME_BYTES}. */
  public static Diagnostic nameTooLong() {
    return Diagnostic.of("this name is too long").withHint("the limit is " + NAME_BYTES + " bytes");
  }
}
