package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Span;

/** Works out an expression exactly, a column at a time, for some of the model's lines. */
final class Calculator {
  /** On the way to a result, numbers may be longer than the limit, but not without end. */
  private static final int MOST_DIGITS = 10 * Limits.DIGITS;

  /** What a column means in the expression. */
  sealed interface Reading {}

  /** A column gives each line its own number. */
  record EachLine() implements Reading {}

  /**
   * A column must hold one value in the scope, and stands for that.
   *
   * @param category what to call the scope in an error, or the empty string
   * @param otherwise a hint for a column with several values, in which {} stands for the column
   */
  record OneValue(String category, String otherwise) implements Reading {}

  private final Glossary glossary;
  private final Script script;
  private final Reading reading;
  private final Lines lines;

  /** The lines that {@code total} adds up. */
  private final Lines scope;

  private Calculator(Glossary glossary, Reading reading, Lines lines, Lines scope) {
    this.glossary = glossary;
    this.script = glossary.script();
    this.reading = reading;
    this.lines = lines;
    this.scope = scope;
  }

  /** Returns a calculator of a number for each of some lines, which lie within a scope. */
  static Calculator forEach(Glossary glossary, Lines lines, Lines scope) {
    return new Calculator(glossary, new EachLine(), lines, scope);
  }

  /** Returns a calculator of bounds for a scope. */
  static Calculator forBounds(Glossary glossary, Lines scope, OneValue reading) {
    return new Calculator(glossary, reading, scope, scope);
  }

  /** Works out one number for the whole model, such as an offset. */
  static BigDecimal constant(Glossary glossary, Expression expression) {
    glossary.require(expression, Glossary.Place.BOUND);
    OneValue reading = new OneValue("", "write a number, a param, or total({})");
    return forBounds(glossary, glossary.everything(), reading).number(expression);
  }

  /** Returns the one number that a bound without items comes to. */
  BigDecimal number(Expression expression) {
    return exact(numbers(expression), expression.span()).get(0);
  }

  /** Returns a number for each line, of an expression without items. */
  Column column(Expression expression) {
    Column column = exact(numbers(expression), expression.span());
    int size = lines.size();
    return column.size() == size
        ? column
        : new ColumnBuilder(size).repeat(column.get(0), size).build();
  }

  /** Returns one number, or one for each line, of an expression without items. */
  Fraction numbers(Expression expression) {
    return withoutTerms(form(expression)).forEach();
  }

  Form withoutTerms(Form form) {
    if (!form.terms().isEmpty()) {
      Span name = form.terms().get(0).span();
      throw script.refuse(
          name,
          name.quoted() + " depends on what is taken, so it is no number that can be used here",
          "an item or a knapsack may be added, and multiplied by a number, in a row or an objective; to pick its line, write: where item = "
              + name.text());
    }
    return form;
  }

  Form form(Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      return reference(reference.name());
    } else if (expression instanceof Expression.Numeral numeral) {
      return Form.ofNumber(Fraction.of(numeral(numeral.span())));
    } else if (expression instanceof Expression.Addition addition) {
      return addition(addition);
    } else if (expression instanceof Expression.Product product) {
      return product(product);
    } else if (expression instanceof Expression.Round round) {
      return round(round);
    } else if (expression instanceof Expression.Total total) {
      glossary.requireTotals(total.span());
      return Form.ofNumber(
          Fraction.of(forEach(glossary, scope, scope).column(total.value()).sum()));
    }
    return Form.ofNumber(Fraction.ONE);
  }

  private BigDecimal numeral(Span span) {
    Optional<BigDecimal> number = Numerals.parse(span.text());
    if (number.isEmpty()) {
      throw script.refuse(() -> new NameHints(glossary).ofNumeral(span));
    }
    return number.get();
  }

  private Form reference(Name name) {
    Meaning meaning = glossary.meaning(name, reading instanceof OneValue);
    if (meaning instanceof Meaning.Constant constant) {
      return Form.ofNumber(Fraction.of(constant.value()));
    }
    if (meaning instanceof Meaning.Decision decision) {
      return new Form(null, null, List.of(new Form.Term(decision, Fraction.ONE, name.span())));
    }
    Meaning.Field field = (Meaning.Field) meaning;
    return reading instanceof OneValue one
        ? Form.ofNumber(Fraction.of(onlyValue(field, name, one)))
        : Form.ofColumn(Fraction.of(glossary.columns().numbers(field, lines)));
  }

  private BigDecimal onlyValue(Meaning.Field field, Name name, OneValue one) {
    String hint = one.otherwise().replace("{}", name.span().text());
    if (glossary.columns().isCount(field)) {
      throw script.refuse(
          name.span(),
          "'count' depends on what is taken, so it is no bound",
          "move it to the left side, as in: protein - 2 * count >= 0; total(count) is the number of all items");
    }
    Lines filled = lines;
    for (Meaning.Gaps gaps : field.gaps()) {
      filled = filled.without(gaps.empty());
    }
    Column values = glossary.columns().numbers(field, filled);
    String column = "the column '" + field.name() + "'";
    String where = one.category().isEmpty() ? "" : " for " + one.category();
    if (values.size() == 0) {
      throw script.refuse(
          name.span(),
          column + " has no value" + where,
          "write the bound into one of its cells there");
    }
    for (int i = 1; i < values.size(); i++) {
      if (values.compare(0, i) != 0) {
        throw script.refuse(
            name.span(),
            "a bound is one number, but "
                + column
                + " has both "
                + values.get(0).toPlainString()
                + " and "
                + values.get(i).toPlainString()
                + where,
            hint);
      }
    }
    return values.get(0);
  }

  private Form addition(Expression.Addition addition) {
    List<Form> terms = new ArrayList<>();
    Form numbers = new Form(null, null, List.of());
    for (Expression.Operand term : addition.terms()) {
      Form form = term.isInverted() ? form(term.value()).negated() : form(term.value());
      // Columns are added as they come, so that no more than two are held at once.
      terms.add(new Form(null, null, form.terms()));
      Form more = new Form(form.number(), form.column(), List.of());
      numbers = bounded(Form.sum(List.of(numbers, more)), addition.span());
    }
    terms.add(numbers);
    return Form.sum(terms);
  }

  private Form product(Expression.Product product) {
    Form result = form(product.factors().get(0).value());
    for (Expression.Operand factor : product.factors().subList(1, product.factors().size())) {
      Form next = form(factor.value());
      next = factor.isInverted() ? inverse(next, factor.value().span(), product.span()) : next;
      result = bounded(times(result, next), product.span());
    }
    return result;
  }

  private Form times(Form one, Form other) {
    if (one.isNumber() || other.isNumber()) {
      return other.isNumber() ? one.times(other.forEach()) : other.times(one.forEach());
    }
    if (!one.terms().isEmpty() || !other.terms().isEmpty()) {
      Span name = (one.terms().isEmpty() ? other : one).terms().get(0).span();
      throw script.refuse(
          name,
          name.quoted() + " may be multiplied by numbers only",
          "for its own cell of a column, write a row such as: weight <= 5 where item = "
              + name.text()
              + "; to tie two items, use 'requires' or 'excludes'");
    }
    return Form.ofColumn(one.forEach().times(other.forEach()));
  }

  private Form inverse(Form divisor, Span span, Span division) {
    Fraction numbers = withoutTerms(divisor).forEach();
    for (int i = 0; i < numbers.size(); i++) {
      if (numbers.signum(i) == 0) {
        throw divisor.isNumber()
            ? script.refuse(span, "this divides by zero", "divide by another number")
            : script.refuse(
                span,
                "this divides by zero for '" + glossary.label(lines.get(i)) + "'",
                "correct that line, or drop such lines with: skip where " + span.text() + " = 0");
      }
    }
    Fraction inverse = numbers.inverted(division);
    return divisor.isNumber() ? Form.ofNumber(inverse) : Form.ofColumn(inverse);
  }

  private Form round(Expression.Round round) {
    Form places = withoutTerms(form(round.digits()));
    BigDecimal digits = places.isNumber() ? places.forEach().exactly(0) : null;
    if (digits == null
        || digits.stripTrailingZeros().scale() > 0
        || digits.abs().compareTo(BigDecimal.valueOf(Limits.DIGITS)) > 0) {
      throw script.refuse(
          round.digits().span(),
          "the number of digits must be one whole number, of at most " + Limits.DIGITS,
          "round(x, 2) keeps two decimal places, and round(x, 0) none");
    }
    Form value = withoutTerms(form(round.value()));
    Fraction rounded = value.forEach().rounded(digits.intValueExact());
    return value.isNumber() ? Form.ofNumber(rounded) : Form.ofColumn(rounded);
  }

  private Form bounded(Form form, Span span) {
    boolean tooLong =
        (form.number() != null && form.number().exceeds(MOST_DIGITS))
            || (form.column() != null && form.column().exceeds(MOST_DIGITS));
    for (Form.Term term : form.terms()) {
      tooLong |= term.factor().exceeds(MOST_DIGITS);
    }
    if (tooLong) {
      throw tooLong(span);
    }
    return form;
  }

  /** Carries out the divisions that have waited, and holds the result to the limit on digits. */
  Column exact(Fraction fraction, Span span) {
    Fraction.Divisor divisor = fraction.divisor();
    Column result = fraction.top();
    if (divisor != null) {
      ColumnBuilder quotients = new ColumnBuilder(fraction.size());
      for (int i = 0; i < fraction.size(); i++) {
        BigDecimal quotient = fraction.exactly(i);
        if (quotient == null) {
          throw endless(fraction, i, divisor.span());
        }
        quotients.add(quotient);
      }
      result = quotients.build();
    }
    if (Fraction.of(result).exceeds(Limits.DIGITS)) {
      throw tooLong(span);
    }
    return result;
  }

  private Refused endless(Fraction fraction, int index, Span division) {
    return script.refuse(
        division,
        "this division does not end"
            + (fraction.size() > 1 ? " for '" + glossary.label(lines.get(index)) + "'" : "")
            + ": "
            + Arithmetic.at(fraction.top(), index).toPlainString()
            + " / "
            + fraction.bottom(index).toPlainString(),
        "kpc never rounds unasked; write round("
            + division.text()
            + ", 2), or in a row multiply both sides");
  }

  private Refused tooLong(Span span) {
    return script.refuse(
        span,
        "this makes a number of more than " + Limits.DIGITS + " digits, which is the limit",
        "change the unit, or use round(x, digits)");
  }
}
