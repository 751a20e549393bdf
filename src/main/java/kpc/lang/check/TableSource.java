package kpc.lang.check;

import java.util.Set;
import kpc.lang.syntax.Statement;
import kpc.table.ItemTable;
import kpc.text.ReadLog;

/** Opens the table in a file for the checker, which opens no file itself. */
public interface TableSource {
  /**
   * Returns the table that a statement stands for.
   *
   * @param sure the model's words that can only be columns
   * @param perhaps its other words, which may also be items or text
   * @throws kpc.model.KpcException if the file cannot be read
   */
  ItemTable open(Statement.Data statement, Set<String> sure, Set<String> perhaps, ReadLog log);
}
