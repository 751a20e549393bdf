package kpc.doc;

import java.math.BigDecimal;
import java.util.Locale;

/** One place of a table. */
public record Cell(String text, Form form, Mark mark) {
  public static final Cell EMPTY = word("");
  public static final Cell GAP = new Cell("...", Form.NUMBER, Mark.NONE);

  public enum Form {
    /** Any text, the user's included. */
    WORD,
    /** A number, perhaps after a relation, in ASCII. */
    NUMBER,
    /** A variable as LP files spell it: x3 or x2_1. */
    VARIABLE
  }

  /** What a step did to a cell. */
  public enum Mark {
    NONE,
    NEW,
    CHANGED,
    REMOVED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Cell word(String text) {
    return new Cell(text, Form.WORD, Mark.NONE);
  }

  public static Cell number(String before, BigDecimal value) {
    return new Cell(before + value.toPlainString(), Form.NUMBER, Mark.NONE);
  }

  public static Cell variable(String name) {
    return new Cell(name, Form.VARIABLE, Mark.NONE);
  }

  public Cell marked(Mark how) {
    return text.isEmpty() ? this : new Cell(text, form, how);
  }

  /** Returns a variable's subscript, such as "2,1". */
  String subscript() {
    return text.substring(1).replace('_', ',');
  }

  /** Returns a number with the true signs for minus and the relations. */
  String typeset() {
    return text.replace("<=", "≤").replace(">=", "≥").replace("-", "−").replace("...", "…");
  }
}
