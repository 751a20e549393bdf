package kpc.lang;

import java.util.ArrayList;
import java.util.List;
import kpc.lang.grammar.KpLexer;
import kpc.lang.grammar.KpParser;
import kpc.text.Source;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Pair;

/** Runs the lexer, and cuts its tokens into statements. */
final class Tokens {
  /** From this many bytes on, a run of plain digits is worth taking past the lexer. */
  private static final int LONG_RUN = 128;

  /** The bytes of such a run. Comparisons would branch unpredictably at the end of each number. */
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (char plain : "0123456789,-.| \t\n".toCharArray()) {
      PLAIN[plain] = true;
    }
  }

  private final Source source;
  private final Utf8Stream input;
  private final KpLexer lexer;

  /** A line that was read to see whether it goes on with the statement before it, and does not. */
  private List<Token> ahead = new ArrayList<>();

  /** What ended the last line that was read. */
  private int ending = KpLexer.NEWLINE;

  Tokens(Source source) {
    this.source = source;
    input = new Utf8Stream(source);
    lexer = new KpLexer(input);
    lexer.removeErrorListeners();
  }

  /** Returns the next statement's tokens, or none at the end of the text. */
  List<Token> statement() {
    List<Token> statement = ahead;
    ahead = new ArrayList<>();
    while (ending != Token.EOF && (statement.isEmpty() || ending != KpLexer.SEMICOLON)) {
      List<Token> line = line();
      if (statement.isEmpty() || line.isEmpty() || continues(statement, line)) {
        statement.addAll(line);
      } else {
        ahead = line;
        break;
      }
    }
    return statement;
  }

  private List<Token> line() {
    List<Token> line = new ArrayList<>();
    for (Token token = next(); ; token = next()) {
      ending = token.getType();
      if (ending == KpLexer.NEWLINE || ending == KpLexer.SEMICOLON || ending == Token.EOF) {
        break;
      }
      line.add(token);
    }
    if (line.size() == 1 && line.get(0).getType() == KpLexer.TABLE && ending != KpLexer.SEMICOLON) {
      addTableBody(line);
    }
    return line;
  }

  /** Gives the token that the lexer would, but skips a long run of numbers ten times as fast. */
  private Token next() {
    byte[] text = source.bytes();
    int start = source.skipBlanks(input.index());
    int end = start < text.length && isDigit(text[start]) ? plainRunEnd(text, start) : start;
    return end - start < LONG_RUN ? lexer.nextToken() : take(KpLexer.NUMBERS, start, end);
  }

  private static int plainRunEnd(byte[] text, int start) {
    int end = start;
    while (end < text.length && PLAIN[text[end] & 0xFF]) {
      // In short stretches, so that the JIT compiles the loop early.
      end = plainEnd(text, end, end + Math.min(text.length - end, 512));
    }
    // Back to the end of the last numeral that is surely whole.
    end--;
    while (end > start && !(text[end] <= ' ' && isDigit(text[end - 1]))) {
      end--;
    }
    return end;
  }

  private static int plainEnd(byte[] text, int from, int to) {
    int at = from;
    while (at < to && PLAIN[text[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  private Token take(int type, int from, int to) {
    input.seek(to);
    return new CommonToken(new Pair<>(lexer, input), type, Token.DEFAULT_CHANNEL, from, to - 1);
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

  /** A line goes on with the statement before it if it cannot start one of its own. */
  private static boolean continues(List<Token> before, List<Token> line) {
    int first = line.get(0).getType();
    if (first == KpLexer.NUMBERS
        || first == KpLexer.BAR
        || first == KpLexer.COMMA
        || isRelation(first)) {
      return true;
    }
    int subject = before.get(0).getType();
    boolean inNames =
        subject == KpLexer.CHOOSE
            ? before.get(before.size() - 1).getType() == KpLexer.COMMA
            : (subject == KpLexer.ITEMS || subject == KpLexer.GROUPS)
                && typeAt(before, 1) == KpLexer.COLON;
    return inNames && !looksLikeStatement(line);
  }

  private static boolean looksLikeStatement(List<Token> line) {
    for (Token token : line) {
      if (token.getType() == KpLexer.COLON || isRelation(token.getType())) {
        return true;
      }
    }
    int second = typeAt(line, 1);
    return switch (line.get(0).getType()) {
      case KpLexer.PROBLEM, KpLexer.MAXIMIZE, KpLexer.MINIMIZE, KpLexer.CHOOSE -> true;
      case KpLexer.OFFSET -> line.size() == 2;
      case KpLexer.TABLE -> second == KpParser.ROWS || second == KpLexer.FROM;
      case KpLexer.ITEMS, KpLexer.GROUPS -> second == KpLexer.BY;
      default -> false;
    };
  }

  static int typeAt(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }

  static boolean isRelation(int type) {
    return type == KpLexer.LE || type == KpLexer.GE || type == KpLexer.EQ || type == KpLexer.STRICT;
  }
}
