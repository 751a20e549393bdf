package kpc.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kpc.spec.Origin;

/**
 * A rule of lowering, and all that it made for one model.
 *
 * @param statements the first few statements that needed the rule
 * @param items the problem's items that the rule made
 * @param knapsacks the problem's knapsack rows that it made
 * @param demands the problem's demand rows that it made
 * @param groups the problem's groups that it made
 */
public record LoweringStep(
    LoweringRule rule,
    List<Origin> statements,
    BitSet items,
    BitSet knapsacks,
    BitSet demands,
    BitSet groups) {
  private static final int MOST_STATEMENTS = 8;

  LoweringStep(LoweringRule rule) {
    this(rule, new ArrayList<>(), new BitSet(), new BitSet(), new BitSet(), new BitSet());
  }

  /** Records a statement that needs the rule. Its categories come one after another. */
  LoweringStep because(Origin origin) {
    int count = statements.size();
    if (count == 0 || (count < MOST_STATEMENTS && !isSame(statements.get(count - 1), origin))) {
      statements.add(origin.in(""));
    }
    return this;
  }

  private static boolean isSame(Origin one, Origin other) {
    return one.span().isPresent()
        ? one.span().equals(other.span())
        : one.statement().equals(other.statement());
  }
}
