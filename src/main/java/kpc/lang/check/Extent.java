package kpc.lang.check;

import java.util.Optional;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Shape;
import kpc.lang.syntax.Statement;
import kpc.lang.syntax.Swallowed;
import kpc.text.Errors;
import kpc.text.Plural;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** How many items a model has and where its bars stand, on which all its vectors must agree. */
final class Extent {
  private static final String HINT = "every column needs one number for each item";

  private final Script script;
  private final Errors errors;
  private int size = -1;
  private String sizedBy = "";
  private @Nullable Shape bars;
  private String barredBy = "";

  /** The list that gave the size, unless a table or a model did. */
  private @Nullable Shape sizer;

  private boolean hasSwallowed;

  Extent(Script script) {
    this.script = script;
    errors = script.errors();
  }

  /** Sets the number of items from a table, or from a model that is being extended. */
  void fix(int items, String by) {
    size = items;
    sizedBy = by;
  }

  int size() {
    return Math.max(size, 0);
  }

  boolean isKnown() {
    return size >= 0;
  }

  Optional<Shape> bars() {
    return Optional.ofNullable(bars);
  }

  /** Checks the items' names. If nothing else has a length, no error can show a swallowed rule. */
  void addNames(Statement.Label names) {
    boolean isAlone = !isKnown();
    add(names.subject(), names.labels().shape(), "name");
    Optional<Span> line = isAlone ? Swallowed.in(names.labels().shape().whole()) : Optional.empty();
    if (line.isPresent() && script.all(Statement.Optimize.class).isEmpty() && !script.hasBroken()) {
      hasSwallowed = true;
      errors.add(line.get(), "the model has no objective", Swallowed.hint(line.get()));
    } else if (line.isPresent()) {
      script.note(line.get(), Swallowed.hint(line.get()));
    }
  }

  /** Checks one more vector, or list of names, against those before. Bars may be left out. */
  void add(Name name, Shape shape, String unit) {
    String subject = "'" + name.text() + "'";
    if (shape.parts() > 1 && !barsAgree(subject, shape, unit)) {
      return;
    }
    if (size < 0) {
      fix(shape.total(), subject);
      sizer = shape;
    } else if (shape.total() != size) {
      errors.add(
          shape.span(0, shape.parts() - 1),
          subject
              + " has "
              + Plural.counted(shape.total(), unit)
              + ", but "
              + sizedBy
              + " has "
              + size,
          shape.total() == 1 && unit.equals("number")
              ? HINT + "; write a capacity as a row, as in: weight <= 30"
              : hint(unit, shape, sizer));
      return;
    }
    if (shape.parts() > 1 && bars == null) {
      bars = shape;
      barredBy = subject;
    }
  }

  private boolean barsAgree(String subject, Shape shape, String unit) {
    if (bars != null && bars.parts() != shape.parts()) {
      errors.add(
          shape.span(0, shape.parts() - 1),
          subject + " has " + shape.parts() + " groups, but " + barredBy + " has " + bars.parts(),
          "put the bars (|) at the same places in every column");
      return false;
    }
    for (int part = 0; part < shape.parts(); part++) {
      if (shape.size(part) == 0) {
        errors.add(
            shape.span(part),
            "group " + (part + 1) + " of " + subject + " is empty",
            "a bar (|) stands only between two groups");
        return false;
      }
      if (bars != null && bars.size(part) != shape.size(part)) {
        errors.add(
            shape.span(part),
            subject
                + " has "
                + Plural.counted(shape.size(part), unit)
                + " in group "
                + (part + 1)
                + ", but "
                + barredBy
                + " has "
                + bars.size(part),
            hint(unit, shape, bars));
        return false;
      }
    }
    return true;
  }

  /** Returns whether an error has told of a statement that became part of a list. */
  boolean hasSwallowed() {
    return hasSwallowed;
  }

  private String hint(String unit, Shape shape, @Nullable Shape other) {
    Optional<Span> line =
        Swallowed.in(shape.whole())
            .or(() -> other == null ? Optional.empty() : Swallowed.in(other.whole()));
    if (line.isPresent()) {
      hasSwallowed = true;
      return Swallowed.hint(line.get());
    }
    return unit.equals("name") ? "give one name for each item, in quotes if it has blanks" : HINT;
  }
}
