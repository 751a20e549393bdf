package kpc.teach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import kpc.doc.Cell;
import kpc.doc.Document;
import kpc.doc.Document.Block;
import kpc.doc.Document.Equation;
import kpc.doc.Document.Equations;
import kpc.doc.Document.Heading;
import kpc.doc.Document.Paragraph;
import kpc.doc.Formula;
import kpc.doc.Matrix;
import kpc.lower.LoweringStep;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;

/** A model typeset: its kind's formulation in sums, then its own program. */
public final class Mathematics {
  private static final int MOST_ITEMS = 64;
  private static final int MOST_ROWS = 32;

  private final Model model;
  private final boolean omitZeros;
  private final BitSet shown;
  private final List<Equation> lines = new ArrayList<>();
  private final StringJoiner rowNames = new StringJoiner("; ");

  private Mathematics(Model model, boolean omitZeros) {
    this.model = model;
    this.omitZeros = omitZeros;
    shown = Window.items(model, MOST_ITEMS, item -> false);
  }

  /** Typesets a model, which took the steps that {@code route} lists. */
  public static Document of(Model model, List<String> route, boolean omitZeros) {
    return of(model, List.of(), route, omitZeros);
  }

  /** Typesets a model likewise, after the formulas of the lowering that its route starts with. */
  public static Document of(
      Model model, List<LoweringStep> lowering, List<String> route, boolean omitZeros) {
    List<Block> blocks = new ArrayList<>();
    if (!route.isEmpty()) {
      blocks.add(new Paragraph("Route.", String.join("; ", route).replace("->", "→") + "."));
    }
    if (!lowering.isEmpty()) {
      blocks.add(new Heading("Lowering to 0/1 items"));
    }
    for (LoweringStep step : lowering) {
      String name = step.rule().name();
      blocks.addAll(
          LoweringSteps.rule(
              step, Character.toUpperCase(name.charAt(0)) + name.substring(1) + "."));
    }
    blocks.add(new Heading("The " + Words.fullName(model.kind()) + " (" + model.kind() + ")"));
    blocks.add(GeneralForm.of(model));
    blocks.add(new Paragraph(GeneralForm.legend(model)));
    blocks.add(new Heading("This instance"));
    Mathematics instance = new Mathematics(model, omitZeros);
    blocks.add(instance.program());
    if (isElided(model)) {
      blocks.add(new Paragraph("The model is too large to print whole: dots stand for the rest."));
    }
    blocks.add(new Paragraph("Names.", instance.rowNames + "."));
    if (model.items().names().any()) {
      blocks.addAll(instance.itemNames());
    }
    return new Document(Words.title(model), List.copyOf(blocks));
  }

  /** Returns whether dots stand for a part of this model. */
  public static boolean isElided(Model model) {
    int rows = Math.max(model.knapsacks().size(), model.demands().size());
    return model.size() > MOST_ITEMS || Math.max(rows, model.groups().count()) > MOST_ROWS;
  }

  private Equations program() {
    Objective objective = model.objective();
    List<Formula> terms = terms(objective.profits());
    if (objective.offset().signum() != 0) {
      add(terms, objective.offset(), Formula.number(objective.offset().abs()));
    }
    lines.add(new Equation(objective.sense().toString(), orZero(terms), Formula.NOTHING));
    rowNames.add("The objective is " + Words.name(objective.name()));
    rows("c", model.knapsacks(), Formula.AT_MOST);
    rows("d", model.demands(), Formula.AT_LEAST);
    Groups groups = model.groups();
    constraints("g", groups.count(), groups.names()::get, this::group);
    if (model.size() > 0) {
      Formula index = Formula.letter("j");
      Formula any =
          Formula.letter("x")
              .sub(groups.count() > 0 ? Formula.of(Formula.letter("i"), index) : index);
      constraint(List.of(Formula.of(any, Formula.BINARY)), Formula.NOTHING);
    }
    return new Equations(lines);
  }

  private void rows(String prefix, List<Row> rows, Formula relation) {
    constraints(
        prefix,
        rows.size(),
        row -> rows.get(row).name(),
        row -> bounded(terms(rows.get(row).weights()), relation, rows.get(row).bound()));
  }

  private List<Formula> group(int group) {
    int start = model.groups().start(group);
    int size = model.groups().size(group);
    List<Formula> terms = new ArrayList<>();
    for (int member : Window.withGaps(Window.lines(size, MOST_ITEMS, any -> false), 0, size)) {
      add(terms, BigDecimal.ONE, member == Window.GAP ? Formula.DOTS : variable(start + member));
    }
    return bounded(terms, GeneralForm.relation(model.kind()), BigDecimal.ONE);
  }

  private void constraints(
      String prefix, int count, IntFunction<String> name, IntFunction<List<Formula>> terms) {
    for (int index : Window.withGaps(Window.lines(count, MOST_ROWS, any -> false), 0, count)) {
      if (index == Window.GAP) {
        constraint(List.of(Formula.DOTS), Formula.NOTHING);
        continue;
      }
      String tag = prefix + (index + 1);
      constraint(terms.apply(index), Formula.word(tag).bracketed());
      if (!name.apply(index).isEmpty() && !name.apply(index).equals(tag)) {
        rowNames.add(tag + " is " + Words.name(name.apply(index)));
      }
    }
  }

  private void constraint(List<Formula> terms, Formula tag) {
    lines.add(new Equation(lines.size() == 1 ? "subject to" : "", terms, tag));
  }

  private List<Formula> terms(Column column) {
    List<Formula> terms = new ArrayList<>();
    boolean afterDots = false;
    for (int item : Window.withGaps(shown, 0, model.size())) {
      if (item == Window.GAP) {
        if (!afterDots) {
          add(terms, BigDecimal.ONE, Formula.DOTS);
        }
        afterDots = true;
      } else if (!omitZeros || column.get(item).signum() != 0) {
        BigDecimal size = column.get(item).abs();
        Formula factor =
            size.compareTo(BigDecimal.ONE) == 0 ? Formula.NOTHING : Formula.number(size);
        add(terms, column.get(item), Formula.of(factor, variable(item)));
        afterDots = false;
      }
    }
    return terms;
  }

  private Formula variable(int item) {
    return Formula.variable(Stage.variable(model, item));
  }

  private static void add(List<Formula> terms, BigDecimal signed, Formula size) {
    Formula plus = terms.isEmpty() ? Formula.NOTHING : Formula.PLUS;
    terms.add(Formula.of(signed.signum() < 0 ? Formula.MINUS : plus, size));
  }

  private static List<Formula> orZero(List<Formula> terms) {
    return terms.isEmpty() ? List.of(Formula.number(BigDecimal.ZERO)) : terms;
  }

  /** Ties the bound to the last term, so that it never stands alone on a line. */
  private static List<Formula> bounded(List<Formula> terms, Formula relation, BigDecimal bound) {
    List<Formula> all = new ArrayList<>(orZero(terms));
    all.add(Formula.of(all.remove(all.size() - 1), relation, Formula.number(bound)));
    return all;
  }

  /** Three to a line, so that the longest list fits a page. */
  private List<Matrix> itemNames() {
    List<Cell> cells = new ArrayList<>();
    for (int item : shown.stream().toArray()) {
      String name = model.items().names().get(item);
      if (!name.isEmpty()) {
        cells.addAll(List.of(Stage.variable(model, item), Cell.word(Words.name(name))));
      }
    }
    int width = Math.min(6, cells.size());
    List<List<Cell>> rows = new ArrayList<>();
    for (int at = 0; at < cells.size(); at += width) {
      cells.addAll(Collections.nCopies(Math.max(0, at + width - cells.size()), Cell.EMPTY));
      rows.add(List.copyOf(cells.subList(at, at + width)));
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(new Matrix("Items", rows, 0, 0, Set.of(), Set.of(2, 4)));
  }
}
