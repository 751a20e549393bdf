package kpc.search.portfolio;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.Method;
import kpc.search.Options;
import kpc.search.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound for one row, wholly in {@link BigInteger}, for the models whose last
 * digits matter, such as rows that have been folded into one. It decides the heaviest groups first,
 * bounds the rest by their LP (Dantzig, 1957), and passes over a room that it has had with more
 * gain before.
 */
final class WideRow implements Method {
  /** Its tables grow with the square of the number of options. */
  static final int MOST_OPTIONS = 1000;

  private static final int STEPS_PER_NODE = 500;

  private record Point(BigInteger weight, BigInteger gain) {
    Point plus(Point other) {
      return new Point(weight.add(other.weight), gain.add(other.gain));
    }

    Point minus(Point other) {
      return new Point(weight.subtract(other.weight), gain.subtract(other.gain));
    }

    /** Compares two increments by falling slope. */
    int bySlope(Point other) {
      return other.gain.multiply(weight).compareTo(gain.multiply(other.weight));
    }
  }

  /** The options of the first so many groups, their sums, and the most that they can lead to. */
  private record Node(@Nullable Node parent, int option, int depth, Point sum, BigInteger bound) {}

  private record Visit(int depth, BigInteger weight) {}

  private final Standing standing;
  private final Options options;
  private final List<Point> points = new ArrayList<>();
  private final BigInteger capacity;
  private final int[] order;

  /** For each depth, the corners of the LP's value of the groups from there on, by weight. */
  private final List<List<Point>> corners = new ArrayList<>();

  private final Deque<Node> open = new ArrayDeque<>();
  private final Map<Visit, BigInteger> visited = new HashMap<>();
  private @Nullable BigInteger best;

  WideRow(Standing standing) {
    this.standing = standing;
    Model model = standing.model();
    options = new Options(model);
    int sign = model.knapsacks().isEmpty() ? -1 : 1;
    Row row = sign > 0 ? model.knapsacks().get(0) : model.demands().get(0);
    BigInteger[] weights = options.numbers(row.weights(), sign);
    BigInteger[] gains =
        options.numbers(model.objective().profits(), model.objective().sense().sign());
    for (int option = 0; option < gains.length; option++) {
      points.add(new Point(weights[option], gains[option]));
    }
    BigDecimal bound = sign > 0 ? row.bound() : row.bound().negate();
    capacity = bound.setScale(row.weights().scale(), RoundingMode.FLOOR).unscaledValue();
    List<List<Point>> hulls = IntStream.range(0, options.groups()).mapToObj(this::hull).toList();
    order =
        IntStream.range(0, options.groups())
            .boxed()
            .sorted(Comparator.comparing(group -> span(hulls.get(group)).negate()))
            .mapToInt(Integer::intValue)
            .toArray();
    tabulate(hulls);
    child(null, -1, 0, new Point(BigInteger.ZERO, BigInteger.ZERO)).ifPresent(open::push);
  }

  /** Returns the rising part of the upper hull of a group's options. */
  private List<Point> hull(int group) {
    List<Point> sorted = new ArrayList<>(points.subList(options.start(group), options.end(group)));
    sorted.sort(
        Comparator.comparing(Point::weight).thenComparing(Point::gain, Comparator.reverseOrder()));
    List<Point> hull = new ArrayList<>();
    for (Point point : sorted) {
      int last = hull.size() - 1;
      if (last < 0 || point.gain().compareTo(hull.get(last).gain()) > 0) {
        while (last > 0
            && point.minus(hull.get(last)).bySlope(hull.get(last).minus(hull.get(last - 1))) < 0) {
          hull.remove(last--);
        }
        hull.add(point);
      }
    }
    return hull;
  }

  private static BigInteger span(List<Point> hull) {
    return hull.get(hull.size() - 1).minus(hull.get(0)).weight();
  }

  private void tabulate(List<List<Point>> hulls) {
    Point lightest = new Point(BigInteger.ZERO, BigInteger.ZERO);
    List<Point> increments = new ArrayList<>();
    corners.add(List.of(lightest));
    for (int depth = order.length - 1; depth >= 0; depth--) {
      List<Point> hull = hulls.get(order[depth]);
      lightest = lightest.plus(hull.get(0));
      for (int at = 1; at < hull.size(); at++) {
        increments.add(hull.get(at).minus(hull.get(at - 1)));
      }
      increments.sort(Point::bySlope);
      List<Point> curve = new ArrayList<>(List.of(lightest));
      for (Point increment : increments) {
        curve.add(curve.get(curve.size() - 1).plus(increment));
      }
      corners.add(0, curve);
    }
  }

  @Override
  public boolean advance(Budget budget) {
    int scale = standing.model().objective().profits().scale();
    best =
        standing
            .best()
            .map(known -> standing.gainOf(known).setScale(scale).unscaledValue())
            .orElse(null);
    long mostVisits = budget.bytes() / (800 + capacity.bitLength());
    for (long work = 0; !open.isEmpty() && !budget.isSpent(work); work += STEPS_PER_NODE) {
      Node node = open.pop();
      if (best != null && node.bound().compareTo(best) <= 0) {
        continue;
      }
      if (node.depth() == order.length) {
        best = node.sum().gain();
        standing.offer(solution(node));
      } else if (isNew(node, mostVisits)) {
        work += (long) STEPS_PER_NODE * expand(node);
      }
    }
    open.stream()
        .map(Node::bound)
        .max(Comparator.naturalOrder())
        .ifPresentOrElse(most -> standing.limit(new BigDecimal(most, scale)), standing::close);
    return !open.isEmpty();
  }

  private boolean isNew(Node node, long mostVisits) {
    Visit visit = new Visit(node.depth(), node.sum().weight());
    BigInteger before = visited.get(visit);
    if (before != null && before.compareTo(node.sum().gain()) >= 0) {
      return false;
    }
    if (visited.size() < Math.min(mostVisits, 1 << 18)) {
      visited.put(visit, node.sum().gain());
    }
    return true;
  }

  /** Opens a node's children so that the best comes next, and returns how many were tried. */
  private int expand(Node node) {
    int group = order[node.depth()];
    List<Node> children = new ArrayList<>();
    for (int option = options.start(group); option < options.end(group); option++) {
      child(node, option, node.depth() + 1, node.sum().plus(points.get(option)))
          .ifPresent(children::add);
    }
    children.sort(Comparator.comparing(Node::bound));
    children.forEach(open::push);
    return options.end(group) - options.start(group);
  }

  /** Returns nothing if the rest cannot fit. */
  private Optional<Node> child(@Nullable Node parent, int option, int depth, Point sum) {
    List<Point> curve = corners.get(depth);
    BigInteger room = capacity.subtract(sum.weight());
    int fitting = 0;
    for (int over = curve.size(); fitting < over; ) {
      int middle = (fitting + over) >>> 1;
      if (curve.get(middle).weight().compareTo(room) <= 0) {
        fitting = middle + 1;
      } else {
        over = middle;
      }
    }
    if (fitting == 0) {
      return Optional.empty();
    }
    Point corner = curve.get(fitting - 1);
    BigInteger bound = sum.gain().add(corner.gain());
    if (fitting < curve.size()) {
      Point next = curve.get(fitting).minus(corner);
      bound = bound.add(room.subtract(corner.weight()).multiply(next.gain()).divide(next.weight()));
    }
    return Optional.of(new Node(parent, option, depth, sum, bound));
  }

  private Solution solution(Node leaf) {
    int[] taken = new int[order.length];
    for (Node node = leaf; node != null && node.depth() > 0; node = node.parent()) {
      taken[order[node.depth() - 1]] = node.option();
    }
    return options.solution(taken);
  }
}
