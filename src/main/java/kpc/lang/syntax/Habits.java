package kpc.lang.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.model.KpcException;
import kpc.text.Span;

/** What people bring from other languages, and what to write in its place. */
final class Habits {
  private static final String NAME = "(\"[^\"]*\"|[^\\s\"]+)";

  /** A statement's text with single blanks, and a hint that may quote its groups. */
  private record Habit(String pattern, String hint) {}

  private static final Habit[] STATEMENTS = {
    new Habit("if " + NAME + ",? (?:then )?(?:not|no) " + NAME, "write: $1 excludes $2"),
    new Habit("if " + NAME + ",? (?:then )?" + NAME, "write: $1 requires $2"),
    new Habit(
        "if .*", "write a rule between items as in: stove requires fuel, or: tent excludes hut"),
    new Habit(
        NAME + " (?:needs?|implies|require|depends on|only if) (.+)", "write: $1 requires $2"),
    new Habit(
        NAME + " (?:conflicts(?: with)?|exclude|forbids|not with) (.+)", "write: $1 excludes $2"),
    new Habit(NAME + " requires " + NAME + " or (.+)", "write: $1 requires any of $2, $3"),
    new Habit(NAME + " (requires|excludes) " + NAME + " and (.+)", "write: $1 $2 $3, $4"),
    new Habit(
        "(?:either )?" + NAME + " x?or " + NAME,
        "write: choose exactly one from $1, $2; or 'at least one' if both may be taken"),
    new Habit(
        "(?:var )?\\S+ ?(?:in|:) ?[\\[{(]?(\\d+) ?(?:\\.\\.+|,) ?(\\d+)[\\]})]?",
        "there are no variables to declare; for the quantity of each item, write: take $1 to $2"),
    new Habit(
        "(?:\\S+ (?:is )?)?(?:integers?|int|generals?)\\b.*",
        "each item is taken once or not at all; for whole quantities, write 'take up to 3' or 'take any number'"),
    new Habit(
        "(?:\\S+ (?:is )?)?(?:binary|binaries|bin|bool)\\b.*",
        "each item is taken once or not at all already; leave this out"),
    new Habit("(?:subject to|st|s\\.t\\.|constraints?):?", "rows need no heading; leave this out"),
    new Habit("(?:subject to|st|s\\.t\\.|constraint) (.+)", "a row needs no keyword; write: $1"),
    new Habit("(?:bins|bags|vans|containers|knapsack):? (\\d+)", "write: knapsacks $1"),
    new Habit(
        "(?:include|force|require|always|must take) " + NAME,
        "to insist on an item, write: $1 >= 1"),
    new Habit("(?:exclude|forbid|never|skip|not?) " + NAME, "to rule an item out, write: $1 = 0"),
    new Habit("(?:where|only|filter) (.+)", "to drop the other lines, write: skip where not ($1)"),
    new Habit("((?:at most|at least|exactly) .+)", "write: choose $1"),
    new Habit(
        "choose (\\d+|one)( .*)?",
        "say whether fewer will do: 'choose exactly $1' or 'choose at most $1'"),
    new Habit("(choose .+ )(?:of|among)( .+)", "write: $1from$2"),
    new Habit(
        "(.+?) (?:for each|for every|from each|in each|of each|by|each|forall|for all) " + NAME,
        "to repeat a statement for each value of a column, write: $1 per $2"),
    new Habit(
        "(.+?) (?:if|when|for) (.+(?:[=<>]| in | has ).+)",
        "to limit a statement to some lines, write: $1 where $2"),
    new Habit("(.+ where )" + NAME + " ?= ?" + NAME + " or " + NAME, "write: $1$2 in ($3, $4)"),
    new Habit("(.+ where )(\\S+ ?<=?) ?" + NAME + " ?(<=? ?\\S+)", "write: $1$2 $3 and $3 $4"),
    new Habit(
        "((?:(?!where ).)+?[<>]?= ?[\\w.]+)(?:,| and) (.+=.+)",
        "separate two statements with a semicolon: $1; $2"),
    new Habit("(.+) between (\\S+) and (\\S+)(.*)", "write: $2 <= $1 <= $3$4"),
    new Habit("(take|choose) (\\d+) ?\\.\\.+ ?(\\d+)(.*)", "write: $1 $2 to $3$4"),
    new Habit("(.+ where .+) is not (.+)", "write: $1 != $2"),
    new Habit("(.+ where .+) is (.+)", "write: $1 = $2"),
    new Habit(
        NAME + " and " + NAME,
        "to insist on both, write: $1 >= 1; $2 >= 1. For both or neither, write: $1 = $2"),
    new Habit(
        NAME + ", ?(.+) (requires?|excludes?) (.+)",
        "a rule starts with one item, so write one for $1 and one for $2"),
    new Habit(
        "((?!take ).+= ?[\\d.]+) (?:for|in) " + NAME,
        "to limit a row to one knapsack or to some lines, write a condition, as in: $1 where knapsack = $2"),
    new Habit(
        "(?!param )(.+[<>]?= ?)(\\p{L}\\S* (?!where|per)\\p{L}+)((?: (?:per|where) .+)?)",
        "put a name or a text that has blanks in quotes: $1\"$2\"$3"),
    new Habit("(take .+) (?:of|for) " + NAME, "write: $1 where item = $2"),
    new Habit("(.+) (per .+) (where .+)", "'where' comes before 'per': $1 $3 $2"),
    new Habit("(.+) per (knapsack|\\S+) and (\\S+)", "write: $1 per $2, $3"),
    new Habit(
        "(.+?) per " + NAME + " ?([<>]?=.+)", "the scope comes after the bound: $1 $3 per $2"),
    new Habit(
        "(.+?) (where .+?[=<>].+?) ([<>]?= ?\\S+)", "the scope comes after the bound: $1 $3 $2"),
    new Habit(
        "(m(?:ax|in)imi[sz]e .+) then (?!m(?:ax|in)imi)(.+)",
        "each objective has its own sense, as in: $1 then minimize $2"),
    new Habit("(m(?:ax|in)imi[sz]e .+?)(?:,| and) (m(?:ax|in)imi[sz]e .+)", "write: $1 then $2"),
    new Habit(
        "(m(?:ax|in)imi[sz]e .+?) where (.+)",
        "an objective has no scope; to drop the other lines, write: $1; skip where not ($2)"),
    new Habit(
        "(m(?:ax|in)imi[sz]e) (?:total|sum of) (\\S+)",
        "the objective is always a sum; write: $1 $2"),
    new Habit(
        "(?:total|sum of) (\\S+ ?[<>]?=.+)", "the left side of a row is always a sum; write: $1"),
    new Habit(
        "param (\\S+) ?= ?(.*(?:[*/(]|[\\w)] ?[-+]).*|\\p{L}\\S*)",
        "a param is one number; to compute one, write: let $1 = $2"),
  };

  private Habits() {}

  /** Returns what to write for a statement that the parser refused, if it is a known habit. */
  static Optional<String> hint(Span statement) {
    if (statement.to() - statement.from() > 200) {
      return Optional.empty();
    }
    String text = statement.text().replaceAll("\\s+", " ");
    for (Habit habit : STATEMENTS) {
      Matcher match = Pattern.compile(habit.pattern(), Pattern.CASE_INSENSITIVE).matcher(text);
      if (match.matches()) {
        StringBuilder hint = new StringBuilder();
        match.appendReplacement(hint, habit.hint());
        return Optional.of(hint.toString());
      }
    }
    return Optional.empty();
  }

  /** Returns the error for "stove => fuel". */
  static KpcException arrow(Expression left, Span sign, Expression right) {
    String relation = sign.text().contains("<") ? "<=" : ">=";
    boolean mayBeRule =
        relation.equals(">=")
            && left instanceof Expression.Reference
            && right instanceof Expression.Reference;
    return sign.error(
        sign.quoted() + " is not a relation here",
        mayBeRule
            ? "if the first item needs the second, write: "
                + left.span().text()
                + " requires "
                + right.span().text()
                + "; for 'at least', write >="
            : "write " + relation);
  }

  /** Returns the error for a call of anything but {@code round(x, digits)} and {@code total(x)}. */
  static KpcException call(Span function, Span argument) {
    String inner = argument.quoted().substring(1, argument.quoted().length() - 1);
    String name = Name.key(function.text());
    if (name.equals("round") || name.equals("total")) {
      return function.error(
          function.quoted() + " takes " + (name.equals("round") ? "two arguments" : "one argument"),
          name.equals("round")
              ? "say how many decimal places to keep, as in: round(" + inner + ", 2)"
              : "write: total(" + inner + ")");
    }
    return function.error(
        "there is no function " + function.quoted(),
        switch (name) {
          case "count" ->
              "to count the items for each value of a column, write a row such as: count <= 3 per "
                  + inner;
          case "sum" ->
              "a row or an objective is a sum over what is taken already, so write just: "
                  + inner
                  + "; total("
                  + inner
                  + ") is the sum over all items";
          case "avg", "average", "mean" ->
              "for an average of at least 5 over what is taken, write: "
                  + inner
                  + " - 5 * count >= 0";
          case "max", "min" ->
              "to keep out the items beyond a value, write a row such as: count = 0 where "
                  + inner
                  + (name.equals("max") ? " > 5" : " < 5");
          default ->
              "the functions are round(x, digits) and total(column); put a name that has brackets in quotes, as in \""
                  + function.text()
                  + " ("
                  + inner
                  + ")\", and write a product with *";
        });
  }
}
