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

  /** Returns whether a column belongs to an item, and holds no constant or slack. */
  boolean isItem(int column);

  /** Returns whether an item's column is a general integer. */
  boolean isQuantity(int column);

  /** Sets the model's items that make a column's value, unless it cannot have that value. */
  boolean take(int column, long value, BitSet items);

  /** Returns the solution of the model that has these items. */
  Solution solution(BitSet items);

  /** Returns the usual cure for a solution file that does not fit. */
  String cure();
}
