package kpc.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kpc.model.KpcException;
import kpc.table.XlsxParts.Link;
import kpc.text.Input;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an xlsx file. Its XML is read directly, since fastexcel refuses strict workbooks
 * and ISO dates, and takes East Asian dates for numbers.
 */
final class Workbook {
  /** A sheet that is not empty. */
  record Page(String name, Grid grid, int hiddenRows) {}

  private record Sheet(String name, String id, boolean visible) {}

  private final Input input;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private boolean from1904;
  private long cellBytes;

  Workbook(Input input) {
    this.input = input;
  }

  /** Returns the sheet with a name, or if that is null all that are visible. */
  List<Page> pages(@Nullable String wanted) {
    try (XlsxParts parts = new XlsxParts(input)) {
      return pages(parts, wanted);
    } catch (KpcException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // A damaged file is met with whatever exception comes first.
      throw new KpcException(
          "'" + input.name() + "' is damaged, or is a zip file but no xlsx workbook",
          "save it from the spreadsheet program as .xlsx or .csv");
    }
  }

  private List<Page> pages(XlsxParts parts, @Nullable String wanted)
      throws IOException, XMLStreamException {
    String main = "/xl/workbook.xml";
    if (parts.has("/_rels/.rels")) {
      for (Link link : parts.links("/").values()) {
        main = link.type().equals("officeDocument") ? link.part() : main;
      }
    }
    listSheets(parts.open(main));
    Map<String, Link> links = parts.links(main);
    DateStyles dates = new DateStyles(from1904);
    String styles = part(links, "styles", "/xl/styles.xml");
    if (parts.has(styles)) {
      dates.read(parts.open(styles));
    } else if (links.values().stream().anyMatch(link -> link.type().equals("styles"))) {
      throw new IOException("without the styles, dates would pass for numbers");
    }
    String shared = part(links, "sharedStrings", "/xl/sharedStrings.xml");
    if (parts.has(shared)) {
      readStrings(parts.open(shared));
    }
    List<Page> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Sheet sheet : chosen(wanted)) {
      String part = Objects.requireNonNull(links.get(sheet.id())).part();
      if (!seen.add(part.toLowerCase(Locale.ROOT))) {
        throw new IOException("two sheets share a part");
      }
      SheetCells cells =
          new SheetCells(input.name() + "[" + sheet.name() + "]", strings, dates, this::count);
      pages.add(cells.read(sheet.name(), parts.open(part)));
    }
    pages.removeIf(page -> page.grid().rows() == 0);
    return pages;
  }

  private void count(long bytes) {
    cellBytes += bytes;
    input.checkUnpacked(cellBytes);
  }

  private static String part(Map<String, Link> links, String type, String usual) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst()
        .orElse(usual);
  }

  private void listSheets(XMLStreamReader xml) throws XMLStreamException {
    while (XlsxParts.nextElement(xml)) {
      if (xml.getLocalName().equals("workbookPr")) {
        from1904 |= XlsxParts.isSet(xml, "date1904");
      } else if (xml.getLocalName().equals("sheet")) {
        boolean visible = List.of("", "visible").contains(XlsxParts.attribute(xml, "state"));
        sheets.add(
            new Sheet(
                XlsxParts.unescaped(XlsxParts.attribute(xml, "name")),
                XlsxParts.attribute(xml, "id"),
                visible));
      }
    }
    if (sheets.isEmpty()) {
      throw new XMLStreamException("this document is no workbook");
    }
  }

  private void readStrings(XMLStreamReader xml) throws XMLStreamException {
    while (XlsxParts.nextElement(xml)) {
      if (xml.getLocalName().equals("si")) {
        strings.add(XlsxParts.richText(xml));
      }
    }
  }

  private List<Sheet> chosen(@Nullable String wanted) {
    if (wanted == null) {
      return sheets.stream().filter(Sheet::visible).toList();
    }
    String key = ItemTable.key(wanted.strip());
    List<Sheet> named =
        sheets.stream().filter(sheet -> ItemTable.key(sheet.name().strip()).equals(key)).toList();
    if (named.isEmpty()) {
      throw new KpcException(
          "'" + input.name() + "' has no sheet '" + wanted + "'",
          Spelling.hint(wanted, sheets.stream().map(Sheet::name).toList(), "the sheets are: "));
    }
    return named;
  }
}
