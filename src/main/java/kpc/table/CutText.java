package kpc.table;

import java.util.Arrays;
import kpc.model.Location;
import kpc.text.Source;

/** A grid of cells that were copied out of a text, with the place where each began. */
final class CutText implements Grid.Places {
  private final Source source;
  private final Grid grid;
  private int[] origins = new int[16];
  private int cells;

  CutText(Source source, char delimiter) {
    this.source = source;
    grid = new Grid(new byte[0], delimiter, 0, 0, this);
  }

  void add(String cell, int origin) {
    if (cells == origins.length) {
      origins = Arrays.copyOf(origins, 2 * cells);
    }
    origins[cells++] = origin;
    grid.add(cell, false);
  }

  void endRow(int line) {
    grid.endRow(line);
  }

  Grid grid() {
    return grid;
  }

  @Override
  public Location locate(Grid cut, int row, int column) {
    int start =
        column < cut.width(row)
            ? source.skipBlanks(origins[cut.index(row, column)])
            : source.lineEnd(source.lineStart(cut.line(row)));
    return source.span(start, source.wordEnd(start)).location();
  }
}
