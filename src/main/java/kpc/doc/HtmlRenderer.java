package kpc.doc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kpc.doc.Xml.element;
import static kpc.doc.Xml.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** HTML with MathML, which browsers set with no script, font or network. */
final class HtmlRenderer implements Renderer {
  static String styleSheet() {
    try (InputStream in = HtmlRenderer.class.getResourceAsStream("document.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String whole(String title, String body) {
    return """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s</style>
        <body class="kpc-page">
        %s</body>
        </html>
        """
        .formatted(escaped(title), styleSheet(), fragment(title(title) + body));
  }

  @Override
  public String fragment(String body) {
    return "<article class=\"kpc\">\n" + body + "</article>\n";
  }

  @Override
  public String title(String text) {
    return element("h1", text) + "\n";
  }

  @Override
  public String heading(String text) {
    return element("h2", text) + "\n";
  }

  @Override
  public String paragraph(String lead, String text) {
    return "<p>" + (lead.isEmpty() ? "" : element("strong", lead) + " ") + escaped(text) + "</p>\n";
  }

  @Override
  public String bullets(List<Sentence> lines) {
    return lines.stream()
        .map(line -> "<li>" + line.render(HtmlRenderer::content) + "</li>\n")
        .collect(Collectors.joining("", "<ul>\n", "</ul>\n"));
  }

  @Override
  public String table(Matrix table) {
    StringBuilder html = new StringBuilder("<figure>\n");
    if (!table.caption().isEmpty()) {
      html.append("<figcaption>").append(element("strong", table.caption()));
      for (Cell.Mark mark : table.marks()) {
        html.append(" <span class=\"" + mark.word() + "\">" + mark.word() + "</span>");
      }
      html.append("</figcaption>\n");
    }
    html.append("<div class=\"scroll\"><table>\n");
    for (int row = 0; row < table.rows().size(); row++) {
      html.append(table.rowRules().contains(row) ? "<tr class=\"ruled\">" : "<tr>");
      for (int column = 0; column < table.columns(); column++) {
        html.append(cell(table, row, column));
      }
      html.append("</tr>\n");
    }
    return html + "</table></div>\n</figure>\n";
  }

  private static String cell(Matrix table, int row, int column) {
    Cell cell = table.rows().get(row).get(column);
    StringJoiner classes = new StringJoiner(" ", " class=\"", "\"").setEmptyValue("");
    if (table.isNumeric(column)) {
      classes.add("number");
    }
    if (table.columnRules().contains(column)) {
      classes.add("ruled");
    }
    if (cell.mark() != Cell.Mark.NONE) {
      classes.add(cell.mark().word());
    }
    String tag = row < table.headRows() || column < table.headColumns() ? "th" : "td";
    return "<" + tag + classes + ">" + content(cell) + "</" + tag + ">";
  }

  private static String content(Cell cell) {
    return switch (cell.form()) {
      case WORD -> escaped(cell.text());
      case NUMBER -> cell.typeset();
      case VARIABLE -> "<var>x</var><sub>" + cell.subscript() + "</sub>";
    };
  }

  /** Each term is a formula of its own, since browsers break no line inside one. */
  @Override
  public String program(Document.Equations program) {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><div class=\"program\">\n");
    for (Document.Equation line : program.lines()) {
      html.append("<div class=\"lead\">" + line.lead() + "</div><div class=\"terms\">");
      line.terms().forEach(term -> html.append(math(term)));
      html.append("</div><div class=\"tag\">" + math(line.tag()) + "</div>\n");
    }
    return html + "</div></div>\n";
  }

  private static String math(Formula formula) {
    return formula.mathml().isEmpty()
        ? ""
        : "<math displaystyle=\"true\">" + formula.mathml() + "</math>";
  }
}
