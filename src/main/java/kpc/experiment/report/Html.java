package kpc.experiment.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kpc.text.Printable;

/** The report as one page that needs no other file. */
final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>kpc bench</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff;
             max-width: 74rem; margin: 2rem auto; padding: 0 1rem; }
      h2 { margin-top: 2.2rem; padding-bottom: .2rem; border-bottom: 1px solid #d1d9e0; }
      p { max-width: 52rem; }
      .table { overflow-x: auto; margin: 1rem 0; }
      table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
      th, td { padding: .3rem .65rem; border-bottom: 1px solid #d1d9e0; }
      th { background: #f3f5f7; vertical-align: bottom; }
      .l { text-align: left; }
      .r { text-align: right; }
      .r + .l { padding-left: 2rem; }
      td.r { white-space: nowrap; }
      .alert { margin: 1rem 0; padding: .6rem 1rem; border-left: 4px solid #b3261e; background: #fdf0ef; }
      .alert ul { margin: .3rem 0 0; }
      .figures { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
      svg { max-width: 100%; height: auto; }
      </style>
      </head>
      <body>
      """;

  private Html() {}

  static String of(List<Block> blocks) {
    return blocks.stream()
        .map(Html::block)
        .collect(Collectors.joining("\n", HEAD, "\n</body>\n</html>\n"));
  }

  private static String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return element("h" + heading.level(), heading.text());
    }
    if (block instanceof Block.Paragraph paragraph) {
      return element("p", paragraph.text());
    }
    if (block instanceof Block.Alert alert) {
      String cases =
          alert.cases().stream().map(each -> element("li", each)).collect(Collectors.joining());
      return "<div class=\"alert\">"
          + element("strong", alert.text())
          + (cases.isEmpty() ? "" : "<ul>" + cases + "</ul>")
          + "</div>";
    }
    if (block instanceof Block.Table table) {
      return "<div class=\"table\"><table>\n"
          + row("th", table.header(), table.alignment())
          + table.rows().stream()
              .map(cells -> row("td", cells, table.alignment()))
              .collect(Collectors.joining())
          + "</table></div>";
    }
    return ((Block.Figures) block)
        .figures().stream()
            .map(Block.Figure::svg)
            .collect(Collectors.joining("", "<div class=\"figures\">\n", "</div>"));
  }

  private static String row(String tag, List<String> cells, String alignment) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            column ->
                "<"
                    + tag
                    + " class=\""
                    + alignment.charAt(column)
                    + "\">"
                    + escaped(cells.get(column))
                    + "</"
                    + tag
                    + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
  }

  /** Escapes text for HTML and for SVG, whose XML also forbids control characters. */
  static String escaped(String text) {
    return Printable.of(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
