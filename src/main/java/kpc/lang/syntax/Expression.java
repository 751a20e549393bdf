package kpc.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import kpc.text.Span;

/** Arithmetic on numbers and names. What a name stands for is the checker's business. */
public sealed interface Expression {
  Span span();

  /** Something that starts as a number does. Beside a column of text it may be text: 49ers. */
  record Numeral(Span span) implements Expression {}

  /** The word {@code one} as the amount of a {@code choose} or a {@code take}. */
  record One(Span span) implements Expression {}

  /** A column, a param, an item or a knapsack; in a condition also a text. */
  record Reference(Name name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** An operand that is subtracted, or divided by, if it is inverted. */
  record Operand(boolean isInverted, Expression value) {}

  /** Terms that are added or subtracted. A lone minus sign makes a sum of one term. */
  record Addition(List<Operand> terms, Span span) implements Expression {}

  /** Factors that are multiplied or divided by. */
  record Product(List<Operand> factors, Span span) implements Expression {}

  /** {@code round(value, digits)}. */
  record Round(Expression value, Expression digits, Span span) implements Expression {}

  /** {@code total(value)}: the sum over all items in the scope, chosen or not. */
  record Total(Expression value, Span span) implements Expression {}

  /** Returns the names in this expression, from left to right. */
  default List<Name> names() {
    return addNames(true, new ArrayList<>());
  }

  /** Returns those of the names that do not stand within a {@code total}. */
  default List<Name> namesOutsideTotals() {
    return addNames(false, new ArrayList<>());
  }

  private List<Name> addNames(boolean inTotals, List<Name> names) {
    if (this instanceof Reference reference) {
      names.add(reference.name());
    } else if (this instanceof Addition addition) {
      for (Operand term : addition.terms()) {
        term.value().addNames(inTotals, names);
      }
    } else if (this instanceof Product product) {
      for (Operand factor : product.factors()) {
        factor.value().addNames(inTotals, names);
      }
    } else if (this instanceof Round round) {
      round.value().addNames(inTotals, names);
      round.digits().addNames(inTotals, names);
    } else if (this instanceof Total total && inTotals) {
      total.value().addNames(true, names);
    }
    return names;
  }
}
