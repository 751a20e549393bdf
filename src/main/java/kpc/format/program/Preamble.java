package kpc.format.program;

import java.io.IOException;
import java.util.Locale;
import kpc.format.Sizes;
import kpc.format.WriteOptions;
import kpc.model.Column;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Row;
import kpc.text.Sink;

/** What LP and MPS files share before their first row: the size check and the header comment. */
final class Preamble {
  private static final int COMMENT_WIDTH = 72;

  private Preamble() {}

  static void checkSize(Model model, WriteOptions options) {
    long terms = (long) model.size() + model.groups().items();
    for (Row row : model.rows()) {
      terms += options.omitZeros() ? nonZeros(row.weights()) : model.size();
    }
    if (terms > options.maxTerms()) {
      throw new KpcException(
          String.format(
              Locale.ROOT,
              "this file would have %,d terms, and the limit is %,d",
              terms,
              options.maxTerms()),
          (options.omitZeros() ? "" : "leave the zeros out with --zeros omit, or ")
              + "raise the limit with --max-terms");
    }
  }

  private static int nonZeros(Column column) {
    int count = 0;
    for (int item = column.nextNonZero(0);
        item < column.size();
        item = column.nextNonZero(item + 1)) {
      count++;
    }
    return count;
  }

  static void comment(Model model, WriteOptions options, String mark, Sink out) throws IOException {
    out.line(mark + "kpc " + model.kind() + ": " + Sizes.of(model));
    if (!model.items().title().isEmpty()) {
      out.line(mark + "title: " + printable(model.items().title()));
    }
    for (String step : options.route()) {
      out.line(mark + "route: " + step);
    }
  }

  /** Solvers choke on comments that are long or have control characters. */
  private static String printable(String title) {
    StringBuilder text = new StringBuilder();
    String folded = Identifiers.folded(title);
    for (int i = 0; i < folded.length() && text.length() < COMMENT_WIDTH - 7; i++) {
      char c = folded.charAt(i);
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        text.append(c < ' ' ? ' ' : c < 127 ? c : '?');
      }
    }
    return text.toString().strip();
  }
}
