package kpc.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A knapsack problem in one of the seven formulations. Each is a record that has only the parts of
 * its kind, so a wrong shape cannot be built.
 *
 * <p>A row's name stands for its numbers: a row without a name is called c1, c2, ... (knapsack) or
 * d1, d2, ... (demand), and a name that other numbers already have gets a suffix.
 */
public sealed interface Model {
  /** Returns the formulation. */
  Kind kind();

  /** Returns the items, with the title and the objective. */
  Items items();

  /** Returns the rows {@code w.x <= c}. */
  List<Row> knapsacks();

  /** Returns the rows {@code w.x >= c}. */
  default List<Row> demands() {
    return List.of();
  }

  /** Returns the knapsack rows, and then the demand rows. */
  default List<Row> rows() {
    List<Row> rows = new ArrayList<>(knapsacks());
    rows.addAll(demands());
    return List.copyOf(rows);
  }

  /** Returns the groups; their rule is the kind's {@link Kind#choice()}. */
  default Groups groups() {
    return Groups.NONE;
  }

  /** Returns the number of items. */
  default int size() {
    return items().size();
  }

  /** Returns the objective. */
  default Objective objective() {
    return items().objective();
  }

  /** Describes the first row or group that a solution breaks, in exact arithmetic. */
  default Optional<String> violation(Solution solution) {
    return Problem.of(this).violation(solution);
  }

  /**
   * Returns the model of a kind that is known only at run time.
   *
   * @throws IllegalArgumentException if the parts do not have that kind's shape
   */
  static Model of(Kind kind, Items items, Groups groups, List<Row> knapsacks, List<Row> demands) {
    Shapes.require(kind.choice().isPresent() || groups.count() == 0, kind + " has no groups");
    Shapes.require(kind.allowsDemands() || demands.isEmpty(), kind + " has no demand rows");
    Shapes.require(!kind.hasOneRow() || knapsacks.size() == 1, kind + " has one knapsack row");
    return switch (kind) {
      case KP -> new Kp(items, knapsacks.get(0));
      case MKP -> new Mkp(items, knapsacks);
      case MDMKP -> new Mdmkp(items, knapsacks, demands);
      case MCKP -> new Mckp(items, groups, knapsacks.get(0));
      case MMKP -> new Mmkp(items, groups, knapsacks);
      case GUBMKP -> new Gubmkp(items, groups, knapsacks);
      case MDMMKP -> new Mdmmkp(items, groups, knapsacks, demands);
    };
  }

  /** The 0/1 knapsack problem. */
  record Kp(Items items, Row knapsack) implements Model {
    /** Checks that the parts agree in size. */
    public Kp {
      knapsack = Shapes.only(items, knapsack);
    }

    @Override
    public Kind kind() {
      return Kind.KP;
    }

    @Override
    public List<Row> knapsacks() {
      return List.of(knapsack);
    }
  }

  /** The multidimensional knapsack problem. */
  record Mkp(Items items, List<Row> knapsacks) implements Model {
    /** Checks that the parts agree in size. */
    public Mkp {
      knapsacks = Shapes.knapsacks(items, knapsacks);
    }

    @Override
    public Kind kind() {
      return Kind.MKP;
    }
  }

  /** The multiple demand multidimensional knapsack problem. */
  record Mdmkp(Items items, List<Row> knapsacks, List<Row> demands) implements Model {
    /** Checks that the parts agree in size. */
    public Mdmkp {
      knapsacks = Shapes.knapsacks(items, knapsacks);
      demands = Shapes.demands(items, knapsacks, demands);
    }

    @Override
    public Kind kind() {
      return Kind.MDMKP;
    }
  }

  /** The multiple choice knapsack problem. */
  record Mckp(Items items, Groups groups, Row knapsack) implements Model {
    /** Checks that the parts agree in size. */
    public Mckp {
      Shapes.cover(items, groups);
      knapsack = Shapes.only(items, knapsack);
    }

    @Override
    public Kind kind() {
      return Kind.MCKP;
    }

    @Override
    public List<Row> knapsacks() {
      return List.of(knapsack);
    }
  }

  /** The multidimensional multiple choice knapsack problem. */
  record Mmkp(Items items, Groups groups, List<Row> knapsacks) implements Model {
    /** Checks that the parts agree in size. */
    public Mmkp {
      Shapes.cover(items, groups);
      knapsacks = Shapes.knapsacks(items, knapsacks);
    }

    @Override
    public Kind kind() {
      return Kind.MMKP;
    }
  }

  /** The multidimensional knapsack problem with generalised upper bounds. */
  record Gubmkp(Items items, Groups groups, List<Row> knapsacks) implements Model {
    /** Checks that the parts agree in size. */
    public Gubmkp {
      Shapes.cover(items, groups);
      knapsacks = Shapes.knapsacks(items, knapsacks);
    }

    @Override
    public Kind kind() {
      return Kind.GUBMKP;
    }
  }

  /** The multiple demand multidimensional multiple choice knapsack problem. */
  record Mdmmkp(Items items, Groups groups, List<Row> knapsacks, List<Row> demands)
      implements Model {
    /** Checks that the parts agree in size. */
    public Mdmmkp {
      Shapes.cover(items, groups);
      knapsacks = Shapes.knapsacks(items, knapsacks);
      demands = Shapes.demands(items, knapsacks, demands);
    }

    @Override
    public Kind kind() {
      return Kind.MDMMKP;
    }
  }
}
