package kpc.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Location;

/** The independent errors of one run. Past {@link Limits#ERRORS} they are only counted. */
public final class Errors {
  private final List<Diagnostic> shown = new ArrayList<>();
  private long count;
  private boolean complete = true;
  private int most = Limits.ERRORS;

  /** Returns errors that are only counted, for a trial. */
  public static Errors unshown() {
    Errors errors = new Errors();
    errors.most = 0;
    return errors;
  }

  /** Notes an error at a place. */
  public void add(Span where, String message, String hint) {
    add(() -> Diagnostic.of(message).at(where.location()).withHint(hint));
  }

  /** Notes an error, which is made only if it will be shown: locating one is slow. */
  public void add(Supplier<Diagnostic> error) {
    if (count++ < most) {
      shown.add(error.get());
    }
  }

  /** Notes the errors of a refusal. */
  public void add(KpcException refusal) {
    for (Diagnostic error : refusal.diagnostics()) {
      add(() -> error);
    }
  }

  /** Takes over the errors of a trial. */
  public void add(Errors others) {
    for (Diagnostic error : others.shown) {
      add(() -> error);
    }
    count += others.count - others.shown.size();
  }

  /** Throws the errors so far, although the rest of the input may have more. */
  public void giveUp() {
    complete = false;
    check();
  }

  /** Returns whether there has been an error. */
  public boolean any() {
    return count > 0;
  }

  /** Returns how many errors there have been. */
  public long count() {
    return count;
  }

  /** Throws all errors if there are more now than an earlier {@link #count}. */
  public void checkSince(long earlier) {
    if (count > earlier) {
      check();
    }
  }

  /** Throws the errors, in the order of their files and lines, if there are any. */
  public void check() {
    if (!any()) {
      return;
    }
    List<String> files = shown.stream().map(Errors::file).distinct().toList();
    List<Diagnostic> sorted = new ArrayList<>(shown);
    sorted.sort(
        Comparator.comparingInt((Diagnostic error) -> files.indexOf(file(error)))
            .thenComparingInt(error -> error.location().map(Location::line).orElse(0))
            .thenComparingInt(error -> error.location().map(Location::column).orElse(0)));
    if (count > shown.size()) {
      sorted.add(
          Diagnostic.of(
              (complete ? "" : "at least ")
                  + (count - shown.size())
                  + (count - shown.size() == 1 ? " more error is" : " more errors are")
                  + " not shown"));
    }
    throw new KpcException(sorted);
  }

  private static String file(Diagnostic error) {
    return error.location().map(Location::file).orElse("");
  }
}
