package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.lang.syntax.Scope;
import kpc.lang.syntax.Statement;
import kpc.model.Kind;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.model.Row;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Origin;
import kpc.spec.Spec;
import kpc.text.Errors;
import kpc.text.ReadLog;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Statements to a {@link Spec}. An error ends its own statement, and the others are still checked.
 */
public final class Checker {
  /**
   * What statements are checked with.
   *
   * @param start where errors about something missing point
   * @param overrides the params that {@code -D} sets
   * @param mostPlacements the limit on items times knapsacks
   * @param base a model in another format that the statements add to, if any
   */
  public record Setting(
      Span start,
      TableSource files,
      Map<String, BigDecimal> overrides,
      int mostPlacements,
      @Nullable Spec base) {}

  private final Script script;
  private final Setting setting;
  private final Usage usage;
  private final InventoryReader reader;
  private final Glossary glossary;
  private final Scopes scopes;
  private final Sums sums;
  private final Rows rows;
  private final Chooses chooses;
  private final Takes takes;
  private final Links links;
  private final List<Goal> goals = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private BigDecimal offset = BigDecimal.ZERO;
  private boolean hasObjective;

  private Checker(Script script, Setting setting) {
    this.script = script;
    this.setting = setting;
    usage = new Usage(script);
    Params params = new Params(script, setting.overrides());
    reader = new InventoryReader(script, usage, setting.start(), setting.base());
    glossary = new Glossary(script, params, reader.read(setting.files(), params), true);
    scopes = new Scopes(glossary);
    sums = new Sums(glossary);
    rows = new Rows(glossary, scopes, sums);
    chooses = new Chooses(glossary, scopes);
    takes = new Takes(glossary, scopes);
    links = new Links(glossary);
  }

  /**
   * Returns what some statements mean.
   *
   * @param errors those of parsing, to which the checker adds its own
   * @throws kpc.model.KpcException with all independent errors, if there are any
   */
  public static Spec check(
      List<Statement> statements, Setting setting, Errors errors, ReadLog log) {
    return new Checker(new Script(statements, errors, log), setting).spec();
  }

  private Spec spec() {
    Spec base = setting.base();
    if (base != null) {
      goals.addAll(base.goals());
      constraints.addAll(base.constraints());
      offset = base.offset();
    }
    Statement.Knapsacks knapsacks = script.single(Statement.Knapsacks.class, "'knapsacks'");
    if (knapsacks != null && !passes(knapsacks)) {
      script.errors().check();
    }
    for (Statement statement : script.statements()) {
      if (!(statement instanceof Statement.Knapsacks || statement instanceof Statement.Offset)) {
        passes(statement);
      }
    }
    Statement.Offset more = script.single(Statement.Offset.class, "the offset");
    if (more != null) {
      passes(more);
    }
    chooses.finish(usage, constraints);
    try {
      takes.finish(constraints);
    } catch (Refused noted) {
      script.requireError(noted);
    }
    requireObjective();
    Statement.Declare declared = script.single(Statement.Declare.class, "'problem'");
    script.errors().check();
    Slips.note(script, usage, reader.vectors(), glossary.columns());
    return new Spec(
        catalog(declared, knapsacks), goals, offset, constraints, kind(declared), Optional.empty());
  }

  private boolean passes(Statement statement) {
    try {
      check(statement);
      return true;
    } catch (Refused noted) {
      script.requireError(noted);
      return false;
    }
  }

  private void check(Statement statement) {
    if (statement instanceof Statement.Optimize objective) {
      objective(objective);
    } else if (statement instanceof Statement.Limit row) {
      rows.add(row, constraints);
    } else if (statement instanceof Statement.Choose choose) {
      chooses.add(choose, constraints);
    } else if (statement instanceof Statement.Let let) {
      glossary.lets().check(let, glossary);
    } else if (statement instanceof Statement.Take take) {
      takes.add(take);
    } else if (statement instanceof Statement.Link link) {
      links.add(link, constraints);
    } else if (statement instanceof Statement.LinkBy by) {
      links.add(by, constraints);
    } else if (statement instanceof Statement.Knapsacks knapsacks) {
      glossary.setKnapsacks(KnapsackNames.of(knapsacks, glossary, setting.mostPlacements()));
    } else if (statement instanceof Statement.Offset more) {
      offset = offset.add(Calculator.constant(glossary, more.value()));
    }
  }

  /** An objective replaces that of a model in another format, whose sense may have been lost. */
  private void objective(Statement.Optimize objective) {
    Span first =
        objective.aims().isEmpty() ? objective.span() : objective.aims().get(0).value().span();
    if (hasObjective) {
      throw script.refuse(
          first,
          "the model already has an objective",
          "to settle ties by a second one, write: maximize value then minimize weight; or make it a row, as in: quality >= 2");
    }
    hasObjective = true;
    String replaced = goals.isEmpty() ? "" : goals.get(0).name();
    goals.clear();
    Category all = scopes.of(Scope.EVERYTHING, objective.span()).get(0);
    for (Statement.Aim aim : objective.aims()) {
      glossary.require(aim.value(), Glossary.Place.SUM);
      goals.add(
          new Goal(
              Origin.of(objective.span()),
              aim.sense(),
              sums.name(aim.value()),
              sums.summed(aim.value(), all)));
    }
    if (goals.isEmpty() || !goals.get(0).name().equals(replaced)) {
      offset = BigDecimal.ZERO;
    }
    if (!reader.hasItems() && !script.errors().any()) {
      throw script.refuse(
          first, "the model has no items", "add a column, as in: weight: 5 20 25 <= 30");
    }
  }

  private void requireObjective() {
    TableData data = glossary.columns().data();
    if (hasObjective || setting.base() != null || script.hasBroken() || reader.hasSwallowed()) {
      return;
    }
    if (data != null) {
      script.errors().add(data::lacksObjective);
    } else {
      script
          .errors()
          .add(
              setting.start(),
              script.statements().isEmpty() ? "the model is empty" : "the model has no objective",
              "name a column to maximize or minimize, as in: maximize profit: 10 20 30");
    }
  }

  private Catalog catalog(
      Statement.@Nullable Declare declared, Statement.@Nullable Knapsacks knapsacks) {
    Spec base = setting.base();
    String title =
        declared != null && !declared.title().isEmpty()
            ? declared.title()
            : base != null ? base.catalog().title() : "";
    Inventory items = glossary.inventory();
    return knapsacks == null
        ? new Catalog(title, items.names(), items.groups())
        : new Catalog(
            title,
            items.names(),
            items.groups(),
            glossary.knapsacks(),
            Origin.of(knapsacks.span()));
  }

  /** A model in another format keeps a kind that is wider than it needs, for as long as it fits. */
  private Optional<Spec.Declared> kind(Statement.@Nullable Declare declared) {
    if (declared != null) {
      return Optional.of(new Spec.Declared(Origin.of(declared.span()), declared.kind(), true));
    }
    Spec base = setting.base();
    if (base == null || base.given().isEmpty()) {
      return Optional.empty();
    }
    Kind kind = base.given().get().model().kind();
    return kind == narrowest(base.given().get())
        ? Optional.empty()
        : Optional.of(new Spec.Declared(Origin.described("problem " + kind), kind, false));
  }

  private static Kind narrowest(Problem problem) {
    ProblemBuilder same = Problem.builder().grouping(problem.grouping());
    same.objective(problem.items().objective().sense(), "", problem.items().objective().profits());
    for (Row row : problem.knapsacks()) {
      same.atMost(row.name(), row.weights(), row.bound());
    }
    for (Row row : problem.demands()) {
      same.atLeast(row.name(), row.weights(), row.bound());
    }
    return same.build().model().kind();
  }
}
