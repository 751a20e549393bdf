package kpc.solve.external.solution;

import java.util.BitSet;
import kpc.model.Model;
import kpc.model.Solution;

/** The columns of the file that a solver was given, by which its solution file names the items. */
sealed interface FileColumns permits CompiledColumns, OwnColumns {
  /** Returns the model that a solution is for. */
  Model model();

  int count();

  /** Returns the column with a name, counted from 0, or -1. */
  int named(String name);

  String name(int column);

  /** Returns the model's item in a column, or -1 if the column holds a constant or a slack. */
  int item(int column);

  /** Returns the solution of the model in which the columns of these items are 1. */
  Solution solution(BitSet items);

  /** Returns the usual cure for a solution file that does not fit. */
  String cure();
}
