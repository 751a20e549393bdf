package kpc.lang;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.lang.Statement.Name;
import kpc.lang.grammar.KpParser;
import kpc.model.Choice;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Sense;
import kpc.table.InlineTable;
import kpc.table.ItemTable;
import kpc.text.Errors;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Text to {@link Statement}s, through the grammar. No ANTLR type leaves this class. */
final class Parser {
  /** After so many bad statements the text is no model, and reading on only takes time. */
  private static final int MOST_BROKEN = 200;

  private final Source source;
  private final Errors errors;
  private final ReadLog log;
  private final List<Statement> statements = new ArrayList<>();
  private int broken;

  private Parser(Source source, Errors errors, ReadLog log) {
    this.source = source;
    this.errors = errors;
    this.log = log;
  }

  /** To place an end of its own, ANTLR would copy and search the last token, however long. */
  private static List<Token> ended(List<Token> tokens) {
    List<Token> ended = new ArrayList<>(tokens);
    ended.add(new CommonToken(Token.EOF));
    return ended;
  }

  static List<Statement> parse(Source source, Errors errors, ReadLog log) {
    Parser parser = new Parser(source, errors, log);
    KpParser grammar = new KpParser(null);
    grammar.removeErrorListeners();
    grammar.setErrorHandler(new BailErrorStrategy());
    grammar.getInterpreter().setPredictionMode(PredictionMode.SLL);
    Tokens cutter = new Tokens(source);
    for (List<Token> tokens = cutter.statement(); !tokens.isEmpty(); tokens = cutter.statement()) {
      if (parser.broken == MOST_BROKEN) {
        errors.giveUp();
      }
      grammar.setTokenStream(new CommonTokenStream(new ListTokenSource(ended(tokens))));
      try {
        parser.add(grammar.statement().body());
      } catch (ParseCancellationException e) {
        Token culprit =
            e.getCause() instanceof RecognitionException cause
                ? cause.getOffendingToken()
                : tokens.get(0);
        SyntaxErrors.report(source, tokens, culprit, errors);
        parser.addBroken(tokens);
      } catch (KpcException e) {
        errors.add(e);
        parser.addBroken(tokens);
      }
    }
    return parser.statements;
  }

  private void addBroken(List<Token> tokens) {
    int from = tokens.get(0).getStartIndex();
    int to = tokens.get(tokens.size() - 1).getStopIndex() + 1;
    broken++;
    statements.add(new Statement.Broken(Name.key(source.text(from, Math.min(to, from + 500)))));
  }

  private void add(KpParser.BodyContext body) {
    if (body instanceof KpParser.ProblemContext problem) {
      problem(problem);
    } else if (body instanceof KpParser.ObjectiveContext objective) {
      Sense sense =
          objective.sense.getType() == KpParser.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
      statements.add(new Statement.Optimize(sense, name(objective.name())));
      column(objective.name(), objective.vector(), objective.limit());
    } else if (body instanceof KpParser.ColumnContext column) {
      column(column.name(), column.vector(), column.limit());
    } else if (body instanceof KpParser.RowContext row) {
      column(row.name(), null, row.limit());
    } else if (body instanceof KpParser.NamesContext names) {
      Span list = span(names.labels());
      statements.add(new Statement.Label(name(span(names.subject)), Labels.scan(list), list));
    } else if (body instanceof KpParser.NamesByContext by) {
      statements.add(new Statement.LabelBy(name(span(by.subject)), name(by.name())));
    } else if (body instanceof KpParser.OffsetContext offset) {
      statements.add(new Statement.Offset(value(offset.value()), span(offset)));
    } else if (body instanceof KpParser.ParamContext param) {
      statements.add(
          new Statement.Param(name(param.name()), number(span(param.NUMBERS().getSymbol()))));
    } else if (body instanceof KpParser.ChooseContext choose) {
      choose(choose);
    } else if (body instanceof KpParser.TableContext table) {
      ItemTable rows = new InlineTable(span(table.ROWS().getSymbol()), errors, log);
      statements.add(new Statement.Inline(rows, span(table.start)));
    } else if (body instanceof KpParser.TableFromContext from) {
      String sheet = from.sheet == null ? null : Quotes.name(span(from.sheet));
      statements.add(
          new Statement.TableFrom(Quotes.inside(span(from.file)), sheet, span(from.file)));
    }
  }

  private void problem(KpParser.ProblemContext problem) {
    Name kind = name(problem.kind);
    Optional<Kind> known = Kind.named(kind.text());
    if (known.isEmpty()) {
      throw kind.span()
          .error(
              kind.span().quoted() + " is not a kind",
              "write one of kp, mkp, mdmkp, mckp, mmkp, gubmkp, mdmmkp, then any title in quotes");
    }
    String title = problem.title == null ? "" : Quotes.name(span(problem.title));
    statements.add(new Statement.Declare(known.get(), title, kind.span()));
  }

  private void column(
      KpParser.NameContext column,
      KpParser.@Nullable VectorContext vector,
      KpParser.@Nullable LimitContext limit) {
    Name name = name(column);
    if (limit != null) {
      int relation = limit.relation.getType();
      if (relation == KpParser.STRICT) {
        Span sign = span(limit.relation);
        String meant = sign.text().contains("<") ? "<=" : ">=";
        errors.add(
            sign,
            sign.quoted() + " is not a relation here",
            "write " + meant + ": a row may reach its bound");
      }
      statements.add(
          new Statement.Limit(
              name, relation != KpParser.GE, relation != KpParser.LE, value(limit.value())));
    }
    if (vector != null) {
      statements.add(VectorScanner.scan(name, span(vector), errors));
    }
  }

  private void choose(KpParser.ChooseContext choose) {
    if (choose.NUMBERS() != null && !choose.NUMBERS().getText().equals("1")) {
      throw span(choose.NUMBERS().getSymbol())
          .error(
              "a group gives exactly one item, or at most one",
              "to limit the number of items, write a row such as: count <= 3");
    }
    List<Name> groups = new ArrayList<>();
    if (choose.labels() != null) {
      Span list = span(choose.labels());
      for (Span word = Labels.next(list, list.from());
          word != null;
          word = Labels.next(list, word.to())) {
        groups.add(name(word));
      }
      if (groups.isEmpty()) {
        throw list.error("'from' names no group", "list the groups, as in: from g1, g2");
      }
    }
    Choice choice = choose.EXACTLY() != null ? Choice.EXACTLY_ONE : Choice.AT_MOST_ONE;
    statements.add(new Statement.Choose(choice, groups, span(choose)));
  }

  private Statement.Value value(KpParser.ValueContext value) {
    return value.name() != null
        ? new Statement.Reference(name(value.name()))
        : new Statement.Literal(number(span(value)));
  }

  private BigDecimal number(Span span) {
    for (int at = span.from(); at < span.to(); at++) {
      if (source.blank(at) > 0 || source.bytes()[at] == '\n' || source.bytes()[at] == '|') {
        throw span.error(
            "one number is expected here, not several",
            "write thousands with no separator (1500), and a column with a colon (weight: 5 20 25)");
      }
    }
    return Numerals.parse(span, errors);
  }

  private Name name(KpParser.NameContext name) {
    Name result = name(span(name));
    if (result.text().isEmpty()) {
      throw result.span().error("this name is empty", "write one between the quotes");
    }
    return result;
  }

  private static Name name(Span span) {
    return new Name(Quotes.name(span), span);
  }

  private Span span(Token token) {
    return source.span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  /** A rule that matched nothing stands just after the token before it. */
  private Span span(ParserRuleContext rule) {
    int end = rule.stop.getStopIndex() + 1;
    return source.span(rule.getChildCount() == 0 ? end : rule.start.getStartIndex(), end);
  }
}
