package kpc.lang;

import java.util.List;
import kpc.model.Column;
import kpc.model.Names;

/** Items as lines under a header. A column is decoded only if the model uses it. */
interface Table {
  /** Returns the columns' names. */
  List<String> headers();

  /** Returns the number of items. */
  int size();

  /** Returns a column's numbers, noting an error for each cell that is none. */
  Column numbers(int column, Errors errors);

  /** Returns a column's cells as text. */
  Names names(int column);
}
