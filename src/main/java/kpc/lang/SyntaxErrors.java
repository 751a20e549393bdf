package kpc.lang;

import java.util.List;
import java.util.Locale;
import kpc.lang.grammar.KpLexer;
import kpc.lang.grammar.KpParser;
import kpc.text.Errors;
import kpc.text.Quotes;
import kpc.text.Source;
import kpc.text.Span;
import kpc.text.Spelling;
import org.antlr.v4.runtime.Token;

/** Says in the user's terms why the parser stopped at a token. */
final class SyntaxErrors {
  private static final List<String> KEYWORDS =
      List.of(
          "problem",
          "maximize",
          "minimize",
          "offset",
          "param",
          "choose",
          "table",
          "items",
          "groups");

  private static final String ROW_FORMS =
      "write a column as 'weight: 5 20 25', a row as 'weight <= 30', and a name with blanks in quotes";

  private SyntaxErrors() {}

  static void report(Source source, List<Token> tokens, Token culprit, Errors errors) {
    Token first = tokens.get(0);
    boolean atEnd = culprit.getType() == Token.EOF;
    int last = tokens.get(tokens.size() - 1).getStopIndex() + 1;
    Span span = atEnd ? source.span(last, last) : span(source, culprit);
    int index = atEnd ? tokens.size() : tokens.indexOf(culprit);
    if (!atEnd && culprit.getType() == KpLexer.OTHER && Quotes.opensAt(source, span.from())) {
      errors.add(span, "this quote is never closed", "end it with \" on the same line");
    } else if (span.text().equals("'")) {
      errors.add(span, "unexpected single quote", "put a name in double quotes, as in \"full HD\"");
    } else if (Tokens.typeAt(tokens, 1) == KpParser.ROWS && atEnd) {
      errors.add(
          span(source, first),
          "this table is never closed",
          "put 'end' on a line of its own after the last item");
    } else if (index == 0) {
      errors.add(span, "a statement cannot start with " + span.quoted(), startHint(span));
    } else if (index == 1 && first.getType() == KpLexer.WORD && !isArithmetic(span)) {
      Span word = span(source, first);
      errors.add(word, word.quoted() + " does not start a statement", keywordHint(word.text()));
    } else if (atEnd) {
      errors.add(span, "this statement ends too soon", form(first));
    } else if (Tokens.isRelation(Tokens.typeAt(tokens, index - 2))
        && Tokens.isRelation(culprit.getType())) {
      errors.add(
          span, "a row has one bound", "write a range as two rows: weight >= 2; weight <= 4");
    } else if (Tokens.isRelation(Tokens.typeAt(tokens, index - 2))) {
      errors.add(
          span,
          "unexpected " + span.quoted() + " after the bound",
          "a bound is one number or one param, without a unit; start the next statement on a new line");
    } else if (isArithmetic(span) && !inVector(tokens, index)) {
      errors.add(
          span,
          "unexpected " + span.quoted(),
          "there is no arithmetic: give each row and the objective a column of its own");
    } else if (inVector(tokens, index)) {
      errors.add(
          span,
          span.quoted() + " is not a number",
          "a vector holds numbers like 12, -0.5 or 1e6, with | between groups");
    } else {
      errors.add(span, "unexpected " + span.quoted(), form(first));
    }
  }

  private static Span span(Source source, Token token) {
    return source.span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  private static boolean isArithmetic(Span span) {
    return span.to() - span.from() == 1 && "+-*/".contains(span.text());
  }

  private static boolean inVector(List<Token> tokens, int index) {
    int first = tokens.get(0).getType();
    List<Integer> before = tokens.subList(0, index).stream().map(Token::getType).toList();
    return first != KpLexer.ITEMS
        && first != KpLexer.GROUPS
        && before.contains(KpLexer.COLON)
        && before.stream().noneMatch(Tokens::isRelation);
  }

  private static String startHint(Span span) {
    return "/%\\*".contains(span.text()) ? "a comment starts with #" : ROW_FORMS;
  }

  private static String keywordHint(String word) {
    if (List.of("subject", "st", "s.t.").contains(word.toLowerCase(Locale.ROOT))) {
      return "rows need no heading; leave this out";
    }
    String meant =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "max", "maximum" -> "maximize";
          case "min", "minimum" -> "minimize";
          case "pick", "select" -> "choose";
          default -> word;
        };
    return Spelling.nearest(meant, KEYWORDS)
        .map(keyword -> "did you mean '" + keyword + "'?")
        .orElse(ROW_FORMS);
  }

  private static String form(Token first) {
    return switch (first.getType()) {
      case KpLexer.PROBLEM -> "write the kind, then any title in quotes: problem mmkp \"My model\"";
      case KpLexer.MAXIMIZE, KpLexer.MINIMIZE ->
          "write 'maximize profit' or 'maximize profit: 10 20 30', and a name with blanks in quotes";
      case KpLexer.OFFSET -> "write one number, as in: offset 110";
      case KpLexer.PARAM -> "write: param budget = 130";
      case KpLexer.CHOOSE ->
          "write 'choose exactly one' or 'choose at most one', perhaps with 'from g1, g2'";
      case KpLexer.TABLE -> "write 'table' on a line of its own, or: table from \"items.csv\"";
      case KpLexer.END -> "'end' only closes a table";
      case KpLexer.ITEMS, KpLexer.GROUPS ->
          "write 'items: a b | c d' or 'items by COLUMN'; put a name that has signs in quotes";
      default -> ROW_FORMS;
    };
  }
}
