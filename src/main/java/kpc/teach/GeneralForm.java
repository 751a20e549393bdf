package kpc.teach;

import static kpc.doc.Formula.letter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import kpc.doc.Document.Equation;
import kpc.doc.Document.Equations;
import kpc.doc.Formula;
import kpc.model.Choice;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.text.Plural;

/** A kind's general program in sums, in the paper's notation. */
final class GeneralForm {
  private static final Formula I = letter("i");
  private static final Formula J = letter("j");
  private static final Formula K = letter("k");
  private static final Formula M = letter("m");
  private static final Formula GROUP_SIZE =
      Formula.of(Formula.sign("|"), letter("G").sub(I), Formula.sign("|"));

  private GeneralForm() {}

  static Equations of(Model model) {
    Kind kind = model.kind();
    boolean grouped = kind.choice().isPresent();
    Formula index = grouped ? Formula.of(I, J) : J;
    Formula x = letter("x").sub(index);
    Formula sums =
        grouped
            ? Formula.of(Formula.sum(I, letter("n")), Formula.sum(J, GROUP_SIZE))
            : Formula.sum(J, letter("N"));
    Formula offset = hasOffset(model) ? Formula.of(letter("v"), Formula.PLUS) : Formula.NOTHING;
    List<Equation> lines = new ArrayList<>();
    String sense = model.objective().sense().toString();
    lines.add(line(sense, Formula.NOTHING, offset, sums, letter("p").sub(index), x));
    Formula weights = kind.hasOneRow() ? letter("w").sub(index) : letter("w").sub(index, K);
    Formula bound = kind.hasOneRow() ? letter("c") : letter("c").sup(K);
    Formula rows =
        kind.hasOneRow() ? Formula.NOTHING : Formula.range(K, Formula.ONE, M).bracketed();
    lines.add(line("subject to", rows, sums, weights, x, Formula.AT_MOST, bound));
    if (kind.allowsDemands()) {
      Formula demands =
          Formula.range(
              K,
              Formula.of(M, Formula.PLUS, Formula.ONE),
              Formula.of(M, Formula.PLUS, letter("q")));
      lines.add(line("", demands.bracketed(), sums, weights, x, Formula.AT_LEAST, bound));
    }
    Formula all = Formula.range(J, Formula.ONE, grouped ? GROUP_SIZE : letter("N"));
    if (grouped) {
      Formula groups = Formula.range(I, Formula.ONE, letter("n"));
      lines.add(
          line("", groups.bracketed(), Formula.sum(J, GROUP_SIZE), x, relation(kind), Formula.ONE));
      all = Formula.of(groups, Formula.sign(";"), all);
    }
    lines.add(line("", all.bracketed(), x, Formula.BINARY));
    return new Equations(lines);
  }

  /** Says what the letters stand for, and their values in this model. */
  static String legend(Model model) {
    Kind kind = model.kind();
    StringJoiner sizes = new StringJoiner(", ", "Here there are ", ".");
    sizes.add("N = " + Plural.counted(model.size(), "item"));
    if (kind.choice().isPresent()) {
      sizes.add("n = " + Plural.counted(model.groups().count(), "group") + " G");
    }
    if (!kind.hasOneRow()) {
      sizes.add("m = " + Plural.counted(model.knapsacks().size(), "knapsack row"));
    }
    if (kind.allowsDemands()) {
      sizes.add("q = " + Plural.counted(model.demands().size(), "demand row"));
    }
    return "A variable x is 1 if its item is chosen; p are the objective's coefficients, w the weights and c the bounds"
        + (hasOffset(model) ? "; v is the offset. " : ". ")
        + sizes;
  }

  /** Returns the relation of a group's row. */
  static Formula relation(Kind kind) {
    return kind.choice().equals(Optional.of(Choice.AT_MOST_ONE)) ? Formula.AT_MOST : Formula.EQUALS;
  }

  private static boolean hasOffset(Model model) {
    return model.objective().offset().signum() != 0;
  }

  private static Equation line(String lead, Formula tag, Formula... parts) {
    return new Equation(lead, List.of(Formula.of(parts)), tag);
  }
}
