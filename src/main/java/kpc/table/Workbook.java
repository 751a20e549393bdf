package kpc.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.text.Input;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Spelling;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx file, through fastexcel, which no other input has to load. */
final class Workbook {
  /** A sheet that is not empty. */
  record Page(String name, Grid grid, int hiddenRows) {}

  /** Excel shows 15 digits, and stores 1.1 as 1.1000000000000001. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");

  private final Input input;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  Workbook(Input input) {
    this.input = input;
  }

  /** Returns the sheet with a name, or if that is null all that are visible. */
  List<Page> pages(@Nullable String wanted) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(input.bytes()), new ReadingOptions(hasStyles(), true))) {
      List<Sheet> sheets = book.getSheets().toList();
      List<Sheet> chosen = sheets.stream().filter(sheet -> answers(sheet, wanted)).toList();
      if (chosen.isEmpty() && wanted != null) {
        throw new KpcException(
            "'" + input.name() + "' has no sheet '" + wanted + "'",
            Spelling.hint(
                wanted, sheets.stream().map(Sheet::getName).toList(), "the sheets are: "));
      }
      List<Page> pages = new ArrayList<>();
      for (Sheet sheet : chosen) {
        pages.add(page(sheet));
      }
      pages.removeIf(page -> page.grid().rows() == 0);
      return pages;
    } catch (KpcException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets a damaged file with whatever exception comes first.
      throw new KpcException(
          "'" + input.name() + "' is damaged, or is a zip file but no xlsx workbook",
          "save it from the spreadsheet program as .xlsx or .csv");
    }
  }

  private static boolean answers(Sheet sheet, @Nullable String wanted) {
    return wanted == null
        ? sheet.getVisibility() == SheetVisibility.VISIBLE
        : ItemTable.key(sheet.getName().strip()).equals(ItemTable.key(wanted.strip()));
  }

  /** Also sees that the parts are whole and within the limit, which the library does not. */
  private boolean hasStyles() throws IOException {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(input.bytes()))
            .get()) {
      long room = Limits.INPUT_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        room -= entry.getSize();
        if (room < 0) {
          throw Input.tooLarge(input.name());
        }
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          IOUtils.skipFully(in, entry.getSize());
          if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("damaged entry");
          }
        }
      }
      return zip.getEntry("xl/styles.xml") != null;
    }
  }

  private Page page(Sheet sheet) throws IOException {
    String place = input.name() + "[" + sheet.getName() + "]";
    Grid grid =
        new Grid(
            new byte[0], '\0', 0, 0, (cells, row, column) -> locate(place, cells, row, column));
    int hidden = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        int width = row.getCellCount();
        while (width > 0 && isBlank(row.getCell(width - 1))) {
          width--;
        }
        for (int column = 0; column < width; column++) {
          add(row.getCell(column), grid);
        }
        if (width > 0) {
          grid.endRow(row.getRowNum());
          hidden += row.isHidden() ? 1 : 0;
        }
      }
    }
    return new Page(sheet.getName(), grid, hidden);
  }

  private static boolean isBlank(@Nullable Cell cell) {
    return cell == null || cell.getType() == CellType.EMPTY;
  }

  private void add(@Nullable Cell cell, Grid grid) {
    if (cell == null) {
      grid.add("", false);
    } else if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell)) {
        grid.add(date(cell, number), false);
      } else {
        BigDecimal shown = number.scale() > 0 ? number.round(SHOWN) : number;
        grid.add(
            Numerals.parse(shown.toString())
                .map(BigDecimal::toPlainString)
                .orElse(shown.toString()),
            true);
      }
    } else if (cell.getValue() == null && cell.getFormula() != null && !isEmptyText(cell)) {
      grid.add("=" + cell.getFormula(), false);
    } else {
      grid.add(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")), false);
    }
  }

  /** A formula that gave "", as those do that fill the unused rows of a template. */
  private static boolean isEmptyText(Cell cell) {
    return "".equals(cell.getRawValue()) && cell.getFormula().contains("\"\"");
  }

  /** A spreadsheet turns 1.5 or 3/4 into a date unasked, and stores that as 45413. */
  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && dateFormats.computeIfAbsent(
            format, key -> DATE_PART.matcher(LITERALS.matcher(key).replaceAll("")).find());
  }

  private static String date(Cell cell, BigDecimal days) {
    double serial = days.doubleValue();
    if (serial < 0 || serial > 3e6) {
      return "(date)";
    }
    LocalDateTime date = cell.asDate();
    return serial < 1 ? date.toLocalTime().toString() : date.toString().replace("T00:00", "");
  }

  /** Shows the cell among its neighbours; its column counts from 1 as the line's characters do. */
  private static Location locate(String place, Grid grid, int row, int column) {
    StringBuilder line = new StringBuilder();
    for (int before = Math.max(0, column - 3); before < column; before++) {
      line.append(ShownNumber.shortened(grid.text(row, before))).append(" | ");
    }
    int markStart = line.codePointCount(0, line.length());
    String cell = ShownNumber.shortened(grid.text(row, column));
    line.append(cell);
    if (column + 1 < grid.width(row)) {
      line.append(" | ").append(ShownNumber.shortened(grid.text(row, column + 1)));
    }
    int markLength = Math.max(1, cell.codePointCount(0, cell.length()));
    return new Location(place, grid.line(row), column + 1, line.toString(), markStart, markLength);
  }
}
