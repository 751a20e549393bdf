package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.spec.Sum;
import kpc.text.Limits;
import kpc.text.Quotes;
import kpc.text.Span;

/** Turns an objective, or a side of a row, into a linear function of what is taken. */
final class Sums {
  /** The right side of a row: items and knapsacks, and a number. */
  record Bound(Sum sum, BigDecimal number) {}

  private final Glossary glossary;

  /** The terms of all scoped rows so far. */
  private long terms;

  Sums(Glossary glossary) {
    this.glossary = glossary;
  }

  /** Returns what a report calls an expression: a column's own name, or else its text. */
  String name(Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      return glossary.meaning(reference.name(), false) instanceof Meaning.Field field
          ? field.name()
          : reference.name().text();
    }
    return glossary.script().texts().name(expression.span());
  }

  /** Returns the sum of an expression over what is taken within a category. */
  Sum summed(Expression expression, Category category) {
    List<Sum.Part> parts = new ArrayList<>();
    Calculator calculator = Calculator.forEach(glossary, category.lines(), category.lines());
    Form form = calculator.form(expression);
    if (form.number() != null) {
      throw bareNumber(expression);
    }
    if (form.column() != null) {
      Column weights = category.lines().scatter(calculator.exact(form.column(), expression.span()));
      for (Category.Share share : category.shares()) {
        Lines lines = share.lines();
        boolean isWhole = lines.size() == category.lines().size();
        parts.add(
            new Sum.Part(
                share.knapsack(), isWhole ? weights : lines.scatter(lines.gather(weights))));
        count(
            share.knapsack() == Sum.ANYWHERE && category.label().isEmpty() ? 0 : lines.size(),
            expression.span());
      }
    }
    return withTerms(parts, form, category, calculator);
  }

  /** Returns the right side of a row within a category. */
  Bound bound(Expression expression, Category category, String otherwise) {
    Calculator calculator =
        Calculator.forBounds(
            glossary, category.lines(), new Calculator.OneValue(category.description(), otherwise));
    Form form = calculator.form(expression);
    return new Bound(
        withTerms(new ArrayList<>(), form, category, calculator),
        calculator.exact(form.forEach(), expression.span()).get(0));
  }

  /** An item that is named counts in each knapsack of the scope, whatever its line says. */
  private Sum withTerms(List<Sum.Part> parts, Form form, Category category, Calculator calculator) {
    if (form.terms().isEmpty()) {
      return new Sum(parts, List.of());
    }
    Map<Integer, BigDecimal> items = new TreeMap<>();
    List<Sum.Charge> charges = new ArrayList<>();
    for (Form.Term term : form.terms()) {
      BigDecimal factor = calculator.exact(term.factor(), term.span()).get(0);
      if (term.decision() instanceof Meaning.Item item) {
        items.merge(item.index(), factor, BigDecimal::add);
      } else if (term.decision() instanceof Meaning.Knapsack knapsack) {
        charges.add(new Sum.Charge(knapsack.index(), factor));
      } else {
        addEachKnapsack(category, factor, charges);
      }
    }
    count(
        charges.size() + (long) items.size() * category.shares().size(),
        form.terms().get(0).span());
    ColumnBuilder builder = new ColumnBuilder();
    items.forEach(
        (item, factor) -> builder.repeat(BigDecimal.ZERO, item - builder.size()).add(factor));
    Column weights =
        builder.repeat(BigDecimal.ZERO, glossary.inventory().size() - builder.size()).build();
    for (Category.Share share : items.isEmpty() ? List.<Category.Share>of() : category.shares()) {
      parts.add(new Sum.Part(share.knapsack(), weights));
    }
    return new Sum(parts, charges);
  }

  private void addEachKnapsack(Category category, BigDecimal amount, List<Sum.Charge> charges) {
    for (Category.Share share : category.shares()) {
      int end =
          share.knapsack() == Sum.ANYWHERE ? glossary.knapsacks().size() : share.knapsack() + 1;
      for (int knapsack = Math.max(0, share.knapsack()); knapsack < end; knapsack++) {
        charges.add(new Sum.Charge(knapsack, amount));
      }
    }
  }

  private void count(long more, Span span) {
    terms += more;
    if (terms > Limits.TERMS) {
      throw glossary
          .script()
          .refuse(
              span,
              "with this the rows would have more than 200 million terms, which is the limit",
              "use fewer knapsacks or fewer rows");
    }
  }

  private Refused bareNumber(Expression expression) {
    Span number = numberIn(expression).span();
    String text = number.text();
    if (glossary.columns().isDefined(Name.key(text))
        || (!glossary.isDefined(Name.key(text)) && !glossary.items(text).isEmpty())) {
      return glossary
          .script()
          .refuse(
              number,
              number.quoted() + " is a number here",
              "put a name that starts with a digit in quotes: " + Quotes.quoted(text));
    }
    if (isNumber(expression)) {
      return glossary
          .script()
          .refuse(
              expression.span(),
              expression.span().quoted() + " is one number, so there is nothing to add up",
              "name a column or an item, as in: weight <= 30; a row is a sum over what is taken already");
    }
    return glossary
        .script()
        .refuse(
            number,
            number.quoted() + " could count once, or once for each item that is taken",
            "for once, move it to the right side of the row, or in an objective write: offset "
                + text
                + "; for each item, write: "
                + text
                + " * count");
  }

  /** Returns the first term that is a bare number. */
  private Expression numberIn(Expression expression) {
    List<Expression.Operand> operands =
        expression instanceof Expression.Addition addition
            ? addition.terms()
            : expression instanceof Expression.Product product && !isNumber(product)
                ? product.factors()
                : List.of();
    for (Expression.Operand operand : operands) {
      Expression inner = numberIn(operand.value());
      boolean isFactor = expression instanceof Expression.Product && isNumber(operand.value());
      if (!isFactor && isNumber(inner)) {
        return inner;
      }
    }
    return expression;
  }

  /** Returns whether an expression is one number, whatever is taken. */
  boolean isNumber(Expression expression) {
    for (Name name : expression.namesOutsideTotals()) {
      if (!(glossary.numbers(name, false) instanceof Meaning.Constant)) {
        return false;
      }
    }
    return true;
  }
}
