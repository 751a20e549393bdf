package kpc.lang.syntax;

import static kpc.lang.syntax.Tokens.isOperator;
import static kpc.lang.syntax.Tokens.isRelation;
import static kpc.lang.syntax.Tokens.typeAt;

import java.util.List;
import kpc.lang.grammar.KpLexer;
import kpc.lang.grammar.KpParser;
import org.antlr.v4.runtime.Token;

/**
 * Decides whether a line goes on with the statement before it.
 *
 * <p>A stored model must keep its meaning, so no new kind of statement may end a vector or a list
 * of names: after "items: a b", the line "a requires b" is three more names. {@link Swallowed} says
 * so.
 */
final class Wrapping {
  /** What the statement so far could still take. */
  enum Open {
    NOTHING,
    /** It ends in a vector. */
    NUMBERS,
    /** It ends in the names of items or groups. */
    NAMES,
    /** It ends in the list after "from", which takes groups by their numbers. */
    GROUP_NUMBERS,
    /** It ends in a relation, or in a keyword that wants a number. */
    NUMBER,
    /** It ends in a list of groups or knapsacks, with a comma. */
    LIST,
    /** It ends in an operator, an opening bracket, or any other comma. */
    OPERAND
  }

  private Wrapping() {}

  static Open open(List<Token> statement, boolean isInData) {
    int first = typeAt(statement, 0);
    int last = typeAt(statement, statement.size() - 1);
    if (isInData && (first == KpLexer.ITEMS || first == KpLexer.GROUPS)) {
      return typeAt(statement, 1) == KpLexer.COLON ? Open.NAMES : Open.NUMBERS;
    }
    if (isInData && (first != KpLexer.KNAPSACKS || isData(typeAt(statement, 2)))) {
      return Open.NUMBERS;
    }
    if (isRelation(last) || (first == KpLexer.OFFSET && statement.size() == 1)) {
      return Open.NUMBER;
    }
    if (first == KpLexer.CHOOSE && last != KpLexer.COMMA) {
      if (hasFrom(statement)) {
        return Open.GROUP_NUMBERS;
      }
      if (last == KpLexer.EXACTLY || last == KpLexer.MOST) {
        return Open.NUMBER;
      }
    }
    if (last == KpLexer.COMMA) {
      return first == KpLexer.CHOOSE || isInData ? Open.LIST : Open.OPERAND;
    }
    return isOperator(last) || last == KpLexer.OPEN ? Open.OPERAND : Open.NOTHING;
  }

  private static boolean hasFrom(List<Token> statement) {
    for (Token token : statement) {
      if (token.getType() == KpLexer.FROM) {
        return true;
      }
    }
    return false;
  }

  private static boolean isData(int type) {
    return type == KpParser.NUMBERS
        || type == KpLexer.BAR
        || type == KpLexer.COMMA
        || type == Token.EOF;
  }

  /** Returns whether more of a line must be read. It stops at a colon, before any bulk data. */
  static boolean needsMore(Open open, List<Token> line) {
    if (typeAt(line, line.size() - 1) == KpLexer.COLON) {
      return false;
    }
    return line.size() < 2 || (open != Open.NOTHING && open != Open.NUMBERS && open != Open.NUMBER);
  }

  static boolean continues(Open open, List<Token> line) {
    int first = typeAt(line, 0);
    if (first == KpLexer.BAR
        || first == KpLexer.COMMA
        || first == KpLexer.CLOSE
        || isRelation(first)) {
      return true;
    }
    return switch (open) {
      case NOTHING -> startsClause(line);
      case NUMBERS -> first == KpParser.NUMBERS || startsClause(line);
      case NAMES -> first == KpParser.NUMBERS || !(hasRelation(line) || startsStatement(line));
      case GROUP_NUMBERS -> startsClause(line) || (startsNumber(line) && !hasRelation(line));
      case NUMBER -> startsNumber(line);
      case LIST -> !hasRelation(line) && !startsStatement(line);
      case OPERAND -> !startsStatement(line);
    };
  }

  /** No statement starts with one of these words and another operand, so the line is a clause. */
  private static boolean startsClause(List<Token> line) {
    int second = typeAt(line, 1);
    return switch (typeAt(line, 0)) {
      case KpLexer.THEN, KpLexer.WHERE, KpLexer.PER, KpLexer.AND, KpLexer.OR ->
          second != Token.EOF
              && second != KpLexer.COLON
              && !isRelation(second)
              && !isOperator(second)
              && !isLink(line);
      case KpLexer.PLUS -> true;
      default -> false;
    };
  }

  private static boolean startsNumber(List<Token> line) {
    int sign = typeAt(line, 0) == KpLexer.DASH || typeAt(line, 0) == KpLexer.PLUS ? 1 : 0;
    return typeAt(line, sign) == KpLexer.NUMERAL || typeAt(line, 0) == KpParser.NUMBERS;
  }

  private static boolean isLink(List<Token> line) {
    return typeAt(line, 1) == KpLexer.REQUIRES || typeAt(line, 1) == KpLexer.EXCLUDES;
  }

  private static boolean hasRelation(List<Token> line) {
    for (Token token : line) {
      if (isRelation(token.getType())) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsStatement(List<Token> line) {
    if (typeAt(line, line.size() - 1) == KpLexer.COLON) {
      return true;
    }
    return switch (typeAt(line, 0)) {
      case KpLexer.PROBLEM, KpLexer.MAXIMIZE, KpLexer.MINIMIZE, KpLexer.CHOOSE -> true;
      case KpLexer.OFFSET -> line.size() == 2 || (line.size() == 3 && startsSigned(line));
      case KpLexer.TABLE -> typeAt(line, 1) == KpLexer.FROM;
      case KpLexer.ITEMS, KpLexer.GROUPS -> typeAt(line, 1) == KpLexer.BY;
      default -> false;
    };
  }

  private static boolean startsSigned(List<Token> line) {
    return isOperator(typeAt(line, 1)) && typeAt(line, 2) == KpLexer.NUMERAL;
  }
}
