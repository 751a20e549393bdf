package kpc.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Location;
import kpc.model.Names;
import kpc.text.Errors;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** The lines between {@code table} and {@code end}, as the offsets of their cells. */
public final class InlineTable extends ItemTable {
  private static final int MISSING = -1;

  private final Source source;
  private final byte[] text;
  private final List<String> headers = new ArrayList<>();
  private int[] starts;
  private int cells;

  /** The first thing that may have been meant otherwise, and its offset. */
  private @Nullable String doubt;

  private int doubtAt;

  public InlineTable(Span body, Errors errors, ReadLog log) {
    source = body.source();
    text = source.bytes();
    Limits.checkLines(body);
    starts = new int[(body.to() - body.from()) / 4 + 8];
    for (int at = body.from(); at < body.to(); at++) {
      int before = cells;
      int lineStart = at;
      at = scanLine(at);
      if (cells > before && cells - before != headers.size()) {
        oddLine(before, source.span(source.skipBlanks(lineStart), at), errors);
      }
    }
    if (doubt != null) {
      log.note(source.span(doubtAt, doubtAt), doubt);
    }
    if (headers.isEmpty()) {
      throw body.error(
          "this table has no header",
          "its first line names the columns, as in: item profit weight");
    }
    if (size() > Limits.ITEMS) {
      throw body.error("this table has more than 50 million items", "that is the limit");
    }
  }

  private InlineTable(InlineTable whole, BitSet lines) {
    source = whole.source;
    text = whole.text;
    headers.addAll(whole.headers);
    int width = headers.size();
    starts = new int[lines.cardinality() * width];
    for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
      System.arraycopy(whole.starts, line * width, starts, cells, width);
      cells += width;
    }
  }

  private int scanLine(int from) {
    int first = cells;
    int at = source.skipBlanks(from);
    while (at < text.length && text[at] != '\n' && text[at] != '#') {
      int end = cellEnd(at);
      if (end < 0) {
        throw source
            .span(at, source.lineEnd(at))
            .error("this quote is never closed", "end it with \" on the same line");
      }
      addCell(at);
      at = source.skipBlanks(end);
      if (at < text.length
          && (text[at] == '0' || text[end] < 0)
          && isSplitNumber(cells - 1, end, at)) {
        doubt(
            at,
            "a blank ends a cell, so the digits on either side of it are two numbers; write thousands without a separator");
      }
    }
    if (cells - first < headers.size() && isDigit(at + 1) && text[at] == '#') {
      doubt(
          at,
          "'#' starts a comment, so the rest of this line is left out; if it starts a name, put that in quotes");
    }
    return source.lineEnd(at);
  }

  /** In 12 000 the zero shows that one number was meant, and in any number a thin space does. */
  private boolean isSplitNumber(int cell, int end, int next) {
    return isDigit(end - 1)
        && text[starts[cell]] <= '9'
        && next == end + source.blank(end)
        && isDigit(next)
        && isDigit(next + 1)
        && isDigit(next + 2)
        && !isDigit(next + 3);
  }

  private boolean isDigit(int at) {
    return at < text.length && text[at] >= '0' && text[at] <= '9';
  }

  private void doubt(int at, String note) {
    if (doubt == null) {
      doubt = note;
      doubtAt = at;
    }
  }

  private void addCell(int start) {
    if (cells == starts.length) {
      starts = Arrays.copyOf(starts, cells + cells / 2);
    }
    starts[cells++] = start;
  }

  private int cellEnd(int start) {
    if (Quotes.opensAt(source, start)) {
      return Quotes.end(source, start);
    }
    return source.wordEnd(start);
  }

  /** The header, a line that leaves out a last column of groups, or a mistake. */
  private void oddLine(int firstCell, Span line, Errors errors) {
    int count = cells - firstCell;
    if (count == headers.size() - 1 && headers.get(count).equalsIgnoreCase("group")) {
      addCell(MISSING);
      return;
    }
    if (headers.isEmpty()) {
      for (int cell = 0; cell < count; cell++) {
        headers.add(Quotes.name(cell(cell)));
      }
    } else {
      errors.add(
          line,
          "this line has "
              + count
              + (count == 1 ? " cell" : " cells")
              + ", but the header has "
              + headers.size(),
          count > headers.size()
              ? "put a name that has blanks in quotes, as in \"full HD\""
                  + (hasSplitNumber(firstCell) ? ", and write thousands without a blank" : "")
              : "every column needs a cell: write 0 for a number, or - for no group");
    }
    cells = firstCell;
  }

  private boolean hasSplitNumber(int firstCell) {
    for (int cell = firstCell + 1; cell < cells; cell++) {
      if (isSplitNumber(cell - 1, cellEnd(starts[cell - 1]), starts[cell])) {
        return true;
      }
    }
    return false;
  }

  private Span cell(int index) {
    return source.span(starts[index], cellEnd(starts[index]));
  }

  @Override
  public List<String> headers() {
    return headers;
  }

  @Override
  public int size() {
    return cells / headers.size();
  }

  @Override
  public Map<Integer, Column> numbers(
      List<Integer> columns, Map<Integer, BitSet> gaps, Errors errors) {
    Map<Integer, Column> numbers = new LinkedHashMap<>();
    for (int column : columns) {
      BitSet allowed = gaps.get(column);
      numbers.put(column, allowed == null ? numbers(column, errors) : withGaps(column, allowed));
    }
    return numbers;
  }

  private Column numbers(int column, Errors errors) {
    ColumnBuilder numbers = new ColumnBuilder(size());
    for (int index = column; index < cells; index += headers.size()) {
      if (starts[index] == MISSING) {
        errors.add(
            cell(index - 1), "this line has no number for 'group'", "every column needs a cell");
        numbers.add(0, 0);
      } else {
        Numerals.add(source, starts[index], cellEnd(starts[index]), numbers, errors);
      }
    }
    return numbers.build();
  }

  private Column withGaps(int column, BitSet gaps) {
    ColumnBuilder numbers = new ColumnBuilder(size());
    for (int item = 0; item < size(); item++) {
      int start = start(item, column);
      int end = end(item, column, start);
      if (!Numerals.addPlain(text, start, end, numbers)) {
        Optional<BigDecimal> number = Numerals.parse(source.text(start, end));
        gaps.set(item, number.isEmpty());
        numbers.add(number.orElse(BigDecimal.ZERO));
      }
    }
    return numbers.build();
  }

  @Override
  public Names names(int column) {
    Names.Builder names = new Names.Builder();
    for (int index = column; index < cells; index += headers.size()) {
      int start = starts[index];
      int end = start == MISSING ? start : cellEnd(start);
      if (start == MISSING) {
        names.add("");
      } else if (Quotes.opensAt(source, start) || end - start > Limits.NAME_BYTES) {
        names.add(Quotes.name(cell(index)));
      } else {
        names.add(text, start, end);
      }
    }
    return names.build();
  }

  @Override
  public String cell(int item, int column) {
    int index = item * headers.size() + column;
    if (starts[index] == MISSING) {
      return "";
    }
    return Quotes.unquoted(cell(index));
  }

  @Override
  public boolean repeats(int item, int column) {
    int start = starts[item * headers.size() + column];
    int above = starts[(item - 1) * headers.size() + column];
    return start != MISSING
        && above != MISSING
        && Arrays.equals(text, start, cellEnd(start), text, above, cellEnd(above));
  }

  @Override
  public Location locate(int item, int column) {
    int index = item * headers.size() + column;
    return cell(starts[index] == MISSING ? index - 1 : index).location();
  }

  @Override
  public ItemTable keep(BitSet lines) {
    return lines.cardinality() == size() ? this : new InlineTable(this, lines);
  }

  @Override
  public boolean isSheet() {
    return false;
  }

  @Override
  byte[] bytes() {
    return text;
  }

  @Override
  int start(int item, int column) {
    return Math.max(0, starts[item * headers.size() + column]);
  }

  @Override
  int end(int item, int column, int start) {
    return starts[item * headers.size() + column] == MISSING ? start : cellEnd(start);
  }
}
