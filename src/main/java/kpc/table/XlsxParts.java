package kpc.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kpc.text.Input;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;

/**
 * The XML parts of an xlsx file. Names are compared without their namespaces, which are all that
 * sets the strict form of the format apart from the usual one.
 */
final class XlsxParts implements Closeable {
  /** A part that another refers to; its type is the last word of the relationship's. */
  record Link(String type, String part) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLInputFactory factory = new InputFactoryImpl();
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private final ZipFile zip;

  /** Opens a workbook, and sees that its parts are whole and within the limit. */
  XlsxParts(Input input) throws IOException {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(input.bytes()))
            .get();
    long size = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      size += Math.min(Math.max(0, entry.getSize()), Integer.MAX_VALUE);
      input.checkUnpacked(size);
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        IOUtils.skipFully(in, entry.getSize());
        if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("damaged entry");
        }
      }
      entries.put(key(entry.getName()), entry);
    }
  }

  private static String key(String part) {
    return (part.startsWith("/") ? part : "/" + part).toLowerCase(Locale.ROOT);
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  XMLStreamReader open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null) {
      throw new IOException("missing part " + part);
    }
    return factory.createXMLStreamReader(zip.getInputStream(entry));
  }

  /** Returns the parts that a part refers to, by their ids. The file itself is the part "/". */
  Map<String, Link> links(String part) throws IOException, XMLStreamException {
    int name = part.lastIndexOf('/') + 1;
    XMLStreamReader xml = open(part.substring(0, name) + "_rels/" + part.substring(name) + ".rels");
    Map<String, Link> links = new LinkedHashMap<>();
    while (nextElement(xml)) {
      if (xml.getLocalName().equals("Relationship")
          && !attribute(xml, "TargetMode").equals("External")) {
        String type = attribute(xml, "Type");
        String target =
            URI.create(part).resolve(attribute(xml, "Target").replace(" ", "%20")).getPath();
        links.put(
            attribute(xml, "Id"), new Link(type.substring(type.lastIndexOf('/') + 1), target));
      }
    }
    return links;
  }

  /** Moves to the next start tag, and returns whether there is one. */
  static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next start tag before the end tag of {@code parent}, if there is one. */
  static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
    int event;
    do {
      event = xml.next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && !(event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)));
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Returns an attribute, or the empty string. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  static boolean isSet(XMLStreamReader xml, String name) {
    return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
  }

  /** Returns the text of the string element at hand, without the reading aids of Japanese. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextWithin(xml, element)) {
      if (xml.getLocalName().equals("t")) {
        text.append(xml.getElementText());
      } else if (xml.getLocalName().equals("rPh") && nextWithin(xml, "rPh")) {
        xml.getElementText();
      }
    }
    return unescaped(text.toString());
  }

  /** The format writes a character that XML would lose as _x000D_. */
  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    Character.toString((char) Integer.parseInt(code.group(1), 16))))
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
