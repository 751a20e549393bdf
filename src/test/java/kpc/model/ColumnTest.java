package kpc.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds every form of column against the plain list of numbers that it was built from. */
class ColumnTest {
  private static BigDecimal number(Random random, int digits, int places) {
    BigInteger magnitude =
        random.nextInt(4) == 0
            ? BigInteger.TEN.pow(digits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(100, random).mod(BigInteger.TEN.pow(1 + random.nextInt(digits)));
    return new BigDecimal(
        random.nextInt(3) == 0 ? magnitude.negate() : magnitude, random.nextInt(places + 1));
  }

  /** Adds numbers in each of the builder's ways, and returns them. */
  private static List<BigDecimal> fill(ColumnBuilder builder, Random random) {
    int digits = new int[] {2, 9, 17, 18, 19, 25}[random.nextInt(6)];
    int places = new int[] {0, 0, 2, 20}[random.nextInt(4)];
    List<BigDecimal> numbers = new ArrayList<>();
    for (int step = random.nextInt(12); step > 0; step--) {
      BigDecimal value = number(random, digits, places);
      int way = random.nextInt(5);
      int times = way == 0 ? random.nextInt(60) : way == 1 ? random.nextInt(4) : 1;
      value = way == 0 ? BigDecimal.ZERO : value;
      if (way <= 1) {
        builder.repeat(value, times);
      } else if (way == 2 && value.unscaledValue().bitLength() < 64) {
        builder.add(value.unscaledValue().longValue(), value.scale());
      } else {
        builder.add(value);
      }
      numbers.addAll(Collections.nCopies(times, value));
      assertThat(builder.size()).isEqualTo(numbers.size());
    }
    return numbers;
  }

  @Test
  void everyFormHoldsItsNumbersExactly() {
    Map<Class<?>, Integer> forms = new HashMap<>();
    Random random = new Random(1);
    // One builder serves throughout, since building must leave it empty.
    ColumnBuilder builder = new ColumnBuilder(0);
    for (int trial = 0; trial < 1500; trial++) {
      List<BigDecimal> numbers = fill(builder, random);
      Column column = builder.build();
      forms.merge(column.getClass(), 1, Integer::sum);
      assertHolds(column, numbers);
      assertHolds(column.negate(), numbers.stream().map(BigDecimal::negate).toList());
      assertThat(column).isEqualTo(Column.of(numbers)).hasSameHashCodeAs(Column.of(numbers));

      int[] chosen =
          IntStream.range(0, numbers.size()).filter(item -> random.nextBoolean()).toArray();
      assertThat(column.sum(Solution.of(chosen)))
          .isEqualByComparingTo(
              Arrays.stream(chosen)
                  .mapToObj(numbers::get)
                  .reduce(BigDecimal.ZERO, BigDecimal::add));

      List<Integer> shuffled =
          new ArrayList<>(IntStream.range(0, numbers.size() + 2).boxed().toList());
      Collections.shuffle(shuffled, random);
      int[] places = new int[numbers.size()];
      Arrays.fill(places, -1);
      List<BigDecimal> moved =
          new ArrayList<>(Collections.nCopies(shuffled.size(), BigDecimal.ZERO));
      for (int item : chosen) {
        places[item] = shuffled.get(item);
        moved.set(places[item], numbers.get(item));
      }
      assertHolds(column.moved(places, moved.size()), moved);
    }
    assertThat(forms).hasSize(3);
    assertThat(forms.values()).allMatch(count -> count > 100);
  }

  private static void assertHolds(Column column, List<BigDecimal> numbers) {
    assertThat(column.size()).isEqualTo(numbers.size());
    assertThat(column.sum())
        .isEqualByComparingTo(numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    int nextNonZero = numbers.size();
    for (int item = numbers.size() - 1; item >= 0; item--) {
      BigDecimal number = numbers.get(item);
      nextNonZero = number.signum() == 0 ? nextNonZero : item;
      boolean holds =
          column.get(item).compareTo(number) == 0
              && column.nextNonZero(item) == nextNonZero
              && Integer.signum(column.compare(item, item / 2))
                  == number.compareTo(numbers.get(item / 2))
              && (column.isWide()
                  || BigDecimal.valueOf(column.unscaled(item), column.scale()).compareTo(number)
                      == 0);
      assertThat(holds).as("item %d of %s", item, numbers).isTrue();
    }
  }

  @Test
  void takesTheExtremesOfLong() {
    assertHolds(
        Column.of(Long.MIN_VALUE, 1, Long.MAX_VALUE),
        Stream.of(Long.MIN_VALUE, 1L, Long.MAX_VALUE).map(BigDecimal::valueOf).toList());
  }
}
