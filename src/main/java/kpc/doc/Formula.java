package kpc.doc;

import java.math.BigDecimal;

/**
 * A piece of mathematics, in both notations.
 *
 * @param width about how many digits' room it takes, for breaking lines
 */
public record Formula(String tex, String mathml, int width) {
  public static final Formula NOTHING = new Formula("", "", 0);
  public static final Formula PLUS = infix("+", "+");
  public static final Formula MINUS = infix("-", "−");
  public static final Formula EQUALS = infix("=", "=");
  public static final Formula AT_MOST = infix("\\le", "≤");
  public static final Formula AT_LEAST = infix("\\ge", "≥");
  public static final Formula DOTS = new Formula("\\cdots", "<mi>⋯</mi>", 3);
  public static final Formula ONE = number(BigDecimal.ONE);
  public static final Formula BINARY =
      new Formula(
          " \\in \\lbrace 0, 1 \\rbrace",
          "<mo>∈</mo><mo stretchy=\"false\">{</mo><mn>0</mn><mo>,</mo><mn>1</mn><mo stretchy=\"false\">}</mo>",
          8);

  private static Formula infix(String tex, String sign) {
    return new Formula(" " + tex + " ", "<mo form=\"infix\">" + sign + "</mo>", 3);
  }

  /** Returns a sign that takes no space round it, such as a bracket. */
  public static Formula sign(String sign) {
    String tight = sign.equals(",") || sign.equals(";") ? "" : " lspace=\"0\" rspace=\"0\"";
    return new Formula(sign, "<mo stretchy=\"false\"" + tight + ">" + sign + "</mo>", 1);
  }

  public static Formula letter(String letter) {
    return new Formula(letter, "<mi>" + letter + "</mi>", 1);
  }

  /** Returns a word of kpc's own, such as a row's number: it is not escaped. */
  public static Formula word(String word) {
    return new Formula("\\text{" + word + "}", "<mtext>" + word + "</mtext>", word.length());
  }

  public static Formula number(BigDecimal value) {
    String digits = value.toPlainString();
    return new Formula(digits, "<mn>" + digits.replace('-', '−') + "</mn>", digits.length());
  }

  public static Formula variable(Cell variable) {
    String index = variable.subscript();
    return letter("x").sub(new Formula(index, "<mn>" + index + "</mn>", index.length()));
  }

  public static Formula of(Formula... parts) {
    StringBuilder tex = new StringBuilder();
    StringBuilder mathml = new StringBuilder();
    int width = 0;
    for (Formula part : parts) {
      tex.append(part.tex);
      mathml.append(part.mathml);
      width += part.width;
    }
    return new Formula(tex.toString(), mathml.toString(), width);
  }

  /** Returns the sum over an index from 1. */
  public static Formula sum(Formula index, Formula last) {
    Formula first = of(index, sign("="), ONE);
    return new Formula(
        "\\sum_{" + first.tex + "}^{" + last.tex + "} ",
        "<munderover><mo>∑</mo>" + first.row() + last.row() + "</munderover>",
        4);
  }

  /** Returns "index = first, ..., last". */
  public static Formula range(Formula index, Formula first, Formula last) {
    Formula dots = new Formula(", \\dots, ", "<mo>,</mo><mi>…</mi><mo>,</mo>", 5);
    return of(index, EQUALS, first, dots, last);
  }

  public Formula sub(Formula index) {
    return new Formula(
        tex + "_{" + index.tex + "}",
        "<msub>" + row() + index.row() + "</msub>",
        width + index.width);
  }

  public Formula sub(Formula index, Formula above) {
    return new Formula(
        sub(index).tex + "^{" + above.tex + "}",
        "<msubsup>" + row() + index.row() + above.row() + "</msubsup>",
        width + index.width);
  }

  public Formula sup(Formula above) {
    return new Formula(
        tex + "^{" + above.tex + "}",
        "<msup>" + row() + above.row() + "</msup>",
        width + above.width);
  }

  public Formula bracketed() {
    return of(sign("("), this, sign(")"));
  }

  private String row() {
    return "<mrow>" + mathml + "</mrow>";
  }
}
