package kpc.text;

import java.util.HexFormat;
import java.util.Locale;
import kpc.model.KpcException;

/** Quoted strings: straight or typographic quotes, with backslash escapes. */
public final class Quotes {
  private Quotes() {}

  public static boolean opensAt(Source source, int at) {
    byte lead = source.bytes()[at];
    return lead == '"'
        || (lead == (byte) 0xE2 && (source.codePoint(at) == '“' || source.codePoint(at) == '„'));
  }

  /** Returns the offset after the closing quote, or -1 if the line has none. */
  public static int end(Source source, int open) {
    byte[] text = source.bytes();
    boolean escaped = false;
    for (int at = open + source.width(open);
        at < text.length && text[at] != '\n';
        at += source.width(at)) {
      int c = source.codePoint(at);
      if (!escaped && (c == '"' || (text[open] != '"' && (c == '”' || c == '“')))) {
        return at + source.width(at);
      }
      escaped = !escaped && c == '\\';
    }
    return -1;
  }

  /** Returns what stands between the quotes, backslashes and all, as a file name needs it. */
  public static String inside(Span quoted) {
    String text = quoted.text();
    return text.substring(1, text.length() - 1);
  }

  /** Returns the name that a word or a quoted string stands for. */
  public static String name(Span span) {
    if (span.to() - span.from() > Limits.NAME_BYTES) {
      throw new KpcException(Limits.nameTooLong().at(span.location()));
    }
    return unquoted(span);
  }

  public static String unquoted(Span span) {
    if (!opensAt(span.source(), span.from())) {
      return span.text();
    }
    String text = inside(span);
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = c == '\\' ? "nrt\"\\".indexOf(text.charAt(i + 1)) : -1;
      if (escape >= 0) {
        name.append("\n\r\t\"\\".charAt(escape));
        i++;
      } else if (c == '\\' && text.startsWith("u00", i + 1) && isHex(text, i + 4)) {
        name.append((char) Integer.parseInt(text, i + 4, i + 6, 16));
        i += 5;
      } else {
        name.append(c);
      }
    }
    return name.toString();
  }

  private static boolean isHex(String text, int at) {
    return at + 1 < text.length()
        && HexFormat.isHexDigit(text.charAt(at))
        && HexFormat.isHexDigit(text.charAt(at + 1));
  }

  /** Spells a name so that it reads back the same: bare if it is an ordinary word. */
  public static String spelled(String name) {
    boolean word = !name.isEmpty() && !Keywords.QUOTED.contains(name.toLowerCase(Locale.ROOT));
    for (int i = 0; word && i < name.length(); i++) {
      char c = name.charAt(i);
      word = c == '_' || Character.isLetter(c) || (i > 0 && c >= '0' && c <= '9');
    }
    return word ? name : quoted(name);
  }

  public static String quoted(String name) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int escape = "\n\r\t\"\\".indexOf(c);
      if (escape >= 0) {
        text.append('\\').append("nrt\"\\".charAt(escape));
      } else if (Character.isISOControl(c)) {
        text.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    return text.append('"').toString();
  }
}
