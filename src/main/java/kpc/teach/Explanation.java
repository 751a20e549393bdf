package kpc.teach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kpc.doc.Cell;
import kpc.doc.Cell.Mark;
import kpc.doc.Document;
import kpc.doc.Document.Block;
import kpc.doc.Document.Bullets;
import kpc.doc.Document.Heading;
import kpc.doc.Document.Paragraph;
import kpc.doc.Matrix;
import kpc.doc.Sentence;
import kpc.lower.Lowered;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Solution;
import kpc.text.Plural;
import kpc.text.Printable;
import kpc.transform.Description;
import kpc.transform.Route;
import kpc.transform.Step;
import org.jspecify.annotations.Nullable;

/** A route, step by step. */
public final class Explanation {
  /**
   * What a solver found.
   *
   * @param result the checked answer
   * @param ofTarget the solution of the route's last model that the answer came from, unless it is
   *     presolve's
   * @param ofSource the answer as a solution of the route's first model
   */
  public record Solved(Result result, Optional<Solution> ofTarget, Optional<Solution> ofSource) {}

  private final Route route;
  private final List<Stage> stages;
  private final int loweringSteps;
  private final List<Block> blocks = new ArrayList<>();

  private Explanation(Route route, List<Stage> stages, int loweringSteps) {
    this.loweringSteps = loweringSteps;
    this.route = route;
    this.stages = stages;
  }

  /** Explains a route that starts at a problem's model. */
  public static Document of(Problem problem, Route route, Optional<Solved> solved) {
    return of(problem, null, route, solved);
  }

  /** Explains a lowering, and then a route that starts at the model which it has made. */
  public static Document of(Lowered lowered, Route route, Optional<Solved> solved) {
    return of(lowered.problem(), lowered.steps().isEmpty() ? null : lowered, route, solved);
  }

  private static Document of(
      Problem problem, @Nullable Lowered lowered, Route route, Optional<Solved> solved) {
    LoweringSteps lowering = lowered == null ? null : new LoweringSteps(lowered);
    Explanation explanation =
        new Explanation(
            route,
            Stage.along(
                problem, route, solved.flatMap(Solved::ofTarget), solved.flatMap(Solved::ofSource)),
            lowered == null ? 0 : lowered.steps().size());
    explanation.opening(problem, lowering);
    for (int step = 0; step < route.steps().size(); step++) {
      explanation.step(step);
    }
    solved.ifPresent(found -> explanation.solution(found.result(), lowering));
    Kind from = route.source().kind();
    Kind to = route.target().kind();
    return new Document(
        Words.title(route.source()) + (from == to ? ": " + from : ": from " + from + " to " + to),
        List.copyOf(explanation.blocks));
  }

  private void opening(Problem problem, @Nullable LoweringSteps lowering) {
    Stage stage = stages.get(0);
    Model model = stage.model();
    StringJoiner kinds = new StringJoiner(" → ");
    kinds.add((lowering == null ? "" : "as written → ") + model.kind());
    if (route.steps().stream().anyMatch(Step::isPresolve)) {
      kinds.add("presolve");
    }
    route.steps().stream()
        .filter(step -> !step.isPresolve())
        .forEach(step -> kinds.add(step.target().kind().toString()));
    int steps = loweringSteps + route.steps().size();
    blocks.add(
        new Paragraph(
            (lowering == null
                    ? "The model is a "
                    : "Lowered to items that are taken once or not at all, the model is a ")
                + Words.fullName(model.kind())
                + " ("
                + model.kind()
                + "). "
                + (steps == 0
                    ? "It needs no step to be one."
                    : "The route takes " + Plural.counted(steps, "step") + ": " + kinds + ".")));
    if (lowering != null) {
      blocks.add(lowering.asWritten());
      for (int step = 0; step < loweringSteps; step++) {
        blocks.addAll(lowering.step(step, stage));
      }
    }
    arrangement(problem, steps == 0);
  }

  private void arrangement(Problem problem, boolean isAllThereIs) {
    Stage stage = stages.get(0);
    Model model = stage.model();
    int dummies = model.size() - problem.items().size();
    int singles = model.groups().count() - problem.grouping().count();
    List<String> arranged = new ArrayList<>();
    if (singles > 0) {
      arranged.add("Each item outside every group becomes a group of its own.");
    }
    if (dummies > 0) {
      arranged.add(
          "Each group that may stay empty gets a dummy item of zeros, which stands for taking nothing: "
              + Plural.counted(dummies, "dummy item")
              + " in all.");
    }
    if (!arranged.isEmpty()) {
      blocks.add(new Paragraph("To fit this kind.", String.join(" ", arranged)));
    }
    if (isAllThereIs || !arranged.isEmpty()) {
      IntPredicate dummy = item -> item >= 0 && stage.origins()[item] < 0;
      BitSet shown = Window.items(model, DataTable.MOST_ITEMS, dummy);
      blocks.add(
          DataTable.of(
              "The model", stage, shown, (row, item) -> dummy.test(item) ? Mark.NEW : Mark.NONE));
      blocks.add(sizes(List.of("the model"), List.of(model)));
    }
  }

  private void step(int index) {
    Step step = route.steps().get(index);
    Description rule = step.rule();
    Kind from = step.source().kind();
    Kind to = step.target().kind();
    boolean presolve = step.isPresolve();
    blocks.add(
        new Heading(
            "Step "
                + (loweringSteps + index + 1)
                + ": "
                + rule.name()
                + (presolve ? "" : " (" + from + " → " + to + ")")));
    blocks.add(
        new Paragraph(
            rule.section()
                .map(section -> "Section " + section + " of the paper.")
                .orElse(presolve ? "Presolve." : "Not in the paper."),
            rule.idea()));
    Difference difference = new Difference(step);
    BitSet before = Window.items(step.source(), DataTable.MOST_ITEMS, difference::removes);
    BitSet after = Window.following(step, before, difference.origins());
    if (step.target().size() <= DataTable.MOST_ITEMS) {
      after.set(0, step.target().size());
    } else if (after.isEmpty()) {
      after = Window.items(step.target(), DataTable.MOST_ITEMS, item -> false);
    }
    blocks.add(DataTable.of("Before", stages.get(index), before, difference::inSource));
    step.folding().ifPresent(folding -> blocks.addAll(FoldingSteps.of(folding, step.source())));
    blocks.add(DataTable.of("After", stages.get(index + 1), after, difference::inTarget));
    blocks.add(new Bullets(difference.sentences(stages.get(index))));
    blocks.add(sizes(List.of("before", "after"), List.of(step.source(), step.target())));
    step.note().ifPresent(note -> blocks.add(new Paragraph("Note.", note + ".")));
    blocks.add(new Paragraph("The way back.", rule.wayBack()));
  }

  private static Matrix sizes(List<String> names, List<Model> models) {
    List<List<Cell>> body = new ArrayList<>();
    for (Model model : models) {
      List<Cell> line = new ArrayList<>(List.of(Cell.word(names.get(body.size()))));
      IntStream.of(
              model.size(),
              model.groups().count(),
              model.knapsacks().size(),
              model.demands().size())
          .forEach(count -> line.add(Cell.number("", BigDecimal.valueOf(count))));
      body.add(line);
    }
    return Matrix.plain(List.of("size", "items", "groups", "knapsack rows", "demand rows"), body);
  }

  private void solution(Result result, @Nullable LoweringSteps lowering) {
    blocks.add(
        new Heading(
            switch (result.status()) {
              case OPTIMAL -> "One optimal solution";
              case FEASIBLE -> "One solution, not proven optimal";
              case INFEASIBLE -> "The model is infeasible";
              case UNKNOWN -> "No solution was found";
            }));
    if (result.objective().isPresent()) {
      if (stages.size() > 1 && stages.get(stages.size() - 1).solution().isPresent()) {
        blocks.add(
            new Paragraph(
                "The last formulation was solved, and each step's way back gives the one before it."));
      }
      List<Sentence> lines = new ArrayList<>();
      for (int index = stages.size() - 1; index >= 0; index--) {
        Model model = stages.get(index).model();
        int step = loweringSteps + index;
        String where = model.kind() + (step == 0 ? ", as given: " : ", after step " + step + ": ");
        stages.get(index).solution().ifPresent(chosen -> lines.add(chosen(where, model, chosen)));
      }

      Stage first = stages.get(0);
      int[] own =
          Arrays.stream(first.solution().orElseThrow().items())
              .filter(item -> first.origins()[item] >= 0)
              .toArray();
      if (lowering != null) {
        lines.add(lowering.answer(result));
      } else if (first.model().items().names().any() && own.length > 0) {
        lines.add(Sentence.listing("by name: ", own, first::mention, ""));
      }
      blocks.add(new Bullets(lines));
    }
    result.notes().forEach(note -> blocks.add(new Paragraph("Why.", Printable.of(note) + ".")));
    if (!result.conflict().isEmpty()) {
      blocks.add(new Paragraph("No choice of items meets these statements:"));
      blocks.add(new Bullets(result.conflict().stream().map(Explanation::quoted).toList()));
    }
  }

  private static Sentence quoted(Result.Statement statement) {
    return Sentence.of(
        statement.location().map(place -> "Line " + place.line() + ": ").orElse("")
            + statement.text());
  }

  private static Sentence chosen(String where, Model model, Solution chosen) {
    Objective objective = model.objective();

    String sum =
        objective.offset().signum() == 0
            ? ""
            : objective.profits().sum(chosen).toPlainString()
                + " + offset "
                + objective.offset().toPlainString()
                + " = ";
    String value = "; value " + sum + objective.value(chosen).toPlainString();
    return Sentence.listing(where, chosen.items(), item -> Stage.variable(model, item), value);
  }
}
