package kpc.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kpc.model.Location;
import kpc.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet of a workbook into a grid. */
final class SheetCells implements Grid.Places {
  /** Excel shows 15 digits, and stores 1.1 as 1.1000000000000001. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?i)=?\\+?(ROUND\\()?(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MAX|MIN|MEDIAN|COUNT|STDEV)[A-Z.]*\\([^!]*");
  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");

  /** Whether a formula sums up other cells of its own column, and of its own row. */
  private record Reach(boolean overColumn, boolean overRow) {}

  private final String place;
  private final LongConsumer grown;
  private final List<String> strings;
  private final DateStyles dates;
  private final Grid grid;
  private final Map<String, Reach> sharedFormulas = new HashMap<>();
  private int line;
  private int width;

  /** A few bytes of XML can stand for a long shared text, so {@code grown} is told of each cell. */
  SheetCells(String place, List<String> strings, DateStyles dates, LongConsumer grown) {
    this.grown = grown;
    this.place = place;
    this.strings = strings;
    this.dates = dates;
    grid = new Grid(new byte[0], '\0', 0, 0, this);
  }

  /** A row or a cell that does not give its place follows the one before it. */
  Workbook.Page read(String name, XMLStreamReader xml) throws XMLStreamException {
    int hiddenRows = 0;
    while (XlsxParts.nextElement(xml)) {
      if (xml.getLocalName().equals("row")) {
        String number = XlsxParts.attribute(xml, "r");
        boolean hidden = XlsxParts.isSet(xml, "hidden");
        line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
        row(xml, number.isEmpty());
        if (width > 0) {
          grid.endRow(line);
          hiddenRows += hidden ? 1 : 0;
        }
      }
    }
    return new Workbook.Page(name, grid, hiddenRows);
  }

  private void row(XMLStreamReader xml, boolean unnumbered) throws XMLStreamException {
    width = 0;
    int column = -1;
    while (XlsxParts.nextWithin(xml, "row")) {
      if (xml.getLocalName().equals("c")) {
        String address = XlsxParts.attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : column(address);
        if (column < width || column >= MOST_COLUMNS) {
          throw new XMLStreamException("a cell is out of order");
        }
        if (unnumbered && !address.isEmpty()) {
          line = Integer.parseInt(address.substring(Grid.letter(column).length()));
        }
        int before = grid.length();
        cell(xml, column);
        grown.accept(grid.length() - before);
      }
    }
  }

  private static int column(String address) {
    int column = 0;
    for (int at = 0; at < Math.min(4, address.length()) && address.charAt(at) >= 'A'; at++) {
      column = 26 * column + (address.charAt(at) & 0x1F);
    }
    return column - 1;
  }

  private void cell(XMLStreamReader xml, int column) throws XMLStreamException {
    String type = XlsxParts.attribute(xml, "t");
    String style = XlsxParts.attribute(xml, "s");
    String value = null;
    String formula = null;
    Reach reach = null;
    while (XlsxParts.nextWithin(xml, "c")) {
      if (xml.getLocalName().equals("v")) {
        value = xml.getElementText();
      } else if (xml.getLocalName().equals("is")) {
        value = XlsxParts.richText(xml);
        type = "inlineStr";
      } else if (xml.getLocalName().equals("f")) {
        String shared = XlsxParts.attribute(xml, "si");
        formula = xml.getElementText();
        reach = formula.isEmpty() ? sharedFormulas.get(shared) : reach(formula, column);
        if (reach != null && !shared.isEmpty()) {
          sharedFormulas.put(shared, reach);
        }
      }
    }
    if (value != null && !value.isEmpty()) {
      padTo(column);
      add(type, style, value);
    } else if (formula != null && !gaveEmptyText(type, value, formula)) {
      padTo(column);
      grid.add("=" + formula, false);
    } else {
      return;
    }
    if (reach != null) {
      grid.markFormula(reach.overColumn(), reach.overRow());
    }
  }

  /** Formulas that give "" fill the unused rows of a template. */
  private static boolean gaveEmptyText(String type, @Nullable String value, String formula) {
    return value != null && (type.equals("str") || formula.contains("\"\""));
  }

  private void padTo(int column) {
    for (; width < column; width++) {
      grid.add("", false);
    }
    width++;
  }

  private void add(String type, String style, String value) {
    switch (type) {
      case "s" -> grid.add(strings.get(Integer.parseInt(value.strip())), false);
      case "b" -> grid.add(Boolean.toString(value.equals("1") || value.equals("true")), false);
      case "str" -> grid.add(XlsxParts.unescaped(value), false);
      case "d" -> grid.add(value.replaceFirst("T00:00:00(\\.0+)?Z?$", ""), false);
      case "", "n" -> addNumber(style, value.strip());
      default -> grid.add(value, false);
    }
  }

  private void addNumber(String style, String value) {
    BigDecimal number;
    try {
      number = new BigDecimal(value);
    } catch (NumberFormatException notNumeric) {
      grid.add(value, false);
      return;
    }
    if (dates.has(style)) {
      grid.add(dates.shown(number), false);
    } else {
      String shown = (number.scale() > 0 ? number.round(SHOWN) : number).toString();
      grid.add(Numerals.parse(shown).map(BigDecimal::toPlainString).orElse(shown), true);
    }
  }

  private @Nullable Reach reach(String formula, int column) {
    if (!AGGREGATE.matcher(formula).matches()) {
      return null;
    }
    boolean overColumn = false;
    boolean overRow = false;
    for (Matcher range = RANGE.matcher(formula); range.find(); ) {
      int left = column(range.group(1));
      int right = column(range.group(3));
      int top = Integer.parseInt(range.group(2));
      int bottom = Integer.parseInt(range.group(4));
      boolean inColumns = left <= column && column <= right;
      boolean inRows = top <= line && line <= bottom;
      overColumn |= inColumns && !inRows && top < bottom;
      overRow |= inRows && !inColumns && left < right;
    }
    return new Reach(overColumn, overRow);
  }

  /** Shows the cell among its neighbours; its column counts from 1 as the line's characters do. */
  @Override
  public Location locate(Grid cells, int row, int column) {
    StringBuilder shown = new StringBuilder();
    for (int before = Math.max(0, column - 3); before < column; before++) {
      shown.append(ShownNumber.shortened(cells.text(row, before))).append(" | ");
    }
    int markStart = shown.codePointCount(0, shown.length());
    String cell = ShownNumber.shortened(cells.text(row, column));
    shown.append(cell);
    if (column + 1 < cells.width(row)) {
      shown.append(" | ").append(ShownNumber.shortened(cells.text(row, column + 1)));
    }
    int markLength = Math.max(1, cell.codePointCount(0, cell.length()));
    return new Location(
        place, cells.line(row), column + 1, shown.toString(), markStart, markLength);
  }
}
