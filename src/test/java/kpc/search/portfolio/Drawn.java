package kpc.search.portfolio;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Sense;

/**
 * Models from a seed that need a real search, and that {@link Tabulation} can still solve: either
 * few items with any numbers, or more items whose weights add up to few different sums.
 */
final class Drawn {
  private static final List<BigInteger> MAGNITUDES =
      List.of(
              "3",
              "30",
              "1000",
              "1e6",
              "2147483648",
              "17592186044416",
              "1125899906842624",
              "9007199254740992",
              "999999999999999990",
              "9223372036854775808",
              "1e40",
              "1e400")
          .stream()
          .map(text -> new BigDecimal(text).toBigIntegerExact())
          .toList();

  private final Random random;
  private final Kind kind;
  private final boolean few;
  private final int size;
  private final Groups groups;
  private final List<Row> knapsacks = new ArrayList<>();
  private final List<Row> demands = new ArrayList<>();

  private Drawn(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    kind = Kind.values()[(int) (seed % Kind.values().length)];
    few = random.nextInt(8) > 0;
    boolean grouped = kind.choice().isPresent();
    size =
        few
            ? 1 + random.nextInt(grouped ? 17 : 10)
            : 26 + random.nextInt(kind.hasOneRow() ? 70 : 12);
    List<Integer> sizes = new ArrayList<>();
    for (int left = size; left > 0; left -= sizes.get(sizes.size() - 1)) {
      sizes.add(Math.min(left, 1 + random.nextInt(7)));
    }
    groups =
        grouped ? Groups.ofSizes(sizes.stream().mapToInt(each -> each).toArray()) : Groups.NONE;
  }

  static Model model(long seed) {
    return new Drawn(seed).model();
  }

  private Model model() {
    int rows = kind.hasOneRow() ? 1 : few ? random.nextInt(7) : 2;
    int[] witness = witness();
    for (int row = 0; row < rows; row++) {
      Column weights = few ? column() : smallColumn(rows == 1 ? 40 : 4);
      BigDecimal sum = BigDecimal.ZERO;
      for (int item : random.nextInt(5) == 0 ? witness() : witness) {
        sum = sum.add(weights.get(item));
      }
      BigDecimal slack =
          switch (random.nextInt(4)) {
            case 0 -> BigDecimal.ZERO;
            case 1 -> BigDecimal.valueOf(random.nextInt(4) - 2, weights.scale());
            default -> weights.get(random.nextInt(size)).abs().multiply(new BigDecimal("0.7"));
          };
      int relation = kind.allowsDemands() ? random.nextInt(4) : 0;
      if (relation != 1) {
        knapsacks.add(new Row("", weights, relation == 2 ? sum : sum.add(slack)));
      }
      if (relation == 1 || relation == 2) {
        demands.add(new Row("", weights, relation == 2 ? sum : sum.subtract(slack)));
      }
    }
    Sense sense = Sense.values()[random.nextInt(2)];
    Column profits = random.nextInt(4) > 0 ? correlated(sense) : column();
    Objective objective =
        new Objective(sense, "", profits, BigDecimal.valueOf(random.nextInt(3) * 15L, 1));
    return Model.of(kind, new Items("", objective, Names.none(size)), groups, knapsacks, demands);
  }

  /** The bounds lie near the sums of such a choice, so that most models are only just feasible. */
  private int[] witness() {
    return groups.count() == 0
        ? IntStream.range(0, size).filter(item -> random.nextBoolean()).toArray()
        : IntStream.range(0, groups.count())
            .map(group -> groups.start(group) + random.nextInt(groups.size(group)))
            .toArray();
  }

  /** Profits that follow the weights leave a weak bound, and many near ties. */
  private Column correlated(Sense sense) {
    int spread = List.of(1, 3, 1000).get(random.nextInt(3));
    int constant = random.nextInt(2) * 10;
    BigDecimal factor =
        !few || random.nextInt(4) > 0 ? BigDecimal.TEN : new BigDecimal(magnitude());
    List<BigDecimal> profits = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      BigDecimal profit = BigDecimal.ZERO;
      for (Row row : knapsacks) {
        profit = profit.add(row.weights().get(item).multiply(factor));
      }
      profit = profit.add(BigDecimal.valueOf(constant + random.nextInt(spread)));
      profits.add(sense == Sense.MAXIMIZE ? profit : profit.negate());
    }
    return Column.of(profits);
  }

  private Column smallColumn(int range) {
    return Column.of(random.longs(size, -random.nextInt(2), range + 1).toArray());
  }

  private Column column() {
    BigInteger magnitude = magnitude();
    int style = random.nextInt(6);
    int scale = random.nextInt(4) == 0 ? random.nextInt(25) : 0;
    boolean signed = random.nextInt(3) == 0;
    List<BigDecimal> numbers = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      BigInteger any = new BigInteger(magnitude.bitLength() + 8, random).mod(magnitude);
      BigInteger small = BigInteger.valueOf(random.nextInt(4));
      BigInteger number =
          switch (style) {
            case 0 -> magnitude.multiply(BigInteger.valueOf(random.nextInt(3))).add(small);
            case 1 -> magnitude.subtract(small);
            case 2 -> random.nextBoolean() ? small : any;
            case 3 -> random.nextInt(3) == 0 ? magnitude : BigInteger.ZERO;
            default -> any;
          };
      numbers.add(
          new BigDecimal(signed && random.nextInt(3) == 0 ? number.negate() : number, scale));
    }
    return Column.of(numbers);
  }

  private BigInteger magnitude() {
    return MAGNITUDES.get(random.nextInt(random.nextBoolean() ? 4 : MAGNITUDES.size()));
  }
}
