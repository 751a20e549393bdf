package kpc.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import kpc.lang.grammar.KpLexer;
import kpc.lang.grammar.KpParser;
import kpc.text.Source;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Pair;

/** Runs the lexer, makes the two bulk tokens, and cuts the tokens into statements. */
final class Tokens {
  private final Source source;
  private final Utf8Stream input;
  private final KpLexer lexer;

  /**
   * Whether the last token is between a colon and the next relation, where numbers come in runs.
   */
  private boolean isInData;

  /** What ended the last line that was read, or 0 within a line. */
  private int ending;

  Tokens(Source source) {
    this.source = source;
    input = new Utf8Stream(source);
    lexer = new KpLexer(input);
    lexer.removeErrorListeners();
  }

  /** Returns the next statement's tokens, or none at the end of the text. */
  List<Token> statement() {
    List<Token> statement = new ArrayList<>();
    isInData = false;
    while (statement.isEmpty() && ending != Token.EOF) {
      ending = 0;
      finishLine(statement);
    }
    if (isLoneTable(statement)) {
      addTableBody(statement);
      return statement;
    }
    while (ending == KpLexer.NEWLINE && addNextLine(statement)) {
      finishLine(statement);
    }
    return statement;
  }

  private void finishLine(List<Token> tokens) {
    while (ending == 0) {
      add(tokens);
    }
  }

  /**
   * Reads as much of the next line as shows whether it goes on, and puts it back if it does not.
   */
  private boolean addNextLine(List<Token> statement) {
    int start = input.index();
    Wrapping.Open open = Wrapping.open(statement, isInData);
    List<Token> line = new ArrayList<>();
    ending = 0;
    while (ending == 0 && Wrapping.needsMore(open, line)) {
      add(line);
    }
    if (line.isEmpty() || (!isLoneTable(line) && Wrapping.continues(open, line))) {
      statement.addAll(line);
      return true;
    }
    input.seek(start);
    ending = KpLexer.NEWLINE;
    return false;
  }

  private void add(List<Token> tokens) {
    Token token = next();
    int type = token.getType();
    if (type == KpLexer.NEWLINE || type == KpLexer.SEMICOLON || type == Token.EOF) {
      ending = type;
    } else {
      tokens.add(token);
      isInData = type == KpLexer.COLON || (isInData && !isRelation(type) && !endsGoal(tokens));
    }
  }

  /** In "maximize p: 1 2 then minimize 2 * w", the second objective is no data. */
  private static boolean endsGoal(List<Token> tokens) {
    int last = typeAt(tokens, tokens.size() - 1);
    return (last == KpLexer.MAXIMIZE || last == KpLexer.MINIMIZE)
        && typeAt(tokens, tokens.size() - 2) == KpLexer.THEN
        && typeAt(tokens, 1) != KpLexer.COLON
        && (typeAt(tokens, 0) == KpLexer.THEN || typeAt(tokens, 2) == KpLexer.COLON);
  }

  private Token next() {
    if (isInData) {
      int start = source.skipBlanks(input.index());
      int end = NumberRun.end(source, start);
      if (end > start) {
        return take(KpParser.NUMBERS, start, end);
      }
    }
    // The lexer remembers having seen the end, even after a line was put back.
    lexer._hitEOF = false;
    return lexer.nextToken();
  }

  private Token take(int type, int from, int to) {
    input.seek(to);
    return new CommonToken(new Pair<>(lexer, input), type, Token.DEFAULT_CHANNEL, from, to - 1);
  }

  private boolean isLoneTable(List<Token> line) {
    return line.size() == 1
        && line.get(0).getType() == KpLexer.TABLE
        && ending != KpLexer.SEMICOLON;
  }

  private void addTableBody(List<Token> line) {
    int length = source.bytes().length;
    int start = input.index();
    int at = start;
    while (at < length && !isEnd(source.skipBlanks(at))) {
      at = Math.min(length, source.lineEnd(at) + 1);
    }
    line.add(take(KpParser.ROWS, start, at));
    if (at < length) {
      line.add(take(KpLexer.END, source.skipBlanks(at), source.skipBlanks(at) + "end".length()));
    }
  }

  private boolean isEnd(int at) {
    byte[] text = source.bytes();
    if (!source.has(at, "end")) {
      return false;
    }
    int after = source.skipBlanks(at + 3);
    return after == text.length || text[after] == '\n' || text[after] == '#' || text[after] == ';';
  }

  static int typeAt(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }

  static boolean isRelation(int type) {
    return switch (type) {
      case KpLexer.LE, KpLexer.GE, KpLexer.EQ, KpLexer.NE, KpLexer.LT, KpLexer.GT, KpLexer.ARROW ->
          true;
      default -> false;
    };
  }

  static boolean isOperator(int type) {
    return switch (type) {
      case KpLexer.PLUS, KpLexer.DASH, KpLexer.STAR, KpLexer.SLASH -> true;
      default -> false;
    };
  }
}
