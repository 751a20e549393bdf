package kpc.lower;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import kpc.model.Column;
import kpc.model.KpcException;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.spec.Spec;
import kpc.spec.Sum;
import kpc.text.Limits;

/**
 * How many units of each item may be taken. For {@code take any number} the limit is an activity
 * bound: what a row leaves for the item when all else takes as little of it as it can.
 */
final class Amounts {
  private final Catalog catalog;
  private final int places;
  private final long[] least;
  private final long[] most;
  private final Origin[] origins;

  /** For each item in each knapsack, the most that can be there. */
  private final long[] room;

  Amounts(Spec spec) {
    catalog = spec.catalog();
    places = catalog.places();
    least = new long[catalog.size()];
    most = new long[catalog.size()];
    origins = new Origin[catalog.size()];
    room = new long[catalog.size() * places];
    Arrays.fill(most, 1);
    Arrays.fill(origins, catalog.knapsacksOrigin());
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      for (int i = 0; i < take.items().length; i++) {
        least[take.items()[i]] = take.least()[i];
        most[take.items()[i]] = take.most()[i];
        origins[take.items()[i]] = take.origin();
      }
    }
    for (int cell = 0; cell < room.length; cell++) {
      room[cell] = most[cell / places];
    }
    boundByRows(spec.all(Constraint.Inequality.class));
  }

  long least(int item) {
    return least[item];
  }

  long most(int item) {
    return most[item];
  }

  long room(int cell) {
    return room[cell];
  }

  Origin origin(int item) {
    return origins[item];
  }

  /** One item's bound may give the next its own, as in {@code stove <= fuel}; hence the rounds. */
  private void boundByRows(List<Constraint.Inequality> rows) {
    for (int open = unbounded(); open > 0; ) {
      for (Constraint.Inequality row : rows) {
        tighten(row);
      }
      int before = open;
      open = unbounded();
      if (open == before) {
        throw noLimit();
      }
    }
  }

  private int unbounded() {
    int count = 0;
    for (long units : room) {
      count += units == Range.ANY ? 1 : 0;
    }
    return count;
  }

  private void tighten(Constraint.Inequality row) {
    int sign = row.isDemand() ? -1 : 1;
    Terms terms = new Terms();
    BigDecimal free = row.bound().multiply(BigDecimal.valueOf(sign));
    free =
        free.subtract(addCells(row.left(), sign, terms))
            .subtract(addCells(row.right(), -sign, terms));
    terms.merge();
    for (int term = 0; term < terms.size(); term++) {
      if (terms.coefficient(term).signum() < 0) {
        if (room[terms.variable(term)] == Range.ANY) {
          return;
        }
        free =
            free.subtract(
                terms.coefficient(term).multiply(BigDecimal.valueOf(room[terms.variable(term)])));
      }
    }
    for (int term = 0; term < terms.size(); term++) {
      int cell = terms.variable(term);
      if (terms.coefficient(term).signum() > 0 && most[cell / places] == Range.ANY) {
        BigDecimal fits = free.max(BigDecimal.ZERO).divideToIntegralValue(terms.coefficient(term));
        if (fits.compareTo(BigDecimal.valueOf(Limits.UNITS)) <= 0) {
          room[cell] = Math.min(room[cell], fits.longValueExact());
        }
      }
    }
  }

  /** Adds a sum's weights by cell, and returns the least that its charges can come to. */
  private BigDecimal addCells(Sum sum, int sign, Terms terms) {
    for (Sum.Part part : sum.parts()) {
      Column weights = sign < 0 ? part.weights().negate() : part.weights();
      int first = Math.max(part.knapsack(), 0);
      int end = part.knapsack() == Sum.ANYWHERE ? places : first + 1;
      for (int item = weights.nextNonZero(0);
          item < weights.size();
          item = weights.nextNonZero(item + 1)) {
        terms.add(item * places + first, item * places + end, weights.get(item));
      }
    }
    BigDecimal lowest = BigDecimal.ZERO;
    for (Sum.Charge charge : sum.charges()) {
      lowest = lowest.add(charge.amount().multiply(BigDecimal.valueOf(sign)).min(BigDecimal.ZERO));
    }
    return lowest;
  }

  private KpcException noLimit() {
    int cell = 0;
    while (room[cell] != Range.ANY) {
      cell++;
    }
    String where =
        places > 1 ? " in the knapsack '" + catalog.knapsacks().get(cell % places) + "'" : "";
    return origins[cell / places].error(
        "no row limits how many of '" + catalog.label(cell / places) + "' can be taken" + where,
        "add a row with an upper bound in which it weighs something, or write a limit, as in: take up to 100");
  }
}
