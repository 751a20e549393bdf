package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kpc.lang.syntax.Condition;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Relation;
import kpc.model.Diagnostic;
import kpc.table.ItemTable;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that meet a condition. Each part of an {@code and} or an {@code or} sees only the
 * lines that the parts before it left open, so an earlier part can guard a later one.
 */
final class Conditions {
  private final Glossary glossary;
  private final Script script;

  /** The knapsack that the column "knapsack" stands for. */
  private final int knapsack;

  Conditions(Glossary glossary, int knapsack) {
    this.glossary = glossary;
    this.script = glossary.script();
    this.knapsack = knapsack;
  }

  /** Returns those of some lines that meet a condition, as a new set. */
  BitSet select(Condition condition, BitSet among) {
    BitSet open = (BitSet) among.clone();
    if (condition instanceof Condition.All all) {
      for (Condition part : all.parts()) {
        open = select(part, open);
      }
      return open;
    }
    if (condition instanceof Condition.Any any) {
      BitSet met = new BitSet();
      for (Condition part : any.parts()) {
        met.or(select(part, open));
        open.andNot(met);
      }
      return met;
    }
    if (condition instanceof Condition.Not not) {
      open.andNot(select(not.inner(), among));
      return open;
    }
    if (condition instanceof Condition.Has has) {
      return has(has, among);
    }
    Condition.Comparison test = (Condition.Comparison) condition;
    if (test.relation() == Relation.UNEQUAL) {
      open.andNot(equal(test.left(), test.right(), among));
      return open;
    }
    return test.relation() == Relation.EQUAL
        ? equal(test.left(), test.right(), among)
        : numeric(test.left(), test.relation(), test.right(), among);
  }

  /**
   * Returns whether a condition can come out as wanted in this knapsack, whatever the table says.
   * That decides where an item counts that a row names.
   */
  boolean mayBe(boolean wanted, Condition condition) {
    if (condition instanceof Condition.Not not) {
      return mayBe(!wanted, not.inner());
    }
    if (condition instanceof Condition.Test test) {
      BitSet oneLine = new BitSet();
      oneLine.set(0);
      return !isAboutKnapsackAlone(test) || select(test, oneLine).get(0) == wanted;
    }
    boolean isAll = condition instanceof Condition.All;
    List<Condition> parts =
        condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts();
    return isAll == wanted
        ? parts.stream().allMatch(part -> mayBe(wanted, part))
        : parts.stream().anyMatch(part -> mayBe(wanted, part));
  }

  private boolean isAboutKnapsackAlone(Condition.Test test) {
    boolean hasKnapsack = false;
    for (Name name : test.names()) {
      if (glossary.isKnapsackColumn(name)) {
        hasKnapsack = true;
      } else if (!isTextBeside(name, test)
          && (glossary.text(name) != null
              || glossary.numbers(name, false) instanceof Meaning.Field)) {
        return false;
      }
    }
    return hasKnapsack;
  }

  private boolean isTextBeside(Name name, Condition.Test test) {
    Categories column = text(test.left());
    return column != null
        && name.span().equals(test.right().span())
        && literal(test.right(), column, false) != null;
  }

  private BitSet has(Condition.Has has, BitSet among) {
    Categories column = text(has.left());
    if (column == null) {
      glossary.require(has.left(), Glossary.Place.SUM);
      throw script.refuse(
          has.left().span(),
          "'has' needs a column of text on its left",
          "write it as in: position has RB");
    }
    String text = literal(has.right(), column, false);
    if (text != null) {
      return withValue(column, text, true, has.right(), among);
    }
    Categories wanted = text(has.right());
    if (wanted == null) {
      return withValue(column, number(has.right()), true, has.right(), among);
    }
    BitSet met = new BitSet();
    for (int line = among.nextSetBit(0); line >= 0; line = among.nextSetBit(line + 1)) {
      String key = ItemTable.key(wanted.text(line));
      met.set(
          line,
          Categories.listIn(column.text(line)).stream().map(ItemTable::key).anyMatch(key::equals));
    }
    return met;
  }

  private BitSet equal(Expression left, Expression right, BitSet among) {
    if (!isColumn(left)
        && isColumn(right)
        && (left instanceof Expression.Numeral || isUnknownWord(left))) {
      return equal(right, left, among);
    }
    boolean isNumeric = isNumeric(left);
    if (isNumeric && !isUnknownWord(right) && (!isColumn(right) || isNumeric(right))) {
      return numeric(left, Relation.EQUAL, right, among);
    }
    Categories column = text(left);
    if (column == null) {
      return numeric(left, Relation.EQUAL, right, among);
    }
    String text = literal(right, column, isNumeric);
    if (text != null) {
      return withValue(column, text, false, right, among);
    }
    Categories other = text(right);
    if (other == null) {
      return right.names().stream().anyMatch(this::isField)
          ? numeric(left, Relation.EQUAL, right, among)
          : withValue(column, number(right), false, right, among);
    }
    BitSet met = new BitSet();
    for (int line = among.nextSetBit(0); line >= 0; line = among.nextSetBit(line + 1)) {
      met.set(line, ItemTable.key(column.text(line)).equals(ItemTable.key(other.text(line))));
    }
    return met;
  }

  /**
   * Returns the text that stands on the right of a column, or null if a column or a number does.
   */
  private @Nullable String literal(Expression right, Categories column, boolean isNumeric) {
    if (!(right instanceof Expression.Reference reference)) {
      // Such as 49ers, 2024-05-01 and RB/FLEX.
      String text = right.span().text();
      return text.contains(" ")
              || right.names().stream().anyMatch(name -> glossary.isDefined(name.key()))
          ? null
          : text;
    }
    Name name = reference.name();
    if (isUnknownWord(right) || (name.isQuoted() && !isNumeric)) {
      return name.text();
    }
    if (isNumeric || column.named(name.text(), true).isEmpty()) {
      return null;
    }
    // Text never equals a column of numbers, and the built-in columns give way to the user's words.
    boolean isText = glossary.isNumeric(name) || !glossary.isDefined(name.key());
    if (glossary.isDefined(name.key())) {
      script.note(
          name.span(),
          "'"
              + name.text()
              + "' is both a value of '"
              + column.name()
              + "' and a name, and is read as the "
              + (isText ? "value" : "column; for the value, put it in quotes"));
    }
    return isText ? name.text() : null;
  }

  private BitSet withValue(
      Categories column, String text, boolean inLists, Expression right, BitSet among) {
    boolean wantsEmpty = Categories.isEmpty(text);
    BitSet codes = wantsEmpty ? new BitSet() : column.named(text, inLists);
    if (codes.isEmpty() && !wantsEmpty) {
      throw script.refuse(() -> noLineHas(column, text, inLists).at(right.span().location()));
    }
    noteLookalike(column, text, codes, right);
    BitSet met = new BitSet();
    for (int line = among.nextSetBit(0); line >= 0; line = among.nextSetBit(line + 1)) {
      int code = column.code(line);
      met.set(line, code == Categories.EMPTY ? wantsEmpty : codes.get(code));
    }
    return met;
  }

  private void noteLookalike(Categories column, String text, BitSet matched, Expression right) {
    String look = Lookalikes.look(text);
    for (int code = matched.nextClearBit(0);
        code < column.values().size();
        code = matched.nextClearBit(code + 1)) {
      String value = column.values().get(code);
      if (Lookalikes.look(value).equals(look)) {
        script.note(
            right.span(),
            "some lines have '"
                + value
                + "', which looks like '"
                + text
                + "' but is another value");
        return;
      }
    }
  }

  private Diagnostic noLineHas(Categories column, String text, boolean inLists) {
    Set<String> values = new LinkedHashSet<>();
    for (String value : column.values().subList(0, Math.min(column.values().size(), 20_000))) {
      values.addAll(inLists ? Categories.listIn(value) : List.of(value));
    }
    String hint =
        !inLists && !column.named(text, true).isEmpty()
            ? "it is part of a list there; write: "
                + Quotes.spelled(column.name())
                + " has "
                + Quotes.spelled(text)
            : Spelling.nearest(text, values)
                .map(value -> "did you mean '" + Quotes.spelled(value) + "'?")
                .orElse("the values are: " + Spelling.listed(values));
    return Diagnostic.of(
            column.name().equals("knapsack") && !glossary.knapsacks().isEmpty()
                ? "there is no knapsack '" + text + "'"
                : "no line has '" + text + "' in the column '" + column.name() + "'")
        .withHint(hint);
  }

  /** A line with an empty cell meets no comparison of that cell's number. */
  private BitSet numeric(Expression left, Relation relation, Expression right, BitSet among) {
    List<Name> names = new ArrayList<>(left.namesOutsideTotals());
    names.addAll(right.namesOutsideTotals());
    Lines lines = Lines.of(glossary.inventory().size(), among);
    for (Name name : names) {
      if (glossary.numbers(name, false) instanceof Meaning.Field field) {
        for (Meaning.Gaps gaps : field.gaps()) {
          lines = lines.without(gaps.empty());
        }
      }
    }
    Calculator calculator = Calculator.forEach(glossary, lines, glossary.everything());
    Fraction difference =
        side(left, Glossary.Place.SUM, calculator)
            .plus(side(right, Glossary.Place.BOUND, calculator).negated());
    BitSet met = new BitSet();
    for (int position = 0; position < lines.size(); position++) {
      met.set(lines.get(position), relation.holds(difference.signum(position)));
    }
    return met;
  }

  private Fraction side(Expression side, Glossary.Place place, Calculator calculator) {
    if (side instanceof Expression.Reference word && glossary.isKnapsackColumn(word.name())) {
      String name = glossary.knapsacks().get(knapsack);
      return Fraction.of(
          Numerals.parse(name)
              .orElseThrow(
                  () ->
                      script.refuse(
                          side.span(),
                          "the knapsack '" + name + "' has no number",
                          "compare 'knapsack' with =, != or 'in'")));
    }
    glossary.require(side, place);
    for (Name name : side.names()) {
      if (glossary.numbers(name, false) instanceof Meaning.Field field
          && glossary.columns().isAllText(field)) {
        throw script.refuse(
            name.span(),
            "the column '" + field.name() + "' holds no numbers",
            "compare text with =, !=, 'in' or 'has'");
      }
    }
    return calculator.numbers(side);
  }

  private String number(Expression constant) {
    BigDecimal value = Calculator.constant(glossary, constant);
    return value.toPlainString();
  }

  private @Nullable Categories text(Expression side) {
    if (!(side instanceof Expression.Reference reference)) {
      return null;
    }
    return glossary.isKnapsackColumn(reference.name())
        ? new Categories("knapsack", glossary.knapsacks(), line -> knapsack)
        : glossary.text(reference.name());
  }

  private boolean isNumeric(Expression side) {
    return !(side instanceof Expression.Reference word)
        || (!glossary.isKnapsackColumn(word.name()) && glossary.isNumeric(word.name()));
  }

  private boolean isField(Name name) {
    return glossary.numbers(name, false) instanceof Meaning.Field;
  }

  /** Returns whether a side is just the name of a column that can be read as text. */
  private boolean isColumn(Expression side) {
    return side instanceof Expression.Reference word
        && (glossary.isKnapsackColumn(word.name())
            || !glossary.columns().headersLike(word.name().key()).isEmpty()
            || glossary.isGroupColumn(word.name())
            || word.name().key().equals("item"));
  }

  private boolean isUnknownWord(Expression side) {
    return side instanceof Expression.Reference word
        && !isColumn(side)
        && !glossary.isNumeric(word.name());
  }
}
