package kpc.solve.external.solution;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.format.FileVariables;
import kpc.lower.Lowered;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.spec.Constraint;

/** The columns of a user's own LP or MPS file, with that file's names and in its order. */
final class OwnColumns implements FileColumns {
  private final Lowered lowered;
  private final Problem problem;
  private final FileVariables variables;
  private final Map<String, Integer> columns = new HashMap<>();
  private final BitSet quantities = new BitSet();

  /** Where each of the problem's items stands in its model. */
  private final int[] places;

  OwnColumns(Lowered lowered, FileVariables variables) {
    this.lowered = lowered;
    this.variables = variables;
    problem = lowered.problem();
    for (Constraint.Take take : lowered.spec().all(Constraint.Take.class)) {
      for (int item : take.items()) {
        quantities.set(item);
      }
    }
    for (int column = 0; column < count(); column++) {
      columns.put(name(column), column);
    }
    places = new int[problem.items().size()];
    for (int place = 0; place < problem.model().size(); place++) {
      if (problem.origin(place) >= 0) {
        places[problem.origin(place)] = place;
      }
    }
  }

  /** Returns whether a name here, such as x2, means another item in a file that kpc writes. */
  boolean clashesWithCompiled() {
    FileColumns compiled = new CompiledColumns(model(), false);
    for (int column = 0; column < count(); column++) {
      int other = compiled.named(name(column));
      if (other >= 0 && (compiled.isItem(other) ? other : -1) != place(column)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the model's item that is a column and nothing else, or -1. */
  private int place(int column) {
    return isItem(column) && !isQuantity(column)
        ? places[lowered.parts(item(column), 1).orElseThrow().get(0)]
        : -1;
  }

  private int item(int column) {
    return variables.itemOf().applyAsInt(column);
  }

  @Override
  public Model model() {
    return problem.model();
  }

  @Override
  public int count() {
    return variables.names().size();
  }

  @Override
  public int named(String name) {
    return columns.getOrDefault(name, -1);
  }

  @Override
  public String name(int column) {
    return variables.names().get(column);
  }

  @Override
  public boolean isItem(int column) {
    return item(column) >= 0;
  }

  @Override
  public boolean isQuantity(int column) {
    return isItem(column) && quantities.get(item(column));
  }

  @Override
  public boolean take(int column, long value, BitSet items) {
    Optional<List<Integer>> parts =
        lowered.parts(item(column), value + variables.shifts().getOrDefault(column, 0L));
    for (int part : parts.orElse(List.of())) {
      items.set(places[part]);
    }
    return parts.isPresent();
  }

  /** The file has no column for a dummy, which is chosen when nothing else in its group is. */
  @Override
  public Solution solution(BitSet items) {
    BitSet chosen = (BitSet) items.clone();
    Groups groups = model().groups();
    for (int group = 0; group < groups.count(); group++) {
      int last = groups.end(group) - 1;
      if (problem.origin(last) < 0 && items.get(groups.start(group), last).isEmpty()) {
        chosen.set(last);
      }
    }
    return Solution.of(chosen);
  }

  @Override
  public String cure() {
    return "give the solution of this very file; for one that kpc compiled from it, name the kind with --to, as in --to "
        + model().kind();
  }
}
