package kpc.lang.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.lang.grammar.KpParser;
import kpc.lang.syntax.Statement.Bound;
import kpc.lang.syntax.Statement.Tie;
import kpc.model.Kind;
import kpc.model.Sense;
import kpc.text.Errors;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Turns what the parser has matched into {@link Statement}s, with a method for each construct. */
final class StatementBuilder {
  private final Source source;
  private final Errors errors;
  private final ReadLog log;
  private final ExpressionBuilder parts;

  StatementBuilder(Source source, Errors errors, ReadLog log) {
    this.source = source;
    this.errors = errors;
    this.log = log;
    parts = new ExpressionBuilder(source);
  }

  void add(KpParser.BodyContext body, List<Statement> statements) {
    if (body instanceof KpParser.ObjectiveContext objective) {
      objective(objective, statements);
    } else if (body instanceof KpParser.ColumnContext column) {
      definition(column.definition(), statements);
    } else {
      statements.add(single(body, parts.span(body)));
    }
  }

  private Statement single(KpParser.BodyContext body, Span span) {
    if (body instanceof KpParser.RowContext row) {
      return row(row, span);
    } else if (body instanceof KpParser.ChooseContext choose) {
      return choose(choose, span);
    } else if (body instanceof KpParser.NamesContext names) {
      Span list = parts.span(names.labels());
      return new Statement.Label(Name.of(parts.span(names.subject)), Labels.scan(list), list);
    } else if (body instanceof KpParser.ProblemContext problem) {
      return problem(problem);
    } else if (body instanceof KpParser.TableContext table) {
      return new Statement.Inline(parts.span(table.ROWS().getSymbol()), parts.span(table.start));
    } else if (body instanceof KpParser.TableFromContext from) {
      String sheet = from.sheet == null ? null : Quotes.name(parts.span(from.sheet));
      Span file = parts.span(from.file);
      return new Statement.TableFrom(Quotes.inside(file), sheet, file);
    } else if (body instanceof KpParser.ParamContext param) {
      BigDecimal value = Numerals.parse(parts.span(param.NUMERAL().getSymbol()), errors);
      return new Statement.Param(
          name(param.name()), param.DASH() == null ? value : value.negate(), span);
    } else if (body instanceof KpParser.OffsetContext offset) {
      return new Statement.Offset(parts.sum(offset.sum()), span);
    } else if (body instanceof KpParser.ByColumnContext by) {
      return byColumn(by, span);
    } else if (body instanceof KpParser.LetContext let) {
      return new Statement.Let(name(let.name()), parts.sum(let.sum()), span);
    } else if (body instanceof KpParser.TakeContext take) {
      Scope.Where where = take.condition() == null ? null : parts.where(take.condition());
      return new Statement.Take(amount(take.amount()), new Scope(where, List.of()), span);
    } else if (body instanceof KpParser.RequiresContext rule) {
      return link(rule.item(), rule.OF() == null ? Tie.REQUIRES_ALL : Tie.REQUIRES_ANY, span);
    } else if (body instanceof KpParser.ExcludesContext rule) {
      return link(rule.item(), Tie.EXCLUDES, span);
    } else if (body instanceof KpParser.KnapsackNamesContext names) {
      return new Statement.Knapsacks(null, list(parts.span(names.labels())), span);
    } else if (body instanceof KpParser.KnapsackCountContext count) {
      return new Statement.Knapsacks(parts.sum(count.sum()), List.of(), span);
    } else if (body instanceof KpParser.SkipContext skip) {
      return new Statement.Skip(parts.where(skip.condition()), span);
    } else if (body instanceof KpParser.SatisfyContext) {
      return new Statement.Optimize(List.of(), span);
    }
    throw new IllegalStateException("no statement is built from " + body.getClass());
  }

  private Statement problem(KpParser.ProblemContext problem) {
    Name kind = name(problem.kind);
    Optional<Kind> known = Kind.named(kind.text());
    if (known.isEmpty()) {
      throw kind.span()
          .error(
              kind.span().quoted() + " is not a kind",
              "write one of kp, mkp, mdmkp, mckp, mmkp, gubmkp, mdmmkp, then any title in quotes");
    }
    String title = problem.title == null ? "" : Quotes.name(parts.span(problem.title));
    return new Statement.Declare(known.get(), title, kind.span());
  }

  private void objective(KpParser.ObjectiveContext objective, List<Statement> statements) {
    List<Statement.Aim> aims = new ArrayList<>();
    for (KpParser.GoalContext goal : objective.goal()) {
      Sense sense = goal.sense.getType() == KpParser.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
      if (goal.sum() != null) {
        aims.add(new Statement.Aim(sense, parts.sum(goal.sum())));
      } else {
        aims.add(
            new Statement.Aim(sense, new Expression.Reference(name(goal.definition().name()))));
        definition(goal.definition(), statements);
      }
    }
    statements.add(new Statement.Optimize(aims, parts.span(objective)));
  }

  private void definition(KpParser.DefinitionContext definition, List<Statement> statements) {
    Name name = name(definition.name());
    if (definition.limit() != null) {
      statements.add(
          new Statement.Limit(
              new Expression.Reference(name),
              List.of(bound(definition.limit())),
              parts.scope(definition.scope()),
              parts.span(definition)));
    }
    statements.add(VectorScanner.scan(name, parts.span(definition.vector()), errors, log));
  }

  private Statement row(KpParser.RowContext row, Span span) {
    Expression first = parts.sum(row.sum());
    List<KpParser.LimitContext> limits = row.limit();
    if (limits.get(0).relation.getType() == KpParser.ARROW) {
      throw Habits.arrow(first, parts.span(limits.get(0).relation), parts.sum(limits.get(0).sum()));
    }
    Bound bound = bound(limits.get(0));
    Scope scope = parts.scope(row.scope());
    if (limits.size() == 1) {
      return new Statement.Limit(first, List.of(bound), scope, span);
    }
    Bound second = bound(limits.get(1));
    if (bound.relation() != second.relation() || bound.relation() == Relation.EQUAL) {
      throw parts
          .span(limits.get(1).relation)
          .error(
              "the two relations of a range must both be <= or both be >=",
              "write a range as in: 800 <= kcal <= 1000, and anything else as two rows");
    }
    List<Bound> bounds = List.of(new Bound(bound.relation().mirrored(), first), second);
    return new Statement.Limit(bound.value(), bounds, scope, span);
  }

  /** A relation that no row can have is an error, and stands for the nearest that one can. */
  private Bound bound(KpParser.LimitContext limit) {
    Span sign = parts.span(limit.relation);
    int type = limit.relation.getType();
    if (type == KpParser.NE) {
      throw sign.error(
          "a row cannot say " + sign.quoted(),
          "a row has <=, >= or =; for one of two items but not both, write: tent + hut = 1");
    }
    if (type == KpParser.LE || type == KpParser.GE || type == KpParser.EQ) {
      return new Bound(parts.relation(limit), parts.sum(limit.sum()));
    }
    Relation meant = sign.text().contains("<") ? Relation.AT_MOST : Relation.AT_LEAST;
    errors.add(
        sign,
        sign.quoted() + " is not a relation here",
        "write " + meant + ": a row may reach its bound");
    return new Bound(meant, parts.sum(limit.sum()));
  }

  private Statement byColumn(KpParser.ByColumnContext by, Span span) {
    return switch (by.subject.getType()) {
      case KpParser.REQUIRES -> new Statement.LinkBy(Tie.REQUIRES_ALL, name(by.name()), span);
      case KpParser.EXCLUDES -> new Statement.LinkBy(Tie.EXCLUDES, name(by.name()), span);
      default -> new Statement.LabelBy(Name.of(parts.span(by.subject)), name(by.name()), span);
    };
  }

  private Statement choose(KpParser.ChooseContext choose, Span span) {
    List<Name> from = List.of();
    List<Name> asOneList = List.of();
    if (choose.FROM() != null) {
      int start = choose.FROM().getSymbol().getStopIndex() + 1;
      List<KpParser.LabelContext> labels = choose.label();
      Span list = source.span(start, parts.span(labels.get(labels.size() - 1)).to());
      from = list(list);
      asOneList = hasOnlyWords(choose.scope()) ? list(source.span(start, span.to())) : asOneList;
      if (from.isEmpty() && asOneList.isEmpty()) {
        throw list.error("'from' names no group", "list the groups, as in: from g1, g2");
      }
      if (from.isEmpty()) {
        return new Statement.Choose(
            amount(choose.amount()), asOneList, Scope.EVERYTHING, List.of(), span);
      }
    }
    return new Statement.Choose(
        amount(choose.amount()), from, parts.scope(choose.scope()), asOneList, span);
  }

  private static boolean hasOnlyWords(ParseTree tree) {
    if (tree instanceof TerminalNode leaf) {
      int type = leaf.getSymbol().getType();
      return !Tokens.isRelation(type) && type != KpParser.OPEN;
    }
    for (int child = 0; child < tree.getChildCount(); child++) {
      if (!hasOnlyWords(tree.getChild(child))) {
        return false;
      }
    }
    return true;
  }

  private Statement.Amount amount(KpParser.AmountContext amount) {
    Span span = parts.span(amount);
    if (amount instanceof KpParser.ExactlyContext exactly) {
      Expression count = count(exactly.sum());
      return new Statement.Amount(count, count, span);
    } else if (amount instanceof KpParser.AtMostContext atMost) {
      return new Statement.Amount(null, count(atMost.sum()), span);
    } else if (amount instanceof KpParser.AtLeastContext atLeast) {
      return new Statement.Amount(count(atLeast.sum()), null, span);
    } else if (amount instanceof KpParser.BetweenContext between) {
      return new Statement.Amount(count(between.least), count(between.most), span);
    }
    return new Statement.Amount(null, null, span);
  }

  private Expression count(KpParser.SumContext sum) {
    return sum.start.getType() == KpParser.ONE && sum.start.equals(sum.stop)
        ? new Expression.One(parts.span(sum))
        : parts.sum(sum);
  }

  private Statement link(List<KpParser.ItemContext> items, Tie tie, Span span) {
    List<Name> others = new ArrayList<>();
    for (KpParser.ItemContext other : items.subList(1, items.size())) {
      others.add(name(other));
    }
    return new Statement.Link(name(items.get(0)), tie, others, span);
  }

  private static List<Name> list(Span list) {
    List<Name> names = new ArrayList<>();
    for (Span word = Labels.next(list, list.from());
        word != null;
        word = Labels.next(list, word.to())) {
      names.add(Name.of(word));
    }
    return names;
  }

  private Name name(ParserRuleContext name) {
    Name result = parts.name(name);
    if (result.text().isEmpty()) {
      throw result.span().error("this name is empty", "write one between the quotes");
    }
    return result;
  }
}
