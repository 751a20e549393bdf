package kpc.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import kpc.lang.grammar.KpParser;
import kpc.text.Source;
import kpc.text.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parser's names, expressions, conditions and scopes into nodes of the tree. */
final class ExpressionBuilder {
  private final Source source;

  ExpressionBuilder(Source source) {
    this.source = source;
  }

  Expression sum(KpParser.SumContext sum) {
    List<KpParser.ProductContext> products = sum.product();
    if (products.size() == 1) {
      return product(products.get(0));
    }
    List<Expression.Operand> terms = new ArrayList<>();
    for (int i = 0; i < products.size(); i++) {
      boolean subtracted = i > 0 && sum.operators.get(i - 1).getType() == KpParser.DASH;
      terms.add(new Expression.Operand(subtracted, product(products.get(i))));
    }
    return new Expression.Addition(terms, span(sum));
  }

  private Expression product(KpParser.ProductContext product) {
    List<KpParser.FactorContext> parts = product.factor();
    if (parts.size() == 1) {
      return factor(parts.get(0));
    }
    List<Expression.Operand> factors = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      boolean divides = i > 0 && product.operators.get(i - 1).getType() == KpParser.SLASH;
      factors.add(new Expression.Operand(divides, factor(parts.get(i))));
    }
    return new Expression.Product(factors, span(product));
  }

  private Expression factor(KpParser.FactorContext factor) {
    Expression atom = atom(factor.atom());
    boolean negative = false;
    for (Token sign : factor.signs) {
      negative ^= sign.getType() == KpParser.DASH;
    }
    return factor.signs.isEmpty()
        ? atom
        : new Expression.Addition(List.of(new Expression.Operand(negative, atom)), span(factor));
  }

  private Expression atom(KpParser.AtomContext atom) {
    if (atom instanceof KpParser.ReferenceContext) {
      return new Expression.Reference(name(atom));
    }
    if (atom instanceof KpParser.ParenthesesContext parentheses) {
      return sum(parentheses.sum());
    }
    return atom instanceof KpParser.CallContext call
        ? call(call)
        : new Expression.Numeral(span(atom));
  }

  private Expression call(KpParser.CallContext call) {
    String function = Name.key(call.function.getText());
    List<KpParser.SumContext> arguments = call.sum();
    if (function.equals("round") && arguments.size() == 2) {
      return new Expression.Round(sum(arguments.get(0)), sum(arguments.get(1)), span(call));
    }
    if (function.equals("total") && arguments.size() == 1) {
      return new Expression.Total(sum(arguments.get(0)), span(call));
    }
    throw Habits.call(span(call.function), span(arguments.get(0)));
  }

  Scope scope(KpParser.@Nullable ScopeContext scope) {
    if (scope == null || scope.getChildCount() == 0) {
      return Scope.EVERYTHING;
    }
    List<Name> per = new ArrayList<>();
    for (KpParser.NameContext column : scope.name()) {
      per.add(name(column));
    }
    return new Scope(scope.condition() == null ? null : where(scope.condition()), per);
  }

  Scope.Where where(KpParser.ConditionContext condition) {
    return new Scope.Where(condition(condition), span(condition));
  }

  private Condition condition(KpParser.ConditionContext condition) {
    List<Condition> alternatives = new ArrayList<>();
    for (KpParser.ConjunctionContext conjunction : condition.conjunction()) {
      List<Condition> parts = new ArrayList<>();
      for (KpParser.NegationContext negation : conjunction.negation()) {
        Condition test = test(negation.test());
        parts.add(negation.NOT().size() % 2 == 0 ? test : new Condition.Not(test));
      }
      alternatives.add(parts.size() == 1 ? parts.get(0) : new Condition.All(parts));
    }
    return alternatives.size() == 1 ? alternatives.get(0) : new Condition.Any(alternatives);
  }

  private Condition test(KpParser.TestContext context) {
    if (context instanceof KpParser.BracketedContext bracketed) {
      return condition(bracketed.condition());
    }
    KpParser.ComparisonContext test = (KpParser.ComparisonContext) context;
    List<KpParser.SumContext> sides = test.sum();
    Expression left = sum(sides.get(0));
    if (test.limit() != null) {
      return new Condition.Comparison(left, relation(test.limit()), sum(test.limit().sum()));
    }
    if (test.HAS() != null) {
      return new Condition.Has(left, sum(sides.get(1)));
    }
    List<Condition> values = new ArrayList<>();
    for (KpParser.SumContext value : sides.subList(1, sides.size())) {
      values.add(new Condition.Comparison(left, Relation.EQUAL, sum(value)));
    }
    Condition any = new Condition.Any(values);
    return test.NOT() == null ? any : new Condition.Not(any);
  }

  Relation relation(KpParser.LimitContext limit) {
    return switch (limit.relation.getType()) {
      case KpParser.LE -> Relation.AT_MOST;
      case KpParser.GE -> Relation.AT_LEAST;
      case KpParser.EQ -> Relation.EQUAL;
      case KpParser.NE -> Relation.UNEQUAL;
      case KpParser.LT -> Relation.BELOW;
      case KpParser.GT -> Relation.ABOVE;
      default -> {
        Span sign = span(limit.relation);
        throw sign.error(
            sign.quoted() + " is not a relation",
            "write " + (sign.text().contains("<") ? "<=" : ">="));
      }
    };
  }

  /** Returns a name, which may be empty: in a condition, "" is the text of an empty cell. */
  Name name(ParserRuleContext name) {
    return Name.of(span(name));
  }

  Span span(Token token) {
    return source.span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  /** A rule that matched nothing stands just after the token before it. */
  Span span(ParserRuleContext rule) {
    int end = rule.stop.getStopIndex() + 1;
    return source.span(rule.getChildCount() == 0 ? end : rule.start.getStartIndex(), end);
  }
}
