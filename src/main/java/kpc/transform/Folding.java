package kpc.transform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.text.Limits;

/**
 * How a model's rows fold into one: each equation is a digit of a number in a mixed radix. A
 * digit's base is one more than its equation can miss by, which is the least that rules out a
 * carry.
 *
 * <p>The slack items follow the source's items, equation by equation. In a model with groups, each
 * forms a group with a dummy, which comes after it.
 *
 * @param digits from the lowest up
 * @param reward what a unit of the folded weight adds to the objective
 */
public record Folding(List<Digit> digits, BigDecimal reward) {
  /** Each equation at least doubles the next multiplier, and 2^4 is more than 10. */
  private static final int MOST_EQUATIONS = 4 * Limits.DIGITS;

  /** An equation with its multiplier. */
  public record Digit(SlackEquation equation, BigDecimal multiplier) {}

  /** Equal columns are equal keys. The first item spreads the rows of groups, whose sums agree. */
  private record Key(int firstItem, Column weights) {}

  private record Sides(List<Row> knapsacks, List<Row> demands) {}

  /** Returns a model's folding, or nothing if it has far too many rows for the limit on digits. */
  static Optional<Folding> of(Model model) {
    Map<Key, Sides> byColumn = new LinkedHashMap<>();
    model.knapsacks().forEach(row -> sides(byColumn, row).knapsacks().add(row));
    model.demands().forEach(row -> sides(byColumn, row).demands().add(row));
    List<SlackEquation> equations = new ArrayList<>();
    for (Sides rows : byColumn.values()) {
      SlackEquation.of(model, rows.knapsacks(), rows.demands()).ifPresent(equations::add);
      if (equations.size() > MOST_EQUATIONS) {
        return Optional.empty();
      }
    }
    // A multiplier is the product of the bases below it, so the small bases go first.
    equations.sort(Comparator.comparing(SlackEquation::miss));
    List<Digit> digits = new ArrayList<>();
    BigDecimal multiplier = BigDecimal.ONE;
    for (SlackEquation equation : equations) {
      digits.add(new Digit(equation, multiplier));
      multiplier = multiplier.multiply(equation.miss().add(BigDecimal.ONE));
    }
    return Optional.of(new Folding(digits, reward(model)));
  }

  private static Sides sides(Map<Key, Sides> byColumn, Row row) {
    return byColumn.computeIfAbsent(
        new Key(row.weights().nextNonZero(0), row.weights()),
        unused -> new Sides(new ArrayList<>(), new ArrayList<>()));
  }

  /** One unit short of full must cost more than the best choice can gain over the worst. */
  private static BigDecimal reward(Model model) {
    Column profits = model.objective().profits();
    BigDecimal range =
        SlackEquation.extremeSum(profits, model.groups(), 1)
            .subtract(SlackEquation.extremeSum(profits, model.groups(), -1));
    BigDecimal reward = range.add(BigDecimal.ONE);
    return model.objective().sense().sign() > 0 ? reward : reward.negate();
  }

  /** Returns the folded total. */
  BigDecimal capacity() {
    BigDecimal capacity = BigDecimal.ZERO;
    for (Digit digit : digits) {
      capacity = capacity.add(digit.multiplier().multiply(digit.equation().total()));
    }
    return capacity;
  }

  /** Returns the folded weight of one of the source's items. */
  BigDecimal weight(int item) {
    BigDecimal weight = BigDecimal.ZERO;
    for (Digit digit : digits) {
      weight = weight.add(digit.multiplier().multiply(digit.equation().weights().get(item)));
    }
    return weight;
  }

  /** Returns the folded weights of the slack items. */
  public List<BigDecimal> slackWeights() {
    return digits.stream()
        .flatMap(digit -> digit.equation().slackItems().stream().map(digit.multiplier()::multiply))
        .toList();
  }

  /** Returns which slack items, counted from 0, fill what a solution of the source leaves. */
  BitSet filling(Solution solution) {
    BitSet taken = new BitSet();
    int first = 0;
    for (Digit digit : digits) {
      SlackEquation equation = digit.equation();
      BigDecimal left = equation.total().subtract(equation.weights().sum(solution));
      List<BigDecimal> parts = equation.slackItems();
      for (int part = parts.size() - 1; part >= 0; part--) {
        if (parts.get(part).compareTo(left) <= 0) {
          taken.set(first + part);
          left = left.subtract(parts.get(part));
        }
      }
      first += parts.size();
    }
    return taken;
  }
}
