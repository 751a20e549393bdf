package kpc.table;

import java.util.ArrayList;
import java.util.List;
import kpc.text.Quotes;
import kpc.text.Source;
import kpc.text.Span;

/** Cuts up a table whose cells stand between blanks, as typed by hand or printed by a program. */
final class BlankCells {
  private static final int SAMPLE_LINES = 100;

  private BlankCells() {}

  /**
   * Returns the cells of a text.
   *
   * @param aligned whether it takes two blanks or a tab to end a cell, which lets names have blanks
   */
  static Grid read(Source source, boolean aligned) {
    CutText table = new CutText(source, ' ');
    int line = 1;
    int aboveIndex = headerAboveIndex(source, aligned);
    for (int at = 0; at < source.bytes().length; at = source.lineEnd(at) + 1, line++) {
      if (!isRule(source, at)) {
        if (source.skipBlanks(at) == aboveIndex) {
          table.add("", at);
        }
        for (Span cell : cells(source, at, aligned)) {
          table.add(
              isQuoted(source, cell.from(), cell.to())
                  ? source.text(cell.from() + 1, cell.to() - 1)
                  : cell.text(),
              cell.from());
        }
        table.endRow(line);
      }
    }
    return table.grid();
  }

  /** Returns whether a line of words stands above a line with numbers and as many cells. */
  static boolean hasWordsAboveNumbers(Source source) {
    int above = source.skipSpace(0);
    for (int line = 0; line < SAMPLE_LINES && above < source.bytes().length; line++) {
      int below = source.skipSpace(source.lineEnd(above));
      if (isRule(source, below)) {
        below = source.skipSpace(source.lineEnd(below));
      }
      for (boolean aligned : new boolean[] {false, true}) {
        List<Span> header = cells(source, above, aligned);
        List<Span> item = cells(source, below, aligned);
        if (header.size() > 1
            && (header.size() == item.size() || above == headerAboveIndex(source, aligned))
            && !source.has(above, "#")
            && !hasNumber(header)
            && hasNumber(item)) {
          return true;
        }
      }
      above = below;
    }
    return false;
  }

  /**
   * Returns where the first line starts if the others have one cell more, which counts them, as
   * pandas and R print a table; or else -1.
   */
  private static int headerAboveIndex(Source source, boolean aligned) {
    int header = source.skipSpace(0);
    int width = cells(source, header, aligned).size();
    int at = source.skipSpace(source.lineEnd(header));
    int first = source.has(at, "0") ? 0 : 1;
    int line = 0;
    for (; line < SAMPLE_LINES && at < source.bytes().length; line++) {
      List<Span> item = cells(source, at, aligned);
      if (item.size() != width + 1
          || !item.get(0).text().replace("\"", "").equals(Integer.toString(first + line))) {
        return -1;
      }
      at = source.skipSpace(source.lineEnd(at));
    }
    return line > 1 && !hasNumber(cells(source, header, aligned)) ? header : -1;
  }

  private static boolean hasNumber(List<Span> cells) {
    return cells.stream().anyMatch(cell -> ShownNumber.isNumber(cell.text()));
  }

  private static boolean isRule(Source source, int from) {
    return (source.has(source.skipBlanks(from), "--") || source.has(source.skipBlanks(from), "=="))
        && source.text(from, source.lineEnd(from)).chars().allMatch(c -> "-= \t".indexOf(c) >= 0);
  }

  private static List<Span> cells(Source source, int from, boolean aligned) {
    List<Span> cells = new ArrayList<>();
    int end = from;
    while (!source.endsLine(end)) {
      int start = source.skipBlanks(end);
      int closing = source.has(start, "\"") ? Quotes.end(source, start) : -1;
      int before = end;
      end = closing >= 0 ? closing : source.wordEnd(start);
      boolean joined =
          !cells.isEmpty()
              && start == before + source.blank(before)
              && !source.has(before, "\t")
              && (aligned || start > before + 1 || isUnit(source, start));
      int first = joined ? cells.remove(cells.size() - 1).from() : start;
      cells.add(source.span(first, end));
    }
    return cells;
  }

  /** A unit in brackets belongs to the name before it; a number in brackets is a loss. */
  private static boolean isUnit(Source source, int at) {
    return (source.has(at, "(") || source.has(at, "["))
        && !ShownNumber.isNumber(source.text(at, source.wordEnd(at)));
  }

  private static boolean isQuoted(Source source, int from, int to) {
    return to > from + 1 && source.has(from, "\"") && source.has(to - 1, "\"");
  }
}
