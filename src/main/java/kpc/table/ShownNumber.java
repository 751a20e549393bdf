package kpc.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.text.Limits;
import kpc.text.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A number as a spreadsheet shows it, such as -1.234,50 €, read with either decimal mark.
 *
 * @param withPoint its plain spelling if the decimal mark is a point, or null if it cannot be
 * @param withComma the same if the decimal mark is a comma
 * @param currency its currency sign or code, or the empty string
 */
record ShownNumber(@Nullable String withPoint, @Nullable String withComma, String currency) {
  /** A class of their own, so that a table of plain numbers never compiles them. */
  private static final class Forms {

    static final String CURRENCY =
        "((?:[A-Z]{1,2})?\\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč)?";

    static final Pattern DRESSED =
        Pattern.compile(
            "([-+]?) ?" + CURRENCY + " ?([-+]?)([\\d.,][\\d.,' ]*?)([eE][-+]?\\d+)? ?" + CURRENCY);

    static final Pattern POINT =
        Pattern.compile(
            "(\\d*|[1-9]\\d{0,2}(?:([,' ])\\d{3})(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.(\\d*))?");

    static final Pattern COMMA =
        Pattern.compile("(\\d*|[1-9]\\d{0,2}(?:([.' ])\\d{3})(?:\\2\\d{3})*)(?:,(\\d+))?");

    /** The accounting format shows zero as a dash beside the currency. */
    static final Pattern DASH = Pattern.compile(CURRENCY + " ?-\\?{0,2} ?" + CURRENCY);
  }

  /** Returns whether a cell is a number, quickly for the plainest numbers and names. */
  static boolean isNumber(String cell) {
    int digits = 0;
    int points = 0;
    int letters = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      digits += c >= '0' && c <= '9' ? 1 : 0;
      points += c == '.' ? 1 : 0;
      letters += Character.isLetter(c) ? 1 : 0;
    }
    if (digits > 0 && points < 2 && digits + points == cell.length()) {
      return true;
    }
    // A lone dash marks an item of no group, and is too common to pay for the patterns.
    return letters < 5
        && (digits > 0 || letters < cell.length())
        && !cell.equals("-")
        && of(cell) != null;
  }

  /** Returns the figure that a cell spells, or null. */
  static @Nullable ShownNumber of(String cell) {
    if (cell.length() > 8 * Limits.DIGITS) {
      return null;
    }
    String text = ItemTable.oneLine(Numerals.withAsciiMinus(narrowed(cell))).replace('’', '\'');
    Matcher dash = Forms.DASH.matcher(text);
    if (dash.matches() && (dash.group(1) == null) != (dash.group(2) == null)) {
      return new ShownNumber("0", "0", Objects.toString(dash.group(1), dash.group(2)));
    }
    // Accountants put a loss in brackets, with the currency inside or before them.
    int bracket = text.endsWith(")") ? text.indexOf('(') : -1;
    if (bracket >= 0) {
      text = "-" + text.substring(0, bracket) + text.substring(bracket + 1, text.length() - 1);
    }
    Matcher parts = Forms.DRESSED.matcher(text);
    if (!parts.matches() || (bracket > 0 && parts.start(4) <= bracket)) {
      return null;
    }
    String sign = parts.group(1) + parts.group(3);
    String exponent = Objects.toString(parts.group(5), "");
    String point = plain(Forms.POINT, sign, parts.group(4), exponent);
    String comma = plain(Forms.COMMA, sign, parts.group(4), exponent);
    String currency = Objects.toString(parts.group(2), "") + Objects.toString(parts.group(6), "");
    // Those who put these signs first write $1,200 for twelve hundred.
    if (point != null && ("$".equals(parts.group(2)) || "£".equals(parts.group(2)))) {
      comma = parts.group(4).contains(",") ? null : comma;
    }
    return sign.length() > 1 || (point == null && comma == null)
        ? null
        : new ShownNumber(point, comma, currency);
  }

  /** East Asian keyboards type digits and marks in a full-width form, a fixed step above ASCII. */
  private static String narrowed(String cell) {
    char[] characters = cell.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '９') {
        characters[i] = (char) (characters[i] - '！' + '!');
      }
    }
    return new String(characters);
  }

  private static @Nullable String plain(Pattern form, String sign, String body, String exponent) {
    Matcher parts = form.matcher(body);
    if (!parts.matches()) {
      return null;
    }
    StringBuilder whole = new StringBuilder();
    for (char c : parts.group(1).toCharArray()) {
      if (c >= '0') {
        whole.append(c);
      }
    }
    String fraction = Objects.toString(parts.group(3), "");
    return whole.isEmpty() && fraction.isEmpty() ? null : sign + whole + "." + fraction + exponent;
  }

  /** Returns whether the value depends on the decimal mark, as that of 1,234 does. */
  boolean isAmbiguous() {
    return withPoint != null && withComma != null && !withPoint.equals(withComma);
  }

  /** Returns a cell cut to the length that a message can show. */
  static String shortened(String cell) {
    return cell.codePointCount(0, cell.length()) > 40
        ? cell.substring(0, cell.offsetByCodePoints(0, 40)) + "..."
        : cell;
  }
}
