package kpc.lang.syntax;

import java.util.List;
import java.util.Optional;
import kpc.lang.grammar.KpLexer;
import kpc.lang.grammar.KpParser;
import kpc.text.Errors;
import kpc.text.Keywords;
import kpc.text.Quotes;
import kpc.text.Source;
import kpc.text.Span;
import kpc.text.Spelling;
import org.antlr.v4.runtime.Token;

/** Says in the user's terms why the parser stopped at a token. */
final class SyntaxErrors {
  private static final String ROW_FORMS =
      "write a column as 'weight: 5 20 25', a row as 'weight <= 30', and a name with blanks in quotes";

  private record Fault(Span span, String message, String hint) {}

  private final Source source;
  private final List<Token> tokens;
  private final Span statement;

  /** The token at which the parser stopped: its index, its type and its place. */
  private final int index;

  private final int type;
  private final Span span;

  SyntaxErrors(Source source, List<Token> tokens, Token culprit) {
    this.source = source;
    this.tokens = tokens;
    int end = tokens.get(tokens.size() - 1).getStopIndex() + 1;
    statement = source.span(tokens.get(0).getStartIndex(), end);
    type = culprit.getType();
    index = type == Token.EOF ? tokens.size() : tokens.indexOf(culprit);
    span = type == Token.EOF ? source.span(end, end) : span(index, index);
  }

  void report(Errors errors) {
    Fault fault = ofCharacters().or(this::ofNumber).orElseGet(() -> withHabit(ofStructure()));
    errors.add(fault.span(), fault.message(), fault.hint());
  }

  private Optional<Fault> ofCharacters() {
    if (type == KpLexer.OTHER && Quotes.opensAt(source, span.from())) {
      return Optional.of(
          new Fault(span, "this quote is never closed", "end it with \" on the same line"));
    }
    if (span.text().equals("'")) {
      return Optional.of(
          new Fault(
              span, "unexpected single quote", "put a name in double quotes, as in \"full HD\""));
    }
    if (typeAt(1) == KpParser.ROWS) {
      return Optional.of(
          new Fault(
              span(0, 0),
              "this table is never closed",
              "put 'end' on a line of its own after the last item"));
    }
    return Optional.empty();
  }

  /** A number that is written as in a report: $10, 5%, 1,500 or 1 500. */
  private Optional<Fault> ofNumber() {
    if (span.text().equals("$")
        && (typeAt(index + 1) == KpLexer.NUMERAL || typeAt(index - 1) == KpLexer.NUMERAL)) {
      int number = typeAt(index + 1) == KpLexer.NUMERAL ? index + 1 : index - 1;
      return Optional.of(
          unexpected("write the number without its currency: " + span(number, number).text()));
    }
    if (typeAt(index - 1) != KpLexer.NUMERAL) {
      return Optional.empty();
    }
    if (span.text().equals("%")) {
      return Optional.of(
          unexpected("write a share as a decimal: 0.3 for 30%, as in: protein - 0.3 * kcal >= 0"));
    }
    if (type == KpLexer.NUMERAL) {
      return Optional.of(
          new Fault(
              span(index - 1, index),
              "one number is expected here, not several",
              "write thousands with no separator (1500), and a column with a colon (weight: 5 20 25)"));
    }
    if (type == KpLexer.COMMA
        && typeAt(index + 1) == KpLexer.NUMERAL
        && Tokens.isRelation(typeAt(index - 2))) {
      Span number = span(index - 1, index + 1);
      return Optional.of(
          new Fault(
              number,
              number.quoted() + " is not a number",
              "write decimals with a point (1.5), and thousands with no separator (1500)"));
    }
    return Optional.empty();
  }

  private Fault withHabit(Fault fault) {
    Optional<String> hint =
        has(KpLexer.COLON) ? Swallowed.in(statement).map(Swallowed::hint) : Optional.empty();
    return new Fault(
        fault.span(), fault.message(), hint.or(() -> Habits.hint(statement)).orElse(fault.hint()));
  }

  private Fault ofStructure() {
    if (index == 0) {
      String hint = "/%\\*".contains(span.text()) ? "a comment starts with #" : ROW_FORMS;
      return new Fault(span, "a statement cannot start with " + span.quoted(), hint);
    }
    if (index == 1 && typeAt(0) == KpLexer.WORD && type != KpLexer.OTHER) {
      return new Fault(
          span(0, 0), span(0, 0).quoted() + " does not start a statement", keywordHint());
    }
    boolean isOpen = count(KpLexer.OPEN) > count(KpLexer.CLOSE);
    if (type == Token.EOF) {
      return new Fault(
          span, "this statement ends too soon", isOpen ? "close the bracket with )" : form());
    }
    if (isOpen) {
      return unexpected("close the bracket with )");
    }
    if (isInVector()) {
      return new Fault(
          span,
          span.quoted() + " is not a number",
          "a vector holds numbers like 12, -0.5 or 1e6, with | between groups");
    }
    if (type == KpLexer.OTHER && !has(KpLexer.COLON)) {
      return unexpected(
          "the operators are + - * and /; put a name or a text that has other signs in quotes");
    }
    if (has(KpLexer.WHERE) || has(KpLexer.PER) || typeAt(0) == KpLexer.LET) {
      return unexpected(form());
    }
    if (Tokens.isRelation(type) && Tokens.isRelation(typeAt(index - 2))) {
      return new Fault(
          span,
          "this row has too many bounds",
          "write a range as a statement of its own, as in: 2 <= weight <= 4");
    }
    if (Tokens.isRelation(typeAt(index - 2))) {
      return new Fault(
          span,
          "unexpected " + span.quoted() + " after the bound",
          "write a bound without a unit, and a product with *; start the next statement on a new line");
    }
    return unexpected(
        typeAt(index - 1) == KpLexer.NUMERAL
                && type == KpLexer.WORD
                && typeAt(0) != KpLexer.CHOOSE
                && typeAt(0) != KpLexer.TAKE
            ? "write a product with *, as in: "
                + span(index - 1, index - 1).text()
                + " * "
                + span.text()
            : form());
  }

  private Fault unexpected(String hint) {
    return new Fault(span, "unexpected " + span.quoted(), hint);
  }

  private boolean isInVector() {
    int first = typeAt(0);
    int before = index - 1;
    while (before >= 0 && typeAt(before) != KpLexer.COLON && !Tokens.isRelation(typeAt(before))) {
      before--;
    }
    return first != KpLexer.ITEMS
        && first != KpLexer.GROUPS
        && first != KpLexer.KNAPSACKS
        && typeAt(before) == KpLexer.COLON;
  }

  private String keywordHint() {
    String word = Name.key(span(0, 0).text());
    String meant =
        switch (word) {
          case "max", "maximum" -> "maximize";
          case "min", "minimum" -> "minimize";
          case "pick", "select" -> "choose";
          case "buy" -> "take";
          default -> word;
        };
    return Spelling.nearest(meant, Keywords.OPENING)
        .map(keyword -> "did you mean '" + keyword + "'?")
        .orElse(form());
  }

  /** Returns the form of the statement, or of the clause, in which the parser stopped. */
  private String form() {
    for (int before = has(KpLexer.COLON) ? 0 : index - 1; before > 0; before--) {
      if (typeAt(before) == KpLexer.PER) {
        return "write 'per team' or 'per team, position', and a name with blanks in quotes";
      }
      if (typeAt(before) == KpLexer.WHERE) {
        return "write a condition as in: where cost < 5 and kind in (main, \"side dish\"); put text with blanks or signs in quotes";
      }
    }
    return switch (typeAt(0)) {
      case KpLexer.PROBLEM -> "write the kind, then any title in quotes: problem mmkp \"My model\"";
      case KpLexer.MAXIMIZE, KpLexer.MINIMIZE ->
          "write 'maximize profit' or 'maximize profit: 10 20 30', and a name with blanks in quotes";
      case KpLexer.SATISFY -> "'satisfy' stands alone, in place of an objective";
      case KpLexer.OFFSET -> "write one number, as in: offset 110";
      case KpLexer.PARAM -> "write: param budget = 130";
      case KpLexer.LET -> "write: let gain = revenue - cost";
      case KpLexer.CHOOSE ->
          "write 'choose exactly one', 'choose at most 3', 'choose at least 2' or 'choose 2 to 3', perhaps with 'from a, b' or 'per team'";
      case KpLexer.TAKE ->
          "write 'take up to 3', 'take 1 to 5', 'take exactly 1' or 'take any number', perhaps with 'where'; for a limit on a category, write a row such as: count <= 3 per team";
      case KpLexer.KNAPSACKS -> "write 'knapsacks 5' or 'knapsacks: van truck'";
      case KpLexer.SKIP_ -> "write: skip where status = sold";
      case KpLexer.TABLE -> "write 'table' on a line of its own, or: table from \"items.csv\"";
      case KpLexer.END -> "'end' only closes a table";
      case KpLexer.ITEMS, KpLexer.GROUPS ->
          "write 'items: a b | c d' or 'items by COLUMN'; put a name that has signs in quotes";
      default ->
          has(KpLexer.REQUIRES) || has(KpLexer.EXCLUDES)
              ? "write 'stove requires fuel, pot', 'tent excludes hut' or 'requires by COLUMN', and a name with blanks in quotes"
              : ROW_FORMS;
    };
  }

  private boolean has(int wanted) {
    return count(wanted) > 0;
  }

  private long count(int wanted) {
    return tokens.stream().filter(token -> token.getType() == wanted).count();
  }

  private int typeAt(int at) {
    return Tokens.typeAt(tokens, at);
  }

  private Span span(int first, int last) {
    return source.span(tokens.get(first).getStartIndex(), tokens.get(last).getStopIndex() + 1);
  }
}
