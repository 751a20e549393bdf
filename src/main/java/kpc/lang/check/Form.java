package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The value of an expression, which is linear: a bare number, plus a number for each line, plus
 * multiples of items and knapsacks. A part that the expression lacks is null or empty.
 */
record Form(@Nullable Fraction number, @Nullable Fraction column, List<Term> terms) {
  /** A multiple of an item or a knapsack, and the place of its name. */
  record Term(Meaning.Decision decision, Fraction factor, Span span) {}

  static Form ofNumber(Fraction number) {
    return new Form(number, null, List.of());
  }

  static Form ofColumn(Fraction column) {
    return new Form(null, column, List.of());
  }

  static Form sum(List<Form> forms) {
    Fraction number = null;
    Fraction column = null;
    List<Term> terms = new ArrayList<>();
    for (Form form : forms) {
      number = plus(number, form.number);
      column = plus(column, form.column);
      terms.addAll(form.terms);
    }
    return new Form(number, column, terms);
  }

  private static @Nullable Fraction plus(@Nullable Fraction one, @Nullable Fraction other) {
    return one == null ? other : other == null ? one : one.plus(other);
  }

  boolean isNumber() {
    return column == null && terms.isEmpty();
  }

  /** Returns the value for each line, with the number counted for each and the terms left out. */
  Fraction forEach() {
    Fraction value = plus(column, number);
    return value == null ? Fraction.of(BigDecimal.ZERO) : value;
  }

  Form negated() {
    List<Term> negated = new ArrayList<>();
    for (Term term : terms) {
      negated.add(new Term(term.decision(), term.factor().negated(), term.span()));
    }
    return new Form(
        number == null ? null : number.negated(),
        column == null ? null : column.negated(),
        negated);
  }

  Form times(Fraction factor) {
    List<Term> scaled = new ArrayList<>();
    for (Term term : terms) {
      scaled.add(new Term(term.decision(), term.factor().times(factor), term.span()));
    }
    return new Form(
        number == null ? null : number.times(factor),
        column == null ? null : column.times(factor),
        scaled);
  }
}
