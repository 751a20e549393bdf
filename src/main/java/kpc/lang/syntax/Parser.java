package kpc.lang.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kpc.lang.grammar.KpLexer;
import kpc.lang.grammar.KpParser;
import kpc.model.KpcException;
import kpc.text.Errors;
import kpc.text.Limits;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Text to a {@link Tree}, through the grammar. No ANTLR type leaves this package. */
public final class Parser {
  /** After so many bad statements the text is no model, and reading on only takes time. */
  private static final int MOST_BROKEN = 200;

  /** A statement defines a name within its first few words, if at all. */
  private static final int DEFINING_WORDS = 3;

  private final Source source;
  private final Errors errors;
  private final KpParser grammar = new KpParser(null);
  private final StatementBuilder builder;

  private Parser(Source source, Errors errors, ReadLog log) {
    this.source = source;
    this.errors = errors;
    builder = new StatementBuilder(source, errors, log);
    grammar.removeErrorListeners();
    grammar.setErrorHandler(new BailErrorStrategy());
  }

  /** Parses a text. What is wrong with it goes to the errors, and what is doubtful to the log. */
  public static Tree parse(Source source, Errors errors, ReadLog log) {
    Parser parser = new Parser(source, errors, log);
    List<Statement> statements = new ArrayList<>();
    Tokens cutter = new Tokens(source);
    int broken = 0;
    for (List<Token> tokens = cutter.statement(); !tokens.isEmpty(); tokens = cutter.statement()) {
      if (broken == MOST_BROKEN) {
        return new Tree(statements, false);
      }
      if (!parser.add(tokens, statements)) {
        statements.add(parser.broken(tokens));
        broken++;
      }
    }
    return new Tree(statements, true);
  }

  private boolean add(List<Token> tokens, List<Statement> statements) {
    try {
      checkNesting(tokens);
      builder.add(body(tokens), statements);
      return true;
    } catch (ParseCancellationException e) {
      Token culprit =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : tokens.get(0);
      new SyntaxErrors(source, tokens, culprit).report(errors);
    } catch (KpcException e) {
      errors.add(e);
    }
    return false;
  }

  /** The quick way of predicting is right whenever it succeeds, and it nearly always does. */
  private KpParser.BodyContext body(List<Token> tokens) {
    try {
      return body(tokens, PredictionMode.SLL);
    } catch (ParseCancellationException perhapsWrongly) {
      return body(tokens, PredictionMode.LL);
    }
  }

  private KpParser.BodyContext body(List<Token> tokens, PredictionMode mode) {
    // To place an end of its own, ANTLR would copy and search the last token, however long.
    List<Token> ended = new ArrayList<>(tokens);
    ended.add(new CommonToken(Token.EOF));
    grammar.getInterpreter().setPredictionMode(mode);
    grammar.setTokenStream(new CommonTokenStream(new ListTokenSource(ended)));
    return grammar.statement().body();
  }

  /** Brackets are all that nests, so this keeps every later walk of the tree within the stack. */
  private void checkNesting(List<Token> tokens) {
    int depth = 0;
    for (Token token : tokens) {
      depth += token.getType() == KpLexer.OPEN ? 1 : token.getType() == KpLexer.CLOSE ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw span(token, token)
            .error(
                "the brackets are nested more than " + Limits.NESTING + " deep, which is the limit",
                "give the inner parts names with 'let'");
      }
    }
  }

  private Statement broken(List<Token> tokens) {
    Set<String> words = new HashSet<>();
    for (Token token : tokens.subList(0, Math.min(tokens.size(), DEFINING_WORDS))) {
      Span word = span(token, token);
      if (word.to() - word.from() <= Limits.NAME_BYTES) {
        words.add(
            Name.key(token.getType() == KpLexer.STRING ? Quotes.unquoted(word) : word.text()));
      }
    }
    return new Statement.Broken(words, span(tokens.get(0), tokens.get(tokens.size() - 1)));
  }

  private Span span(Token first, Token last) {
    return source.span(first.getStartIndex(), last.getStopIndex() + 1);
  }
}
