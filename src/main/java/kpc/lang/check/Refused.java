package kpc.lang.check;

/** Ends the check of one statement, whose error is noted already or follows from another. */
final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refused() {
    super(null, null, false, false);
  }
}
