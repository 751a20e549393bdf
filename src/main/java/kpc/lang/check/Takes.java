package kpc.lang.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Statement;
import kpc.model.Column;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.text.Limits;
import org.jspecify.annotations.Nullable;

/** Checks {@code take}. One with {@code where} goes before the one without, for its items. */
final class Takes {
  private final Glossary glossary;
  private final Script script;
  private final Scopes scopes;
  private final BitSet covered = new BitSet();
  private final List<Constraint.Take> takes = new ArrayList<>();
  private Statement.@Nullable Take general;

  Takes(Glossary glossary, Scopes scopes) {
    this.glossary = glossary;
    this.script = glossary.script();
    this.scopes = scopes;
  }

  void add(Statement.Take take) {
    if (take.scope().isEverything()) {
      if (general != null) {
        throw script.refuse(
            take.span(),
            "the items already have a 'take'",
            "add 'where' and the items that this one is for, as in: where item = tent");
      }
      general = take;
      return;
    }
    for (Name name : take.scope().names()) {
      if (glossary.isKnapsackColumn(name)) {
        throw script.refuse(
            name.span(),
            "'take' counts the units in all knapsacks together",
            "for one knapsack, write a row such as: count <= 2 where knapsack = van per item");
      }
    }
    Lines lines = scopes.of(take.scope(), take.span()).get(0).lines();
    Lines twice = lines.within(covered);
    if (twice.size() > 0) {
      throw script.refuse(
          take.span(),
          "an earlier 'take' with 'where' is for '" + glossary.label(twice.get(0)) + "' too",
          "make the conditions exclude each other; a 'take' without 'where' is for all other items");
    }
    add(take, lines);
  }

  /**
   * Adds all amounts.
   *
   * @param constraints those so far. An amount from a model in another format gives way to a new
   *     one.
   */
  void finish(List<Constraint> constraints) {
    if (general != null) {
      add(general, glossary.everything().without(covered));
    }
    if (!takes.isEmpty()) {
      constraints.removeIf(
          each ->
              each instanceof Constraint.Take take
                  && Arrays.stream(take.items()).anyMatch(covered::get));
      constraints.addAll(takes);
    }
  }

  private void add(Statement.Take take, Lines lines) {
    covered.or(lines.toSet());
    long[] least = amounts(take.amount().least(), lines, 0);
    long[] most = amounts(take.amount().most(), lines, Range.ANY);
    for (int i = 0; i < least.length; i++) {
      if (least[i] > most[i]) {
        throw Wholes.crossed(script, least[i], most[i], take.amount().span(), whose(lines, i));
      }
    }
    takes.add(new Constraint.Take(Origin.of(take.span()), lines.toArray(), least, most));
  }

  private long[] amounts(@Nullable Expression amount, Lines lines, long open) {
    long[] amounts = new long[lines.size()];
    if (amount == null) {
      Arrays.fill(amounts, open);
      return amounts;
    }
    glossary.require(amount, Glossary.Place.SUM);
    Column column = Calculator.forEach(glossary, lines, lines).column(amount);
    boolean isWhole = !column.isWide() && column.scale() == 0;
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = isWhole ? column.unscaled(i) : -1;
      if (amounts[i] < 0 || amounts[i] > Limits.UNITS) {
        if (!Wholes.isAmount(column.get(i))) {
          throw Wholes.refuse(
              script,
              column.get(i),
              amount.span(),
              amount.names().isEmpty() ? "" : whose(lines, i));
        }
        amounts[i] = column.get(i).longValueExact();
      }
    }
    return amounts;
  }

  private String whose(Lines lines, int position) {
    return " for '" + glossary.label(lines.get(position)) + "'";
  }
}
