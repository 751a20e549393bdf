package kpc.search.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.IntegerModel.Limit;
import kpc.search.Longs;
import kpc.search.Order;

/**
 * A model with no negative weight as a graph. Its vertices are the items that gain something, by
 * falling gain for their weight in the tightest row. Rows of two items and groups become its edges,
 * and a few other rows remain.
 */
final class Graph {
  private static final int MOST_ROWS = 50;

  /** With fewer conflicts the LP is the better guide. */
  private static final int FEWEST_CONFLICTS = 20;

  final int conflicts;
  final int[] items;
  final long[] gains;

  /** Each remaining row's weights and capacity. The first is the tightest. */
  final long[][] weights;

  final long[] capacities;

  /** Each vertex's neighbours, as bits. */
  final long[][] neighbours;

  private Graph(IntegerModel model, List<Limit> rows, List<int[]> pairs) {
    conflicts = pairs.size();
    items = ranked(model, rows.get(0));
    gains = new long[items.length];
    weights = new long[rows.size()][items.length];
    capacities = new long[rows.size()];
    neighbours = new long[items.length][(items.length + Long.SIZE - 1) / Long.SIZE];
    int[] vertices = new int[model.size()];
    Arrays.fill(vertices, -1);
    for (int vertex = 0; vertex < items.length; vertex++) {
      vertices[items[vertex]] = vertex;
      gains[vertex] = model.gains().low(items[vertex]);
    }
    for (int row = 0; row < capacities.length; row++) {
      capacities[row] = rows.get(row).capacity();
      for (int vertex = 0; vertex < items.length; vertex++) {
        weights[row][vertex] = rows.get(row).weights().low(items[vertex]);
      }
    }
    for (int[] pair : pairs) {
      join(vertices[pair[0]], vertices[pair[1]]);
    }
    Choices choices = model.choices();
    for (int item = 0; item < vertices.length; item++) {
      for (int other = choices.start(choices.groupOf(item)); other < item; other++) {
        join(vertices[item], vertices[other]);
      }
    }
  }

  /** Returns nothing if the model has another form, or its graph would need more memory. */
  static Optional<Graph> of(IntegerModel model, long bytes) {
    // The search keeps a set of vertices for each level, beside the one for each vertex here.
    long needed = 2L * model.size() * model.size() / Byte.SIZE;
    if (!model.isExact() || !model.choices().areOptional() || needed > bytes) {
      return Optional.empty();
    }
    List<Limit> rows = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    for (Limit row : model.rows()) {
      if (row.weights().activity().least() < 0 || row.capacity() < 0) {
        return Optional.empty();
      }
      int[] pair = pair(row);
      if (pair.length > 0) {
        pairs.add(pair);
      } else if (row.weights().activity().most() > row.capacity()) {
        rows.add(rows.isEmpty() || isTighter(row, rows.get(0)) ? 0 : rows.size(), row);
      }
    }
    if (rows.size() > MOST_ROWS || pairs.size() < FEWEST_CONFLICTS) {
      return Optional.empty();
    }
    // Without any other row, a conflict's row can stand in as the tightest.
    return Optional.of(new Graph(model, rows.isEmpty() ? model.rows().subList(0, 1) : rows, pairs));
  }

  /** Returns a row's two items if all that it says is that they exclude each other, or none. */
  private static int[] pair(Limit row) {
    Column column = row.weights().low();
    int one = column.nextNonZero(0);
    int other = one < column.size() ? column.nextNonZero(one + 1) : one;
    boolean excludes =
        other < column.size()
            && column.nextNonZero(other + 1) == column.size()
            && Math.max(column.unscaled(one), column.unscaled(other)) <= row.capacity()
            && column.unscaled(one) + column.unscaled(other) > row.capacity();
    return excludes ? new int[] {one, other} : new int[0];
  }

  private static boolean isTighter(Limit row, Limit other) {
    return Longs.isProductLess(
        row.capacity(),
        other.weights().activity().most(),
        other.capacity(),
        row.weights().activity().most());
  }

  private static int[] ranked(IntegerModel model, Limit row) {
    int[] useful = new int[model.size()];
    int count = 0;
    for (int item = 0; item < useful.length; item++) {
      useful[count] = item;
      count += model.gains().low(item) > 0 ? 1 : 0;
    }
    int[] order =
        new Order() {
          @Override
          protected boolean precedes(int one, int other) {
            long gain = model.gains().low(useful[one]);
            long otherGain = model.gains().low(useful[other]);
            long weight = row.weights().low(useful[one]);
            long otherWeight = row.weights().low(useful[other]);
            return weight == otherWeight
                ? gain > otherGain
                : Longs.isProductLess(otherGain, weight, gain, otherWeight);
          }
        }.sort(count);
    for (int rank = 0; rank < count; rank++) {
      order[rank] = useful[order[rank]];
    }
    return order;
  }

  private void join(int one, int other) {
    if (one >= 0 && other >= 0) {
      neighbours[one][other / Long.SIZE] |= 1L << other;
      neighbours[other][one / Long.SIZE] |= 1L << one;
    }
  }
}
