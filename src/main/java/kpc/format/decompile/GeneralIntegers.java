package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Problem;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.spec.Spec;
import kpc.text.Limits;
import kpc.text.Span;

/**
 * The integer variables that are not 0/1, which become items with quantities. No quantity is
 * negative, so a variable that starts at -2 becomes the item "x + 2".
 */
final class GeneralIntegers {
  private static final BigDecimal MOST = BigDecimal.valueOf(Limits.UNITS);

  private final ProgramVariables variables;
  private final List<Constraint> takes = new ArrayList<>();
  private final BitSet items = new BitSet();

  /** By variable: what its quantity has more than its value. */
  private final Map<Integer, Long> shifts = new HashMap<>();

  GeneralIntegers(ProgramVariables variables) {
    this.variables = variables;
  }

  /** Makes a variable the quantity of an item. */
  void add(int id, int item) {
    Span name = variables.names.span(id);
    BigDecimal lower = variables.lower(id);
    BigDecimal upper = variables.upper(id);
    if (lower == null || lower.abs().compareTo(MOST) > 0) {
      throw name.error(
          name.quoted()
              + " is an integer variable "
              + (lower == null ? "with no lower bound" : "whose lower bound is past 1e18"),
          "bound it within 1e18, which is the limit, or give the file to a MIP solver");
    }
    long shift = Math.max(0, -lower.longValueExact());
    if (shift > 0) {
      shifts.put(id, shift);
    }
    // A bound past the limit stands for none, and the rows must then give one within it.
    long most =
        upper == null || upper.add(BigDecimal.valueOf(shift)).compareTo(MOST) > 0
            ? Range.ANY
            : upper.longValueExact() + shift;
    Origin origin =
        most == Range.ANY
            ? Origin.of(name)
            : Origin.described(lower + " <= " + name.text() + " <= " + (most - shift));
    long[] least = {lower.longValueExact() + shift};
    takes.add(new Constraint.Take(origin, new int[] {item}, least, new long[] {most}));
    items.set(item);
  }

  long shift(int id) {
    return shifts.isEmpty() ? 0 : shifts.getOrDefault(id, 0L);
  }

  Map<Integer, Long> shifts() {
    return shifts;
  }

  /** Returns whether a row has a quantity, and so is no group even if it looks like one. */
  boolean occurIn(RowTerms terms) {
    for (int term = 0; !takes.isEmpty() && term < terms.items().length; term++) {
      if (items.get(terms.items()[term])) {
        return true;
      }
    }
    return false;
  }

  /** Returns what a problem says if its items have these quantities. */
  Spec spec(Problem problem) {
    Spec spec = Spec.of(problem);
    if (takes.isEmpty()) {
      return spec;
    }
    List<Constraint> constraints = new ArrayList<>(spec.constraints());
    constraints.addAll(takes);
    return spec.withConstraints(constraints);
  }
}
