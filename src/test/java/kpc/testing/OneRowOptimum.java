package kpc.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;

/**
 * The oracle for a kp or mckp with too many items for {@link Enumeration}: it enumerates each half
 * of the choices, and pairs every one of the first with the best of the second that fits.
 */
public final class OneRowOptimum {
  private static final int MOST_CHOICES = 1 << 22;

  private record Part(BigDecimal weight, BigDecimal gain, int[] items) {
    Part plus(Part other) {
      int[] both = IntStream.concat(IntStream.of(items), IntStream.of(other.items)).toArray();
      return new Part(weight.add(other.weight), gain.add(other.gain), both);
    }
  }

  private static final Part NOTHING = new Part(BigDecimal.ZERO, BigDecimal.ZERO, new int[0]);

  private OneRowOptimum() {}

  /** Returns whether the search takes only a moment. */
  public static boolean isQuick(Model model) {
    return options(model).stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
        <= MOST_CHOICES;
  }

  /** Returns an optimal solution, or nothing if none is feasible. */
  public static Optional<Solution> of(Model model) {
    List<List<Part>> options = options(model);
    int half = options.size() / 2;
    List<Part> second = choices(options.subList(half, options.size()));
    second.sort(Comparator.comparing(Part::weight));
    TreeMap<BigDecimal, Part> bestWithin = new TreeMap<>();
    for (Part part : second) {
      if (bestWithin.isEmpty() || part.gain.compareTo(bestWithin.lastEntry().getValue().gain) > 0) {
        bestWithin.put(part.weight, part);
      }
    }
    BigDecimal capacity = model.knapsacks().get(0).bound();
    return choices(options.subList(0, half)).stream()
        .flatMap(
            part ->
                Stream.ofNullable(bestWithin.floorEntry(capacity.subtract(part.weight)))
                    .map(rest -> part.plus(rest.getValue())))
        .max(Comparator.comparing(Part::gain))
        .map(best -> Solution.of(best.items));
  }

  private static List<List<Part>> options(Model model) {
    List<List<Part>> options = new ArrayList<>();
    for (int group = 0; group < model.groups().count(); group++) {
      options.add(
          IntStream.range(model.groups().start(group), model.groups().end(group))
              .mapToObj(item -> part(model, item))
              .toList());
    }
    for (int item = model.groups().items(); item < model.size(); item++) {
      options.add(List.of(NOTHING, part(model, item)));
    }
    return options;
  }

  private static Part part(Model model, int item) {
    Row row = model.knapsacks().get(0);
    BigDecimal sign = BigDecimal.valueOf(model.objective().sense().sign());
    return new Part(
        row.weights().get(item),
        model.objective().profits().get(item).multiply(sign),
        new int[] {item});
  }

  private static List<Part> choices(List<List<Part>> options) {
    List<Part> all = List.of(NOTHING);
    for (List<Part> group : options) {
      all = all.stream().flatMap(part -> group.stream().map(part::plus)).toList();
    }
    return new ArrayList<>(all);
  }
}
