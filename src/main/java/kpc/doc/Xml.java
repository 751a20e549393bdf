package kpc.doc;

import kpc.text.Printable;

/** Text inside HTML and SVG. */
public final class Xml {
  private Xml() {}

  /** Escapes text, for content and for quoted attributes. XML also forbids control characters. */
  public static String escaped(String text) {
    return Printable.of(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
  }
}
