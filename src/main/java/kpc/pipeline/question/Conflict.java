package kpc.pipeline.question;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kpc.model.KpcException;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.pipeline.Compiled;
import kpc.pipeline.Results;
import kpc.pipeline.Solvers;
import kpc.solve.Run;
import kpc.spec.Constraint;
import kpc.spec.Evaluator;
import kpc.spec.Origin;
import kpc.spec.Selection;
import kpc.spec.Spec;
import kpc.text.Plural;
import kpc.text.Span;

/**
 * Why a model is infeasible: statements that cannot hold together, of which none can be spared. It
 * is an irreducible infeasible subsystem, found by a deletion filter that tries whole halves first.
 * What is kept is infeasible at every moment, so the search can end at any time.
 *
 * <p>Whole statements go first, and then the categories of those that are left. Each {@code take}
 * goes after the other statements, since solves without its limits are the hardest.
 */
final class Conflict {
  /** Without a time limit, the search may take this long, or ten times as long as the solve did. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final int TIMES_THE_SOLVE = 10;

  /** A rule for more groups than this is quoted whole, since each would take solves of its own. */
  private static final int MOST_GROUPS = 50;

  private static final int MOST_QUOTED = 12;

  private static final Selection NOTHING = Selection.of(Solution.of());

  /** A statement, or one of its categories. */
  private static final class Member {
    private final Origin origin;
    private final List<Constraint> constraints = new ArrayList<>();

    Member(Origin origin) {
      this.origin = origin;
    }

    boolean isTake() {
      return constraints.get(0) instanceof Constraint.Take;
    }
  }

  private final Solves solves;
  private final Spec spec;
  private final Run clock;
  private final Set<Member> kept = new LinkedHashSet<>();

  private boolean isMinimal = true;

  Conflict(Solves solves, Spec spec) {
    this.solves = solves;
    this.spec = spec;
    Duration allowed = solves.run().elapsed().multipliedBy(TIMES_THE_SOLVE);
    clock =
        solves.within(
            solves.run().timeLeft().orElse(allowed.compareTo(PATIENCE) > 0 ? allowed : PATIENCE));
  }

  Result explain(Result infeasible) {
    List<Member> statements = split(spec.constraints(), false);
    kept.addAll(statements);
    drop(statements.stream().filter(statement -> !statement.isTake()).toList(), false);
    drop(statements.stream().filter(Member::isTake).toList(), false);
    Map<Member, List<Member>> categories = new HashMap<>();
    for (Member statement : List.copyOf(kept)) {
      List<Member> parts = split(statement.constraints, true);
      categories.put(statement, parts);
      kept.remove(statement);
      kept.addAll(parts);
      drop(parts, true);
    }
    List<Result.Statement> quoted = new ArrayList<>();
    for (Member statement : statements) {
      List<Member> parts = categories.get(statement);
      if (parts != null) {
        quoted.add(quote(statement, parts));
      }
    }
    quoted.sort(Comparator.comparingLong(Conflict::place));
    String doubt =
        "the conflict is the smallest set found so far, and some of it may be spared"
            + (solves.run().isStopped() ? "" : "; a longer --time-limit may narrow it");
    return Results.explained(infeasible, quoted, isMinimal ? List.of() : List.of(doubt));
  }

  /** The statements of {@code -e} count their own lines, and follow the file's. */
  private static long place(Result.Statement statement) {
    return statement
        .location()
        .map(at -> at.line() + (at.file().startsWith("-e") ? (long) Integer.MAX_VALUE : 0))
        .orElse(0L);
  }

  /** Sorts constraints by their statement, or by their category. */
  private List<Member> split(List<Constraint> constraints, boolean byCategory) {
    Map<Object, Member> members = new LinkedHashMap<>();
    for (Constraint whole : constraints) {
      for (Constraint constraint : byCategory ? byGroup(whole) : List.of(whole)) {
        Origin origin = constraint.origin();
        Object key =
            byCategory
                ? origin.category()
                : origin.span().isPresent() ? origin.span().get() : origin.statement();
        members.computeIfAbsent(key, unused -> new Member(origin)).constraints.add(constraint);
      }
    }
    return new ArrayList<>(members.values());
  }

  private List<Constraint> byGroup(Constraint constraint) {
    if (!(constraint instanceof Constraint.ChooseInGroups rule)
        || rule.groups().cardinality() > MOST_GROUPS) {
      return List.of(constraint);
    }
    List<Constraint> each = new ArrayList<>();
    for (int group : rule.groups().stream().toArray()) {
      BitSet one = new BitSet();
      one.set(group);
      Origin origin = rule.origin().in("group = " + spec.catalog().groups().label(group));
      each.add(new Constraint.ChooseInGroups(origin, one, rule.range()));
    }
    return each;
  }

  /**
   * Drops all that can be spared of some members, and returns whether that is all of them.
   *
   * @param isNeeded whether it is known that they cannot all go
   */
  private boolean drop(List<Member> members, boolean isNeeded) {
    Status without = Status.FEASIBLE;
    if (!isNeeded && !members.isEmpty()) {
      members.forEach(kept::remove);
      without = status();
      if (without == Status.INFEASIBLE) {
        return true;
      }
      kept.addAll(members);
    }
    if (members.size() < 2 || clock.isOver()) {
      isMinimal &= members.size() < 2 && without != Status.UNKNOWN;
      return false;
    }
    int half = members.size() / 2;
    boolean isGone = drop(members.subList(half, members.size()), false);
    return drop(members.subList(0, half), isGone && without != Status.UNKNOWN) && isGone;
  }

  /** Solves what is kept. One hard solve may take only half of the time that is left. */
  private Status status() {
    solves.tell(
        "infeasible; " + Plural.counted(kept.size(), "statement") + " left in the conflict");
    List<Constraint> constraints = new ArrayList<>();
    for (Member member : kept) {
      constraints.addAll(member.constraints);
    }
    Set<Constraint> present = Collections.newSetFromMap(new IdentityHashMap<>());
    present.addAll(constraints);
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      if (!present.contains(take)) {
        constraints.add(LooseTakes.spared(take));
      }
    }
    Spec part = new Spec(spec.catalog(), List.of(), BigDecimal.ZERO, constraints);
    if (new Evaluator(part, NOTHING).violation().isEmpty()) {
      return Status.FEASIBLE;
    }
    if (clock.isOver()) {
      return Status.UNKNOWN;
    }
    Run limits = solves.within(clock.timeLeft().orElseThrow().dividedBy(2));
    try {
      return solves.changed(Compiled.of(part), solves.solver(), limits).result().status();
    } catch (KpcException noRowLimitsAnItem) {
      return statusWithCaps(part, limits);
    }
  }

  /** The caps are too large for floating point, so the solver is kpc's default. */
  private Status statusWithCaps(Spec part, Run limits) {
    try {
      Compiled capped = Compiled.of(LooseTakes.capped(part));
      return solves.changed(capped, Solvers.named(Solvers.DEFAULT), limits).result().status();
    } catch (KpcException tooLarge) {
      return Status.UNKNOWN;
    }
  }

  /** A rule for groups that are all needed is quoted without them. */
  private Result.Statement quote(Member statement, List<Member> parts) {
    List<String> categories = new ArrayList<>();
    for (Member part : parts) {
      if (kept.contains(part) && !part.origin.category().isEmpty()) {
        categories.add(part.origin.category());
      }
    }
    if (statement.origin.category().isEmpty() && categories.size() == parts.size()) {
      categories.clear();
    }
    int more = categories.size() - MOST_QUOTED;
    String listed =
        more > 0
            ? String.join("; ", categories.subList(0, MOST_QUOTED)) + "; and " + more + " more"
            : String.join("; ", categories);
    return new Result.Statement(
        statement.origin.span().map(Span::location), statement.origin.in(listed).text());
  }
}
