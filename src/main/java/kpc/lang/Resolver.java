package kpc.lang;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kpc.lang.Statement.Name;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.model.Row;
import kpc.table.ItemNames;
import kpc.text.Errors;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Statements to a {@link Problem}: looks names up, and checks that the parts agree. */
final class Resolver {
  private final Script script;
  private final Errors errors;
  private final Span start;
  private final @Nullable Problem base;
  private final Params params;
  private final Extent extent;
  private final ProblemBuilder problem = Problem.builder();
  private final List<Statement.Define> vectors;
  private final Map<String, Statement.Label> labels = new HashMap<>();

  /**
   * Prepares to resolve a script.
   *
   * @param start where errors about something missing point
   * @param base a problem that the statements add to, if any
   */
  Resolver(Script script, Span start, Map<String, BigDecimal> overrides, @Nullable Problem base) {
    this.script = script;
    this.start = start;
    this.base = base;
    errors = script.errors();
    params = new Params(script, overrides);
    extent = new Extent(errors);
    vectors = script.all(Statement.Define.class);
  }

  Problem resolve() {
    TableData data = table();
    collectLabels();
    for (Statement.Define vector : vectors) {
      extent.add(vector.name(), vector.shape(), "number");
    }
    Statement.Label itemNames = labels.get("items");
    if (itemNames != null) {
      extent.add(itemNames.subject(), itemNames.labels().shape(), "name");
    }
    Columns columns = new Columns(script, data, extent.size());
    if (base != null) {
      inherit(base, columns);
    }
    for (Statement.Define vector : vectors) {
      columns.define(vector);
    }
    objective(columns, data);
    rows(columns);
    int groupColumn = columns.labels("groups", "group");
    int itemColumn = columns.labels("items", "item");
    if (itemNames != null) {
      problem.names(itemNames.labels().names());
      if (itemColumn >= 0) {
        errors.add(itemNames.span(), "the table already names the items", "leave out 'items:'");
      }
    } else if (data != null) {
      int column =
          itemColumn >= 0
              ? itemColumn
              : ItemNames.column(data.table(), data.numbers().keySet(), groupColumn, script.log());
      problem.names(column >= 0 ? data.table().names(column) : Names.none(extent.size()));
    }
    groups(groupColumn >= 0 ? data : null, groupColumn);
    noteLikelySlips(data != null && groupColumn < 0);
    return declared();
  }

  /** Both are valid, and both usually give another model than was meant. */
  private void noteLikelySlips(boolean tableWithoutGroups) {
    Set<String> used = script.namedColumns();
    for (Statement.Define vector : vectors) {
      if (!used.contains(vector.name().key())) {
        script
            .log()
            .note(
                "the column '"
                    + vector.name().text()
                    + "' is not used; a row needs a bound, as in: "
                    + Quotes.spelled(vector.name().text())
                    + " <= 30");
        break;
      }
    }
    if (tableWithoutGroups
        && extent.bars().isEmpty()
        && !script.all(Statement.Choose.class).isEmpty()) {
      script
          .log()
          .note(
              "the table has no column 'group', so all items are one group; 'groups by NAME' takes another");
    }
  }

  private @Nullable TableData table() {
    List<Statement.Data> tables = script.all(Statement.Data.class);
    if (tables.size() > (base == null ? 1 : 0)) {
      script.twice(tables.get(tables.size() - 1).span(), "the model's data");
    }
    if (base != null) {
      extent.fix(base.items().size(), "the model");
    }
    if (tables.isEmpty() || base != null) {
      return null;
    }
    TableData data = TableData.open(tables.get(0), script);
    if (data == null) {
      // Without the table, every name of a column would be one more error.
      errors.check();
    } else {
      extent.fix(data.table().size(), "the table");
    }
    return data;
  }

  /** {@code items: 1 2 3} is a column, not names, if the model uses it as one. */
  private void collectLabels() {
    for (Statement.Label label : script.all(Statement.Label.class)) {
      Name subject = label.subject();
      if (isNumbers(label.span()) && script.borrowedColumns().contains(subject.key())) {
        vectors.add(VectorScanner.scan(subject, label.span(), errors));
      } else if (labels.put(subject.key(), label) != null) {
        script.twice(subject.span(), "'" + subject.text() + "'");
      }
    }
  }

  private static boolean isNumbers(Span list) {
    Span first = Labels.next(list, list.from());
    return first == null
        || "+-.0123456789".indexOf(Numerals.withAsciiMinus(first.text()).charAt(0)) >= 0;
  }

  private void inherit(Problem from, Columns columns) {
    Objective objective = from.items().objective();
    problem.title(from.items().title()).names(from.items().names()).grouping(from.grouping());
    problem
        .objective(objective.sense(), objective.name(), objective.profits())
        .offset(objective.offset());
    columns.inherit(objective.name(), objective.profits());
    for (Row row : from.knapsacks()) {
      problem.atMost(row.name(), row.weights(), row.bound());
      columns.inherit(row.name(), row.weights());
    }
    for (Row row : from.demands()) {
      problem.atLeast(row.name(), row.weights(), row.bound());
      columns.inherit(row.name(), row.weights());
    }
  }

  private void objective(Columns columns, @Nullable TableData data) {
    List<Statement.Optimize> goals = script.all(Statement.Optimize.class);
    if (goals.size() > (base == null ? 1 : 0)) {
      errors.add(
          goals.get(goals.size() - 1).column().span(),
          "the model already has an objective",
          "keep one, and make the other a row, as in: quality >= 2");
    } else if (!goals.isEmpty()) {
      Statement.Optimize goal = goals.get(0);
      Optional<Columns.Named> profits = columns.numbers(goal.column());
      if (profits.isPresent()) {
        problem.objective(goal.sense(), profits.get().name(), profits.get().numbers());
      }
      if (!extent.isKnown() && !errors.any()) {
        errors.add(
            goal.column().span(),
            "the model has no items",
            "add a column, as in: weight: 5 20 25 <= 30");
      }
    } else if (data != null && !script.mayHaveSaid("")) {
      errors.add(() -> noObjective(data));
    } else if (base == null && !script.mayHaveSaid("")) {
      errors.add(
          start,
          script.statements().isEmpty() ? "the model is empty" : "the model has no objective",
          "name a column to maximize or minimize, as in: maximize profit: 10 20 30");
    }
    List<Statement.Offset> offsets = script.all(Statement.Offset.class);
    if (offsets.size() > 1) {
      script.twice(offsets.get(1).span(), "the offset");
    } else if (!offsets.isEmpty()) {
      BigDecimal before = base == null ? BigDecimal.ZERO : base.items().objective().offset();
      problem.offset(before.add(params.valueOf(offsets.get(0).value())));
    }
  }

  private Diagnostic noObjective(TableData data) {
    String columns = "the columns are: " + String.join(", ", data.spelledHeaders());
    if (script.all(Statement.Bare.class).isEmpty()) {
      return Diagnostic.of("the model has no objective; " + columns)
          .at(data.span().location())
          .withHint("add statements, as in: " + data.example());
    }
    String file = start.source().name();
    return Diagnostic.of("'" + file + "' is a table, and needs an objective; " + columns)
        .withHint(
            "add statements, as in: kpc solve "
                + forShell(file.equals("<stdin>") ? "-" : file)
                + " -e "
                + forShell(data.example()));
  }

  private static String forShell(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private void rows(Columns columns) {
    for (Statement.Limit row : script.all(Statement.Limit.class)) {
      Optional<Columns.Named> weights = columns.numbers(row.column());
      BigDecimal bound = params.valueOf(row.bound());
      if (weights.isPresent() && row.atMost()) {
        problem.atMost(weights.get().name(), weights.get().numbers(), bound);
      }
      if (weights.isPresent() && row.atLeast()) {
        problem.atLeast(weights.get().name(), weights.get().numbers(), bound);
      }
    }
  }

  /** The data is null unless one of its columns holds the groups. */
  private void groups(@Nullable TableData data, int column) {
    Statement.Label names = labels.get("groups");
    Shape bars = extent.bars().orElse(null);
    boolean inherited = base != null && base.grouping().count() > 0;
    List<Statement.Choose> rules = script.all(Statement.Choose.class);
    if ((inherited || data != null) && (bars != null || names != null)) {
      Span where = names != null ? names.span() : bars != null ? bars.span(0) : start;
      errors.add(where, "the model already has its groups", "leave out the bars (|) and 'groups:'");
    } else if (inherited && !rules.isEmpty()) {
      errors.add(
          rules.get(0).span(),
          "the model's groups already have their rule",
          "to change it, write the model out with --emit kp and edit that");
    } else if (data != null) {
      if (!rules.isEmpty() || !script.all(Statement.Optimize.class).isEmpty()) {
        problem.grouping(
            new GroupResolver(script, data.table().size())
                .byColumn(data.table(), column, data.span()));
      }
    } else if (!inherited) {
      problem.grouping(new GroupResolver(script, extent.size()).byBars(bars, names));
    }
  }

  private Problem declared() {
    List<Statement.Declare> declarations = script.all(Statement.Declare.class);
    if (declarations.size() > 1) {
      script.twice(declarations.get(1).span(), "'problem'");
    }
    errors.check();
    if (declarations.isEmpty()) {
      return problem.build();
    }
    Statement.Declare declaration = declarations.get(0);
    if (!declaration.title().isEmpty()) {
      problem.title(declaration.title());
    }
    try {
      return problem.kind(declaration.kind()).build();
    } catch (KpcException misfit) {
      throw new KpcException(misfit.diagnostics().get(0).at(declaration.span().location()));
    }
  }
}
