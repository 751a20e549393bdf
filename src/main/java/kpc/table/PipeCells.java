package kpc.table;

import java.util.ArrayList;
import java.util.List;
import kpc.text.Source;

/** Cuts up the tables of Markdown, and those that databases and editors draw with bars. */
final class PipeCells {
  private static final int SAMPLE_BYTES = 1 << 16;

  private PipeCells() {}

  /** Returns whether a text has a rule such as |---|---| near its start. */
  static boolean hasRule(Source source) {
    int end = Math.min(source.bytes().length, SAMPLE_BYTES);
    for (int at = 0; at < end; at = source.lineEnd(at) + 1) {
      if (isRule(source, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRule(Source source, int from) {
    byte[] text = source.bytes();
    boolean dash = false;
    boolean bar = false;
    for (int at = from; at < text.length && text[at] != '\n'; at++) {
      if ("-=|+: \t".indexOf(text[at]) < 0) {
        return false;
      }
      dash |= text[at] == '-' || text[at] == '=';
      bar |= text[at] == '|' || text[at] == '+';
    }
    return dash && bar;
  }

  /** Returns each run of lines with bars as a table. The prose between them is passed over. */
  static List<Grid> read(Source source) {
    List<Grid> tables = new ArrayList<>();
    CutText table = new CutText(source, '|');
    int line = 1;
    for (int at = 0; at <= source.bytes().length; at = source.lineEnd(at) + 1, line++) {
      List<Integer> bars = bars(source, at);
      if (isRule(source, at) || (source.endsLine(at) && continues(source, at))) {
        continue;
      }
      if (!bars.isEmpty()) {
        cut(source, at, bars, table);
        table.endRow(line);
      } else if (table.grid().rows() > 0) {
        tables.add(table.grid());
        table = new CutText(source, '|');
      }
    }
    tables.add(table.grid());
    tables.removeIf(grid -> grid.rows() < 2);
    return tables;
  }

  /** An empty line does not end a table if lines without a header of their own follow. */
  private static boolean continues(Source source, int emptyLine) {
    int next = Math.min(source.bytes().length, source.lineEnd(emptyLine) + 1);
    return !bars(source, next).isEmpty()
        && !isRule(source, next)
        && !isRule(source, source.lineEnd(next) + 1);
  }

  private static List<Integer> bars(Source source, int from) {
    byte[] text = source.bytes();
    List<Integer> bars = new ArrayList<>();
    for (int at = from; at < text.length && text[at] != '\n'; at++) {
      if (text[at] == '|' && (at == from || text[at - 1] != '\\')) {
        bars.add(at);
      }
    }
    return bars;
  }

  private static void cut(Source source, int lineStart, List<Integer> bars, CutText table) {
    int from = source.skipBlanks(lineStart);
    for (int bar : bars) {
      if (bar > source.skipBlanks(lineStart)) {
        table.add(plain(source.text(from, bar)), from);
      }
      from = bar + 1;
    }
    if (!source.endsLine(from)) {
      table.add(plain(source.text(from, source.lineEnd(from))), from);
    }
  }

  /** Takes off emphasis and escapes. */
  private static String plain(String cell) {
    String text = cell.strip();
    for (String mark : List.of("**", "__", "*", "`")) {
      if (text.length() > 2 * mark.length() && text.startsWith(mark) && text.endsWith(mark)) {
        text = text.substring(mark.length(), text.length() - mark.length());
      }
    }
    return text.indexOf('\\') < 0 ? text : text.replaceAll("\\\\(\\p{Punct})", "$1");
  }
}
