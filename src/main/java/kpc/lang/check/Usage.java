package kpc.lang.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Scope;
import kpc.lang.syntax.Statement;

/**
 * Which names a model uses, and how. It is known before the table is opened. Each name is held as
 * its {@link Name#key}.
 */
final class Usage {
  /** The names that mean something although no table has them. */
  private static final Set<String> BUILT_IN =
      Set.of("count", "item", "group", "knapsack", "knapsacks");

  /** Names that are summed over every line, so that each line needs a number. */
  final Set<String> summed = new LinkedHashSet<>();

  /** Those and the other names in arithmetic, conditions aside. */
  final Set<String> computed = new LinkedHashSet<>();

  /** Names in scopes, which may be text. */
  final Set<String> scoping = new LinkedHashSet<>();

  /** The columns that hold lists of items. */
  final Set<String> listing = new LinkedHashSet<>();

  private final Set<String> surelyColumns = new LinkedHashSet<>();
  private final Set<String> params = new HashSet<>();
  private final Set<String> defined = new HashSet<>();

  Usage(Script script) {
    for (Statement.Param param : script.all(Statement.Param.class)) {
      params.add(param.name().key());
    }
    for (Statement statement : script.statements()) {
      add(statement);
    }
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.Optimize objective) {
      for (Statement.Aim aim : objective.aims()) {
        addSum(aim.value(), Scope.EVERYTHING);
        if (aim.value() instanceof Expression.Reference column) {
          addColumn(column.name());
        }
      }
    } else if (statement instanceof Statement.Limit row) {
      addSum(row.left(), row.scope());
      for (Statement.Bound bound : row.bounds()) {
        addBound(bound.value().names());
      }
    } else if (statement instanceof Statement.Define vector) {
      defined.add(vector.name().key());
    } else if (statement instanceof Statement.Let let) {
      defined.add(let.name().key());
      addKeys(let.value().names(), computed);
    } else if (statement instanceof Statement.Choose choose) {
      addBound(choose.amount().names());
      addScope(choose.scope(), choose.asOneList().isEmpty());
    } else if (statement instanceof Statement.Take take) {
      addKeys(take.amount().names(), computed);
      addScope(take.scope(), true);
    } else if (statement instanceof Statement.Skip skip) {
      addKeys(skip.where().condition().names(), scoping);
    } else if (statement instanceof Statement.Offset offset) {
      addBound(offset.value().names());
    } else if (statement instanceof Statement.Knapsacks knapsacks && knapsacks.count() != null) {
      addBound(knapsacks.count().names());
    } else if (statement instanceof Statement.LabelBy by) {
      surelyColumns.add(by.column().key());
    } else if (statement instanceof Statement.LinkBy by) {
      surelyColumns.add(by.column().key());
      listing.add(by.column().key());
    }
  }

  private void addSum(Expression sum, Scope scope) {
    addKeys(sum.names(), computed);
    if (scope.isEverything()) {
      addKeys(sum.namesOutsideTotals(), summed);
    }
    addScope(scope, true);
  }

  /** In a bound, a param goes before a column of the same name. */
  private void addBound(List<Name> names) {
    for (Name name : names) {
      if (!params.contains(name.key())) {
        computed.add(name.key());
      }
    }
  }

  private void addScope(Scope scope, boolean isSurelyOne) {
    addKeys(scope.names(), scoping);
    for (Name column : isSurelyOne ? scope.per() : List.<Name>of()) {
      addColumn(column);
    }
  }

  private void addColumn(Name name) {
    if (!BUILT_IN.contains(name.key())) {
      surelyColumns.add(name.key());
    }
  }

  private static void addKeys(List<Name> names, Set<String> keys) {
    for (Name name : names) {
      keys.add(name.key());
    }
  }

  boolean has(String key) {
    return computed.contains(key) || scoping.contains(key) || surelyColumns.contains(key);
  }

  /** Returns whether a vector or a {@code let} defines a name. */
  boolean defines(String key) {
    return defined.contains(key);
  }

  /** Returns the names that a table must have. */
  Set<String> sure() {
    Set<String> sure = new LinkedHashSet<>(surelyColumns);
    sure.removeAll(defined);
    return sure;
  }

  /** Returns the other names that a table may have. */
  Set<String> perhaps() {
    Set<String> perhaps = new LinkedHashSet<>(computed);
    perhaps.addAll(scoping);
    perhaps.removeAll(surelyColumns);
    perhaps.removeAll(defined);
    perhaps.remove("count");
    return perhaps;
  }
}
