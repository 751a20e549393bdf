package kpc.testing;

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
 * Small models whose numbers lie where arithmetic breaks: at every power of ten up to 1e18, round
 * the limits of int, double and long, and in long decimals.
 */
public final class WideModels {
  private static final int[] CRITICAL_BITS = {31, 32, 44, 53, 63};

  private final Random random;

  private WideModels(long seed) {
    // Neighbouring seeds of Random start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Draws a model of any kind, with 4 to 12 items. */
  public static Model of(long seed) {
    return new WideModels(seed).model();
  }

  private Model model() {
    Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
    int size = 4 + random.nextInt(9);
    Groups groups = kind.choice().isPresent() ? groups(size) : Groups.NONE;
    Column profits =
        random.nextBoolean() ? Column.of(random.longs(size, 1, 100).toArray()) : column(size, 0);
    Sense sense = random.nextInt(5) == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
    Items items =
        new Items("", new Objective(sense, "p", profits, BigDecimal.ZERO), Names.none(size));
    int knapsacks = kind.hasOneRow() ? 1 : 1 + random.nextInt(4);
    int demands = kind.allowsDemands() ? random.nextInt(3) : 0;
    return Model.of(
        kind, items, groups, rows(knapsacks, size, groups), rows(demands, size, groups));
  }

  private Groups groups(int size) {
    List<Integer> sizes = new ArrayList<>();
    for (int left = size; left > 0; left -= sizes.get(sizes.size() - 1)) {
      sizes.add(Math.min(left, 2 + random.nextInt(3)));
    }
    return Groups.ofSizes(sizes.stream().mapToInt(each -> each).toArray());
  }

  /** A bound is what some choice weighs, and often one unit more or less. */
  private List<Row> rows(int count, int size, Groups groups) {
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      Column weights = column(size, count > 1 ? random.nextInt(3) * 0.25 : 0);
      IntStream choice =
          groups.count() == 0
              ? IntStream.range(0, size).filter(item -> random.nextBoolean())
              : IntStream.range(0, groups.count())
                  .map(group -> groups.start(group) + random.nextInt(groups.size(group)));
      BigDecimal nudge = BigDecimal.valueOf(random.nextInt(3) - 1L, weights.scale());
      rows.add(new Row("", weights, choice.mapToObj(weights::get).reduce(nudge, BigDecimal::add)));
    }
    return rows;
  }

  private Column column(int size, double shareOfZeros) {
    BigInteger magnitude =
        random.nextBoolean()
            ? BigInteger.TEN.pow(random.nextInt(19))
            : BigInteger.ONE.shiftLeft(CRITICAL_BITS[random.nextInt(CRITICAL_BITS.length)]);
    int places = random.nextInt(4) == 0 ? random.nextInt(20) : 0;
    boolean clustered = random.nextInt(4) == 0;
    boolean signed = random.nextInt(6) == 0;
    List<BigDecimal> numbers = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      BigInteger number =
          clustered
              ? magnitude.add(BigInteger.valueOf(random.nextInt(7) - 3L))
              : new BigInteger(80, random).mod(magnitude).add(BigInteger.ONE);
      number = signed && random.nextInt(4) == 0 ? number.negate() : number;
      numbers.add(
          random.nextDouble() < shareOfZeros ? BigDecimal.ZERO : new BigDecimal(number, places));
    }
    return Column.of(numbers);
  }
}
