package kpc.solve.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;

/** A model in CP-SAT's integers. Every row is exact, however wide its numbers. */
final class CpSatModel {
  /** Sums stay below this many bits, since CP-SAT reports values and bounds as doubles. */
  static final int SAFE_BITS = 52;

  /** A row that is wider is added digit by digit, in base 2 to the power of this. */
  private static final int DIGIT_BITS = 20;

  private final CpModel cp = new CpModel();
  private final BoolVar[] variables;

  CpSatModel(Model model) {
    variables = new BoolVar[model.size()];
    Arrays.setAll(variables, item -> cp.newBoolVar(""));
    for (Row row : model.knapsacks()) {
      atMost(row.weights(), 1, row.bound());
    }
    for (Row row : model.demands()) {
      atMost(row.weights(), -1, row.bound().negate());
    }
    Groups groups = model.groups();
    for (int group = 0; group < groups.count(); group++) {
      BoolVar[] members = Arrays.copyOfRange(variables, groups.start(group), groups.end(group));
      if (model.kind() == Kind.GUBMKP) {
        cp.addAtMostOne(members);
      } else {
        cp.addExactlyOne(members);
      }
    }
  }

  CpModel cp() {
    return cp;
  }

  /** Adds {@code sign * weights.x <= bound}. */
  void atMost(Column weights, int sign, BigDecimal bound) {
    IntegerForm row = IntegerForm.of(weights, sign);
    BigInteger reach = row.reach();
    BigInteger capacity = row.floor(bound).min(reach).max(reach.negate().subtract(BigInteger.ONE));
    // Long subtraction, capacity - w.x, from the lowest digit up. Each carry is at most what its
    // digit has left over, and the highest digit must not come out negative.
    BigInteger mask = BigInteger.ONE.shiftLeft(DIGIT_BITS).subtract(BigInteger.ONE);
    IntVar carry = null;
    for (int shift = 0; ; shift += DIGIT_BITS) {
      int low = shift;
      boolean highest = reach.bitLength() - low <= (low == 0 ? SAFE_BITS : 2 * DIGIT_BITS);
      Function<BigInteger, BigInteger> digit =
          number -> highest ? number.shiftRight(low) : number.shiftRight(low).and(mask);
      LinearExprBuilder used = sum(row, digit);
      if (carry != null) {
        used.addTerm(carry, -1);
      }
      if (!highest) {
        carry = cp.newIntVar(-row.items().length - 1L, 0, "");
        used.addTerm(carry, 1L << DIGIT_BITS);
      }
      cp.addLessOrEqual(used, digit.apply(capacity).longValueExact());
      if (highest) {
        return;
      }
    }
  }

  /** Returns the sum of the variables, each times a function of its weight. */
  LinearExprBuilder sum(IntegerForm form, Function<BigInteger, BigInteger> coefficient) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int k = 0; k < form.items().length; k++) {
      sum.addTerm(
          variables[form.items()[k]], coefficient.apply(form.weights()[k]).longValueExact());
    }
    return sum;
  }

  /** Suggests a solution to start from. */
  void hint(Solution solution) {

    for (int item = 0; item < variables.length; item++) {
      cp.addHint((IntVar) variables[item], solution.has(item) ? 1 : 0);
    }
  }

  /** Returns the items whose variables are true. */
  Solution chosen(Predicate<BoolVar> isTrue) {
    return Solution.of(
        IntStream.range(0, variables.length)
            .filter(item -> isTrue.test(variables[item]))
            .toArray());
  }
}
