package kpc.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A workbook's dates. A spreadsheet turns 1.5 or 3/4 into one unasked, and stores that as 45413.
 */
final class DateStyles {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:standard)");
  private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");

  private final BitSet styles = new BitSet();
  private final boolean from1904;

  DateStyles(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Reads which of the styles show a date or a time. */
  void read(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    while (XlsxParts.nextElement(xml)) {
      if (xml.getLocalName().equals("numFmt")) {
        formats.put(XlsxParts.attribute(xml, "numFmtId"), XlsxParts.attribute(xml, "formatCode"));
      } else if (xml.getLocalName().equals("cellXfs")) {
        int style = 0;
        while (XlsxParts.nextWithin(xml, "cellXfs")) {
          if (xml.getLocalName().equals("xf")) {
            String id = XlsxParts.attribute(xml, "numFmtId");
            String format = formats.get(id);
            styles.set(
                style++,
                format == null
                    ? !id.isEmpty() && isBuiltIn(Integer.parseInt(id))
                    : DATE_PART.matcher(LITERALS.matcher(format).replaceAll("")).find());
          }
        }
      }
    }
  }

  /** The formats from 27 to 36 and from 50 to 58 are East Asian, and those from 71 on are Thai. */
  private static boolean isBuiltIn(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  /** Returns whether a cell's style attribute, which may be empty, names such a style. */
  boolean has(String style) {
    return styles.get(style.isBlank() ? 0 : Integer.parseInt(style.strip()));
  }

  /** Returns the date that a number of days stands for. */
  String shown(BigDecimal days) {
    double serial = days.doubleValue();
    if (serial < 0 || serial > 2.9e6) {
      return "(date)";
    }
    // Excel counts a 29 February 1900.
    LocalDateTime start =
        from1904
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, serial < 61 ? 31 : 30, 0, 0);
    LocalDateTime date = start.plusSeconds(Math.round(serial * 86_400));
    return serial < 1 ? date.toLocalTime().toString() : date.toString().replace("T00:00", "");
  }
}
