package kpc.table;

import java.util.Optional;
import kpc.text.ReadLog;

/** One way to see a table in a file: its cells, the right way round, with their header. */
record Reading(Grid grid, Header header) {
  /** Finds the table among the rows from {@code first} on, of which one at least is not empty. */
  static Reading of(Grid grid, int first, Wanted wanted) {
    Header header = Header.find(grid, first, wanted);
    Optional<Grid> turned = Transposition.of(grid, first, header, wanted);
    return turned.isEmpty()
        ? new Reading(grid, header)
        : new Reading(turned.get(), Header.firstRow(turned.get(), wanted));
  }

  /** Returns whether the model's columns are there, and the lines have one cell for each column. */
  boolean fitsEvenly() {
    int width = grid.width(header.row() < 0 ? header.body() : header.row());
    for (int row : grid.filledRows(header.body(), Header.SAMPLE)) {
      if (grid.width(row) != width) {
        return false;
      }
    }
    return header.fits();
  }

  ItemTable table(Wanted wanted, ReadLog log) {
    return new SheetTable(grid, header, wanted, log);
  }
}
