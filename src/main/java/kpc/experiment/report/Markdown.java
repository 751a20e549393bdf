package kpc.experiment.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kpc.text.Printable;

/** The report as GitHub's Markdown, with its plots in files beside it. */
final class Markdown {
  /** An underscore within a word, as in mdmkp_ct1, means nothing to Markdown. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|&~$@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|(?<=www)\\.|:(?=//)");

  /** What would start a heading or a list. */
  private static final Pattern OPENING = Pattern.compile("^([0-9]*)([-+#.)=])");

  private Markdown() {}

  static String of(List<Block> blocks) {
    return blocks.stream().map(Markdown::block).collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return "#".repeat(heading.level()) + " " + text(heading.text());
    }
    if (block instanceof Block.Paragraph paragraph) {
      return line(paragraph.text());
    }
    if (block instanceof Block.Alert alert) {
      return "> **"
          + text(alert.text())
          + "**"
          + alert.cases().stream().map(each -> "\n> - " + line(each)).collect(Collectors.joining());
    }
    if (block instanceof Block.Table table) {
      String rule = "|" + table.alignment().replace("l", "---|").replace("r", "--:|");
      return row(table.header())
          + "\n"
          + rule
          + table.rows().stream().map(cells -> "\n" + row(cells)).collect(Collectors.joining());
    }
    return ((Block.Figures) block)
        .figures().stream()
            .map(figure -> "![" + text(figure.caption()) + "](" + figure.file() + ")")
            .collect(Collectors.joining("\n"));
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Markdown::text).collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String line(String text) {
    return OPENING.matcher(text(text).strip()).replaceFirst("$1\\\\$2");
  }

  private static String text(String text) {
    return MARKUP.matcher(Printable.of(text)).replaceAll("\\\\$0");
  }
}
