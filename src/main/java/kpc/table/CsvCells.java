package kpc.table;

import kpc.model.Location;
import kpc.text.Source;

/** Cuts delimited text into cells. */
final class CsvCells implements Grid.Places {
  private final Source source;
  private final byte[] text;
  private final char delimiter;

  CsvCells(Source source, char delimiter) {
    this.source = source;
    this.text = source.bytes();
    this.delimiter = delimiter;
  }

  /** Text without quotes is cut where it lies, several times as fast as a CSV parser could. */
  Grid read() {
    int sample = Math.min(text.length, 1 << 16);
    long rows = 1;
    long cells = 1;
    for (int at = 0; at < sample; at++) {
      rows += text[at] == '\n' ? 1 : 0;
      cells += text[at] == '\n' || text[at] == delimiter ? 1 : 0;
    }
    int expectedRows = (int) (rows * text.length / (sample + 1));
    int expectedCells = (int) (cells * text.length / (sample + 1));
    Grid grid = new Grid(text, delimiter, expectedRows, expectedCells, this);
    for (int at = 0; at < text.length; ) {
      at = cutLine(at, grid);
      if (at < 0) {
        Grid copy = new Grid(new byte[text.length], delimiter, expectedRows, expectedCells, this);
        QuotedCsv.read(source, copy);
        return copy;
      }
    }
    return grid;
  }

  /** Returns where the next line starts, or -1 on meeting a quote. */
  private int cutLine(int from, Grid grid) {
    int at = from;
    for (; at < text.length && text[at] != '\n'; at++) {
      if (text[at] == delimiter) {
        grid.endCell(at);
      } else if (text[at] == '"') {
        return -1;
      }
    }
    grid.endCell(at);
    grid.endRow(grid.rows() + 1);
    return at + 1;
  }

  @Override
  public Location locate(Grid grid, int row, int column) {
    int start = source.lineStart(grid.line(row));
    int end = cellEnd(start);
    for (int cell = 0; cell < column; cell++) {
      start = end < text.length && text[end] == delimiter ? end + 1 : end;
      end = cellEnd(start);
    }
    return source.span(Math.min(source.skipBlanks(start), end), end).location();
  }

  private int cellEnd(int start) {
    int at = start;
    while (at < text.length && text[at] == ' ') {
      at++;
    }
    boolean hasQuotes = at < text.length && text[at] == '"';
    boolean quoted = false;
    for (; at < text.length && (quoted || (text[at] != delimiter && text[at] != '\n')); at++) {
      quoted ^= hasQuotes && text[at] == '"';
    }
    return at;
  }
}
