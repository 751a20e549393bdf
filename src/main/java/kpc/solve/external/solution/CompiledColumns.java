package kpc.solve.external.solution;

import java.util.BitSet;
import kpc.format.program.Identifiers;
import kpc.model.Model;
import kpc.model.Solution;
import kpc.text.VariableNames;

/** The columns of a file that kpc wrote: the model's items, and then perhaps the constant. */
final class CompiledColumns implements FileColumns {
  private final Model model;
  private final Identifiers labelled;
  private final boolean needsLabels;

  /** With {@code needsLabels}, x2_stove names the second item, but x2 names nothing. */
  CompiledColumns(Model model, boolean needsLabels) {
    this.model = model;
    this.needsLabels = needsLabels;
    labelled = new Identifiers(model, true);
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public int count() {
    return model.size() + (Identifiers.hasConstant(model) ? 1 : 0);
  }

  @Override
  public int named(String name) {
    if (name.equals(Identifiers.CONSTANT) && count() > model.size()) {
      return model.size();
    }
    int item = labelled.item(name);
    return item >= 0 && needsLabels && name.equals(VariableNames.of(model, item)) ? -1 : item;
  }

  @Override
  public String name(int column) {
    return column < model.size() ? labelled.variable(column) : Identifiers.CONSTANT;
  }

  @Override
  public boolean isItem(int column) {
    return column < model.size();
  }

  @Override
  public boolean isQuantity(int column) {
    return false;
  }

  @Override
  public boolean take(int column, long value, BitSet items) {
    if (value == 1) {
      items.set(column);
    }
    return value == 0 || value == 1;
  }

  @Override
  public Solution solution(BitSet items) {
    return Solution.of(items);
  }

  @Override
  public String cure() {
    return SolutionFiles.SAME_ROUTE;
  }
}
