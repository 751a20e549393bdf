package kpc.text;

import java.math.BigDecimal;
import java.util.Optional;
import kpc.model.ColumnBuilder;
import kpc.model.Diagnostic;

/** Exact numbers from text: a sign, digits, a point, and an exponent. */
public final class Numerals {
  private static final int LONG_DIGITS = 18;

  private Numerals() {}

  /**
   * Adds a number to a column without allocating, if it is plain and short; says whether it was.
   */
  public static boolean addPlain(byte[] text, int from, int to, ColumnBuilder column) {
    return addPlain(text, from, to, '.', column);
  }

  /** The same with any decimal mark. */
  public static boolean addPlain(byte[] text, int from, int to, char mark, ColumnBuilder column) {
    boolean negative = from < to && text[from] == '-';
    return addDigits(text, negative ? from + 1 : from, to, negative, mark, column);
  }

  /** The same for digits whose sign stood apart from them. */
  public static boolean addPlain(
      byte[] text, int from, int to, boolean negative, ColumnBuilder column) {
    return addDigits(text, from, to, negative, '.', column);
  }

  private static boolean addDigits(
      byte[] text, int first, int to, boolean negative, char mark, ColumnBuilder column) {
    if (first == to || to - first > LONG_DIGITS) {
      return false;
    }
    long value = 0;
    int point = -1;
    for (int at = first; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = 10 * value + digit;
      } else if (text[at] == mark && point < 0 && to - first > 1) {
        point = at;
      } else {
        return false;
      }
    }
    int places = point < 0 ? 0 : to - point - 1;
    for (; places > 0 && value % 10 == 0; places--) {
      value /= 10;
    }
    column.add(negative ? -value : value, places);
    return true;
  }

  /** Adds a number to a column. If it is none, notes an error and adds 0, to keep the count. */
  public static void add(Source source, int from, int to, ColumnBuilder column, Errors errors) {
    if (!addPlain(source.bytes(), from, to, column)) {
      column.add(parse(source.span(from, to), errors));
    }
  }

  /** Returns a number. If it is none, notes an error and returns 0. */
  public static BigDecimal parse(Span span, Errors errors) {
    Optional<BigDecimal> number = parse(span.text());
    if (number.isEmpty()) {
      errors.add(() -> fault(span.text(), span.quoted()).at(span.location()));
    }
    return number.orElse(BigDecimal.ZERO);
  }

  /** Returns a number, or throws a located error. */
  public static BigDecimal parse(Span span) {
    Errors errors = new Errors();
    BigDecimal number = parse(span, errors);
    errors.check();
    return number;
  }

  /** Returns the number that a text spells, if it spells one within the limits. */
  public static Optional<BigDecimal> parse(String text) {
    String plain = withAsciiMinus(text);
    if (plain.length() > 8 * Limits.DIGITS || !isNumber(plain)) {
      return Optional.empty();
    }
    int exponent = Math.max(plain.indexOf('e'), plain.indexOf('E'));
    if (exponent >= 0 && plain.length() - exponent > 7) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(plain).stripTrailingZeros();
    boolean fits =
        number.scale() <= Limits.DIGITS && number.precision() - number.scale() <= Limits.DIGITS;
    return fits ? Optional.of(number.scale() < 0 ? number.setScale(0) : number) : Optional.empty();
  }

  /**
   * Says why {@link #parse(String)} gave nothing for a text that messages show as {@code shown}.
   */
  public static Diagnostic fault(String text, String shown) {
    if (isNumber(withAsciiMinus(text))) {
      return Diagnostic.of(shown + " has too many digits")
          .withHint(
              "the limit is " + Limits.DIGITS + " on either side of the point; change the unit");
    }
    return Diagnostic.of(shown + " is not a number")
        .withHint(
            text.indexOf(',') >= 0
                ? "write decimals with a point (1.5), and thousands with no separator (1500)"
                : "write numbers like 12, -0.5 or 1e6, without units");
  }

  /** Returns a text with a hyphen for each typographic minus sign or dash. */
  public static String withAsciiMinus(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] == 0x2212 || (characters[i] >= 0x2010 && characters[i] <= 0x2014)) {
        characters[i] = '-';
      }
    }
    return new String(characters);
  }

  private static boolean isNumber(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (text.startsWith(".", at)) {
      int end = afterDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      digits = at > exponent ? digits : 0;
    }
    return digits > 0 && at == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
