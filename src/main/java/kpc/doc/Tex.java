package kpc.doc;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import kpc.text.Printable;

/** Text and programs in the TeX that a bare pdflatex sets with its outline fonts. */
final class Tex {
  /** How many digits' room a line of a program has beside its lead and its tag. */
  private static final int LINE_WIDTH = 72;

  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final String LETTERS = "ßæÆœŒøØłŁı";
  private static final List<String> LETTER_COMMANDS =
      List.of("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i");

  private Tex() {}

  /** Returns the lines of an alignment of three left-aligned columns, with long rows broken. */
  static String aligned(Document.Equations program) {
    StringJoiner lines = new StringJoiner(" \\\\\n", "", "\n");
    for (Document.Equation line : program.lines()) {
      String lead = line.lead().isEmpty() ? "" : "\\text{" + line.lead() + "} \\quad ";
      StringBuilder row = new StringBuilder("& " + lead + "&& ");
      int total = line.terms().stream().mapToInt(Formula::width).sum();
      int share = total / ((total + LINE_WIDTH - 1) / LINE_WIDTH);
      int used = 0;
      for (Formula term : line.terms()) {
        if (used > 0 && (used >= share || used + term.width() > LINE_WIDTH)) {
          lines.add(row);
          row = new StringBuilder("& && \\quad {}");
          used = 0;
        }
        row.append(term.tex());
        used += term.width();
      }
      lines.add(line.tag().tex().isEmpty() ? row : row + " \\quad && " + line.tag().tex());
    }
    return lines.toString();
  }

  /** Escapes text. A character that these fonts lack is shown by its code, as in [U+4E2D]. */
  static String escaped(String text) {
    StringBuilder tex = new StringBuilder();
    int previous = ' ';
    for (int c :
        Normalizer.normalize(Printable.of(text), Normalizer.Form.NFC).codePoints().toArray()) {
      tex.append(escaped(c, previous));
      previous = c;
    }
    return tex.toString();
  }

  private static String escaped(int c, int previous) {
    return switch (c) {
      case '#', '%', '&', '{', '}' -> "\\" + (char) c;
      // The usual commands for these draw rules or accents, or need bitmap fonts.
      case '$', '_', '^', '~', '\\' -> "\\texttt{\\upshape\\symbol{" + c + "}}";
      case '`' -> "\\texttt{\\symbol{18}}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      // After a line break or an item, these would be read as its options.
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '-', '\'' -> (previous == c ? "{\\kern0pt}" : "") + (char) c;
      case '"' -> previous == ' ' || previous == '(' ? "``" : "''";
      case '“' -> "``";
      case '”' -> "''";
      case '‘' -> "{`}";
      case '’' -> "{'}";
      case '–' -> "\\textendash{}";
      case '—' -> "\\textemdash{}";
      case '−' -> "$-$";
      case '≤' -> "$\\le$";
      case '≥' -> "$\\ge$";
      case '→' -> "$\\to$";
      case '×' -> "$\\times$";
      case '°' -> "$^\\circ$";
      case '²' -> "$^2$";
      case '³' -> "$^3$";
      case 'µ' -> "$\\mu$";
      case '…' -> "\\dots{}";
      case '£' -> "$\\mathsterling$";
      case '€' -> "EUR";
      case 0xA0 -> "~";
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : foreign(c);
    };
  }

  private static String foreign(int c) {
    if (LETTERS.indexOf(c) >= 0) {
      return "\\" + LETTER_COMMANDS.get(LETTERS.indexOf(c)) + "{}";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    char base = parts.charAt(0);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && base < 128 && Character.isLetter(base)) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + base + "}";
    }
    return String.format(Locale.ROOT, "{[}U+%04X{]}", c);
  }
}
