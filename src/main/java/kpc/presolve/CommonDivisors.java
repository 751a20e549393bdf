package kpc.presolve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Model;
import kpc.model.Row;
import kpc.search.IntegerModel;
import kpc.search.Scaled;
import kpc.transform.Description;

/** Rows whose weights have a common divisor. */
final class CommonDivisors implements Pass {
  private static final Description WHY =
      Pass.described(
          "common divisor",
          "Where a row's weights are multiples of one number, so is every sum. Such a row is"
              + " divided by it, and its bound is rounded to the sums that can occur.");

  @Override
  public PassResult apply(IntegerModel program) {
    Model model = program.model();
    List<Row> knapsacks = divided(model.knapsacks(), RoundingMode.FLOOR);
    List<Row> demands = divided(model.demands(), RoundingMode.CEILING);
    boolean same = areSame(knapsacks, model.knapsacks()) && areSame(demands, model.demands());
    return same ? PassResult.NOTHING : Reduction.withRows(WHY, model, knapsacks, demands);
  }

  /** The first call of a record's equals takes longer than all of presolve on a small model. */
  private static boolean areSame(List<Row> divided, List<Row> rows) {
    for (int row = 0; row < rows.size(); row++) {
      if (!divided.get(row).weights().equals(rows.get(row).weights())
          || divided.get(row).bound().compareTo(rows.get(row).bound()) != 0) {
        return false;
      }
    }
    return true;
  }

  private static List<Row> divided(List<Row> rows, RoundingMode inwards) {
    List<Row> divided = new ArrayList<>();
    for (Row row : rows) {
      Column weights = row.weights();
      BigInteger divisor = Scaled.divisor(weights);
      if (divisor.compareTo(BigInteger.ONE) <= 0) {
        divided.add(row);
      } else {
        BigDecimal unit = new BigDecimal(divisor, weights.scale());
        divided.add(
            new Row(row.name(), quotients(weights, unit), row.bound().divide(unit, 0, inwards)));
      }
    }
    return divided;
  }

  private static Column quotients(Column column, BigDecimal unit) {
    ColumnBuilder result = new ColumnBuilder();
    long divisor = unit.unscaledValue().longValue();
    for (int item = column.nextNonZero(0);
        item < column.size();
        item = column.nextNonZero(item + 1)) {
      result.repeat(BigDecimal.ZERO, item - result.size());
      if (column.isWide()) {
        result.add(column.get(item).divide(unit, 0, RoundingMode.UNNECESSARY));
      } else {
        result.add(column.unscaled(item) / divisor, 0);
      }
    }
    return result.repeat(BigDecimal.ZERO, column.size() - result.size()).build();
  }
}
