package kpc.lower;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Column;
import kpc.model.Names;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.spec.Catalog;
import kpc.spec.Origin;
import kpc.spec.Sum;
import org.jspecify.annotations.Nullable;

/** The 0/1 problem in the making, and a record of which rule made which part of it. */
final class Draft {
  /** A row whose number of variables is not known yet, as helper items may follow. */
  private record Pending(
      Origin origin, String name, @Nullable Column ready, Terms terms, BigDecimal bound) {}

  private final Catalog catalog;
  private final Variables variables;
  private final List<String> helpers = new ArrayList<>();
  private final List<Pending> knapsacks = new ArrayList<>();
  private final List<Pending> demands = new ArrayList<>();
  private final Map<String, LoweringStep> steps = new LinkedHashMap<>();
  private final SomeOf someOf = new SomeOf(this);
  private final UsedKnapsacks usedKnapsacks = new UsedKnapsacks(this);

  Draft(Catalog catalog, Variables variables) {
    this.catalog = catalog;
    this.variables = variables;
  }

  Catalog catalog() {
    return catalog;
  }

  Variables variables() {
    return variables;
  }

  SomeOf someOf() {
    return someOf;
  }

  UsedKnapsacks usedKnapsacks() {
    return usedKnapsacks;
  }

  /** Returns the number of variables so far, helper items included. */
  int size() {
    return variables.count() + helpers.size();
  }

  /** Returns the record of a rule, which a statement needs. */
  LoweringStep step(LoweringRule rule, Origin origin) {
    LoweringStep step = steps.get(rule.name());
    if (step == null) {
      step = new LoweringStep(rule);
      steps.put(rule.name(), step);
    }
    return step.because(origin);
  }

  List<LoweringStep> steps() {
    return List.copyOf(steps.values());
  }

  /** Adds a variable that stands for no units of any item, and returns its number. */
  int helper(LoweringRule rule, Origin origin, String name) {
    SizeCheck.items(size() + 1L, origin);
    step(rule, origin).items().set(size());
    helpers.add(name);
    return size() - 1;
  }

  /** Returns a sum over the variables. */
  Terms terms(Sum sum, Origin origin) {
    Terms terms = new Terms();
    for (Sum.Part part : sum.parts()) {
      Column weights = part.weights();
      for (int item = weights.nextNonZero(0);
          item < weights.size();
          item = weights.nextNonZero(item + 1)) {
        addUnits(item, part.knapsack(), weights.get(item), terms);
      }
    }
    for (Sum.Charge charge : sum.charges()) {
      terms.add(usedKnapsacks.isUsed(charge.knapsack(), origin), charge.amount());
    }
    return terms;
  }

  /** Adds a weight for each unit of an item that is in a knapsack, or {@link Sum#ANYWHERE}. */
  Terms addUnits(int item, int knapsack, BigDecimal weight, Terms terms) {
    int end = knapsack == Sum.ANYWHERE ? catalog.places() : knapsack + 1;
    for (int place = Math.max(knapsack, 0); place < end; place++) {
      for (int variable = variables.start(item, place);
          variable < variables.end(item, place);
          variable++) {
        long units = variables.units(item, place, variable);
        terms.add(variable, units == 1 ? weight : weight.multiply(BigDecimal.valueOf(units)));
      }
    }
    long fixed = variables.fixed(item);
    return fixed == 0 ? terms : terms.addConstant(weight.multiply(BigDecimal.valueOf(fixed)));
  }

  /** Adds {@code terms <= bound}, as made by a rule. */
  void atMost(LoweringRule rule, Origin origin, String name, Terms terms, long bound) {
    record(rule, origin, false);
    add(origin, name, terms, false, BigDecimal.valueOf(bound));
  }

  /** Adds {@code terms >= bound}, as made by a rule. */
  void atLeast(LoweringRule rule, Origin origin, String name, Terms terms, long bound) {
    record(rule, origin, true);
    add(origin, name, terms, true, BigDecimal.valueOf(bound));
  }

  /** Records that the next row is made by a rule. */
  void record(LoweringRule rule, Origin origin, boolean isDemand) {
    LoweringStep step = step(rule, origin);
    (isDemand ? step.demands() : step.knapsacks()).set((isDemand ? demands : knapsacks).size());
  }

  void add(Origin origin, String name, Terms terms, boolean isDemand, BigDecimal bound) {
    (isDemand ? demands : knapsacks)
        .add(new Pending(origin, name, null, terms, bound.subtract(terms.constant())));
  }

  /** Adds a row over the user's own items, where those are the variables. */
  void add(Origin origin, String name, Column weights, boolean isDemand, BigDecimal bound) {
    (isDemand ? demands : knapsacks).add(new Pending(origin, name, weights, new Terms(), bound));
  }

  /** Returns a column over the user's own items with a zero for each helper item. */
  Column padded(Column weights) {
    return helpers.isEmpty()
        ? weights
        : terms(Sum.of(weights), catalog.knapsacksOrigin()).column(size());
  }

  /** Returns the problem with its title, names and rows. */
  ProblemBuilder builder() {
    ProblemBuilder problem = Problem.builder().title(catalog.title()).names(names());
    for (Pending row : knapsacks) {
      problem.atMost(row.name(), weights(row), row.bound());
    }
    for (Pending row : demands) {
      problem.atLeast(row.name(), weights(row), row.bound());
    }
    return problem;
  }

  private Column weights(Pending row) {
    Column weights = row.ready() != null ? padded(row.ready()) : row.terms().column(size());
    SizeCheck.digits(weights, row.bound(), row.origin());
    return weights;
  }

  private Names names() {
    if (variables.areTheItems() && helpers.isEmpty()) {
      return catalog.names();
    }
    Names.Builder names = new Names.Builder();
    variables.addNames(names);
    for (String helper : helpers) {
      names.add(helper);
    }
    return names.build();
  }
}
