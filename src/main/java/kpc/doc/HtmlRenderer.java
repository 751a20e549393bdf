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
import kpc.doc.Document.Look;

/** HTML with MathML, which browsers set with no script, font or network. */
record HtmlRenderer(Look look) implements Renderer {
  private static final String LESSON_PAGE =
      """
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
      """;

  private static final String REPORT_PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      %s</body>
      </html>
      """;

  static String styleSheet(Look look) {
    String file = look == Look.LESSON ? "document.css" : "report.css";
    try (InputStream in = HtmlRenderer.class.getResourceAsStream(file)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String whole(Document document, String body) {
    return (look == Look.LESSON ? LESSON_PAGE : REPORT_PAGE)
        .formatted(
            escaped(document.tab()), styleSheet(look), fragment(title(document.title()) + body));
  }

  @Override
  public String fragment(String body) {
    return look == Look.LESSON ? "<article class=\"kpc\">\n" + body + "</article>\n" : body;
  }

  @Override
  public String separator() {
    return look == Look.LESSON ? "\n" : "";
  }

  @Override
  public String title(String text) {
    return element("h1", text) + "\n";
  }

  @Override
  public String heading(Document.Heading heading) {
    return element(heading.minor() ? "h3" : "h2", heading.text()) + "\n";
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
  public String alert(Document.Alert alert) {
    StringJoiner cases = new StringJoiner("", "<ul>", "</ul>").setEmptyValue("");
    alert.cases().forEach(each -> cases.add(element("li", each)));
    return "<div class=\"alert\">" + element("strong", alert.text()) + cases + "</div>\n";
  }

  @Override
  public String charts(List<Chart> charts) {
    return charts.stream()
        .map(Chart::svg)
        .collect(Collectors.joining("", "<div class=\"figures\">\n", "</div>\n"));
  }

  /** A lesson's style sheet knows one kind of table, the matrix. */
  @Override
  public String table(Table table) {
    if (look == Look.LESSON) {
      return matrix(table.matrix(0, table.rows().size()));
    }
    StringBuilder html = new StringBuilder();
    html.append(table.caption().isEmpty() ? "" : paragraph("", table.caption()));
    html.append("<div class=\"table\"><table>\n");
    String tag = "th";
    for (List<String> line : table.lines()) {
      html.append("<tr>");
      for (int column = 0; column < line.size(); column++) {
        html.append("<" + tag + " class=\"" + table.alignment().charAt(column) + "\">");
        html.append(escaped(line.get(column)) + "</" + tag + ">");
      }
      html.append("</tr>\n");
      tag = "td";
    }
    return html + "</table></div>\n";
  }

  @Override
  public String matrix(Matrix matrix) {
    StringBuilder html = new StringBuilder("<figure>\n");
    if (!matrix.caption().isEmpty()) {
      html.append("<figcaption>").append(element("strong", matrix.caption()));
      for (Cell.Mark mark : matrix.marks()) {
        html.append(" <span class=\"" + mark.word() + "\">" + mark.word() + "</span>");
      }
      html.append("</figcaption>\n");
    }
    html.append("<div class=\"scroll\"><table>\n");
    for (int row = 0; row < matrix.rows().size(); row++) {
      html.append(matrix.rowRules().contains(row) ? "<tr class=\"ruled\">" : "<tr>");
      for (int column = 0; column < matrix.columns(); column++) {
        html.append(cell(matrix, row, column));
      }
      html.append("</tr>\n");
    }
    return html + "</table></div>\n</figure>\n";
  }

  private static String cell(Matrix matrix, int row, int column) {
    Cell cell = matrix.rows().get(row).get(column);
    StringJoiner classes = new StringJoiner(" ", " class=\"", "\"").setEmptyValue("");
    if (matrix.isNumeric(column)) {
      classes.add("number");
    }
    if (matrix.columnRules().contains(column)) {
      classes.add("ruled");
    }
    if (cell.mark() != Cell.Mark.NONE) {
      classes.add(cell.mark().word());
    }
    String tag = row < matrix.headRows() || column < matrix.headColumns() ? "th" : "td";
    return "<" + tag + classes + ">" + content(cell) + "</" + tag + ">";
  }

  private static String content(Cell cell) {
    return switch (cell.form()) {
      case WORD -> escaped(cell.text());
      case NUMBER -> escaped(cell.typeset());
      case VARIABLE -> "<var>x</var><sub>" + cell.subscript() + "</sub>";
    };
  }

  /** Each term is a formula of its own, since browsers break no line inside one. */
  @Override
  public String equations(Document.Equations program) {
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
