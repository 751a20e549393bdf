package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.format.FileVariables;
import kpc.format.Instance;
import kpc.format.program.Identifiers;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Grouping;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Names;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.model.Sense;
import kpc.text.Plural;
import kpc.text.ReadLog;
import kpc.text.Span;

/** Recognises the knapsack problem in an integer program: its items, groups and kind. */
final class Decompiler {
  private final LinearProgram program;
  private final ReadLog log;
  private final ProgramVariables variables;
  private final GeneralIntegers integers;
  private final ProblemBuilder problem = Problem.builder();
  private final int[] itemOf;
  private final List<Line> lines = new ArrayList<>();
  private final List<Integer> excluded = new ArrayList<>();
  private final List<Integer> required = new ArrayList<>();
  private int size;

  private Decompiler(LinearProgram program, ReadLog log) {
    this.program = program;
    this.log = log;
    variables = program.variables;
    integers = new GeneralIntegers(variables);
    itemOf = new int[variables.names.size()];
  }

  static List<Instance> instances(LinearProgram program, ReadLog log) {
    Decompiler decompiler = new Decompiler(program, log);
    Problem problem = decompiler.run();
    int[] itemOf = decompiler.itemOf;
    FileVariables variables =
        new FileVariables(
            program.variables.names.asList(), id -> itemOf[id], decompiler.integers.shifts());
    return List.of(
        new Instance("1", decompiler.integers.spec(problem), Optional.empty(), variables));
  }

  private Problem run() {
    items(DisguisedBounds.undo(program));
    objective();
    for (LinearSum row : program.rows) {
      add(row);
    }
    Grouping grouping = new GroupFinder(size).takeFrom(lines);
    for (Line line : lines) {
      Column weights = line.terms().spread(size);
      if (line.upper() != null) {
        problem.atMost(line.name(), weights, line.upper());
      }
      if (line.lower() != null) {
        problem.atLeast(line.name(), weights, line.lower());
      }
    }
    if (!excluded.isEmpty()) {
      problem.atMost("excluded", ones(excluded), BigDecimal.ZERO);
    }
    if (!required.isEmpty()) {
      problem.atLeast("required", ones(required), BigDecimal.valueOf(required.size()));
    }
    problem.title(program.title).grouping(grouping);
    Problem narrowest = problem.build();
    Kind declared = program.ownKind;
    if (declared == null || declared == narrowest.model().kind()) {
      return narrowest;
    }
    try {
      return problem.kind(declared).build();
    } catch (KpcException misfit) {
      // The file was edited after kpc wrote its header.
      return narrowest;
    }
  }

  /** A fixed 0/1 variable stays an item, held by a row; any other fixed one is a constant. */
  private void items(BitSet ranges) {
    Names.Builder names = new Names.Builder();
    int constants = 0;
    for (int id = 0; id < itemOf.length; id++) {
      Span name = variables.names.span(id);
      if (!variables.isFree(id)) {
        BigDecimal value = variables.fixedValue(id);
        boolean own = name.text().equals(Identifiers.CONSTANT);
        if (own
            || !variables.isInteger(id)
            || value.signum() < 0
            || value.compareTo(BigDecimal.ONE) > 0) {
          itemOf[id] = -1;
          constants += own || ranges.get(id) ? 0 : 1;
          continue;
        }
        (value.signum() == 0 ? excluded : required).add(size);
      } else if (!variables.isPlainBinary(id) && !variables.isZeroOrOne(id)) {
        integers.add(id, size);
      }
      itemOf[id] = size++;
      if (integers.shift(id) > 0) {
        names.add(name.text() + " + " + integers.shift(id));
      } else {
        names.add(name.source().bytes(), labelStart(name), name.to());
      }
    }
    problem.names(names.build());
    if (constants > 0) {
      log.note(Plural.counted(constants, "fixed variable") + " became part of the constants");
    }
    if (!integers.shifts().isEmpty()) {
      log.note(
          "a quantity cannot be negative, so an integer from -2 upwards is reported as 'x + 2'; this holds for "
              + Plural.counted(integers.shifts().size(), "variable"));
    }
    if (!ranges.isEmpty()) {
      log.note(
          Plural.counted(ranges.cardinality(), "slack variable")
              + " became part of the rows' bounds");
    }
  }

  /** In kpc's own files the user's name is what follows x3_, or x2_1_ if there are groups. */
  private int labelStart(Span name) {
    Kind kind = program.ownKind;
    if (kind == null) {
      return name.from();
    }
    return afterCounters(name, "x", kind.choice().isPresent() ? 2 : 1);
  }

  private static int afterCounters(Span name, String letters, int counters) {
    byte[] text = name.source().bytes();
    if (letters.indexOf(text[name.from()]) < 0) {
      return name.from();
    }
    int at = name.from();
    for (int counter = 0; counter < counters; counter++) {
      int first = ++at;
      while (at < name.to() && text[at] >= '0' && text[at] <= '9') {
        at++;
      }
      if (at == first || (at < name.to() && text[at] != '_')) {
        return name.from();
      }
    }
    return Math.min(name.to(), at + 1);
  }

  private void objective() {
    LinearSum objective = program.objective;
    Column profits = objective.overItems(itemOf, variables, integers).spread(size);
    String name = program.ownKind != null && objective.name.equals("obj") ? "" : objective.name;
    if (program.negated && program.sense == Sense.MINIMIZE) {
      problem.objective(Sense.MAXIMIZE, name, profits.negate()).offset(objective.constant.negate());
    } else {
      problem.objective(program.sense, name, profits).offset(objective.constant);
    }
  }

  private void add(LinearSum row) {
    RowTerms terms = row.overItems(itemOf, variables, integers);
    BigDecimal lower = row.lower == null ? null : row.lower.subtract(row.constant);
    BigDecimal upper = row.upper == null ? null : row.upper.subtract(row.constant);
    boolean isPlaceholder =
        row.name.equals("c0")
            && program.rows.size() == 1
            && upper == null
            && lower != null
            && lower.signum() == 0
            && terms.values().nextNonZero(0) == terms.items().length;
    if (isPlaceholder || (lower == null && upper == null)) {
      return;
    }
    int cut = program.ownKind == null ? 0 : generatedLength(row.name);
    boolean mayBeGroup = !integers.occurIn(terms);
    if (cut == 0) {
      Line.Role role = mayBeGroup ? Line.Role.UNKNOWN : Line.Role.ROW;
      lines.add(new Line(row.name, terms, lower, upper, role).upright());
    } else {
      Line.Role role = mayBeGroup && row.name.startsWith("g") ? Line.Role.GROUP : Line.Role.ROW;
      lines.add(new Line(row.name.substring(cut), terms, lower, upper, role));
    }
  }

  /** Returns how much of a row's name kpc made up: all of c1, or the start of c1_weight. */
  private static int generatedLength(String name) {
    int at = 1;
    while (at < name.length() && name.charAt(at) >= '0' && name.charAt(at) <= '9') {
      at++;
    }
    boolean generated =
        at > 1
            && "cdg".indexOf(name.charAt(0)) >= 0
            && (at == name.length() || name.charAt(at) == '_');
    return generated ? Math.min(name.length(), at + 1) : 0;
  }

  private Column ones(List<Integer> items) {
    ColumnBuilder ones = new ColumnBuilder().repeat(BigDecimal.ONE, items.size());
    return new RowTerms(items.stream().mapToInt(item -> item).toArray(), ones.build()).spread(size);
  }
}
