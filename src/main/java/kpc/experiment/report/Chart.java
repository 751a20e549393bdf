package kpc.experiment.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** An SVG with two axes and a legend, to draw on. */
final class Chart {
  /** Okabe and Ito's colours, which colour-blind readers tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999");

  private static final int WIDTH = 380;
  private static final int LEFT = 62;
  private static final int TOP = 32;
  private static final int SIDE = 300;
  private static final int LEGEND_TOP = TOP + SIDE + 60;
  private static final int LEGEND_LINE = 18;

  /** An axis from its first tick to its last. */
  record Axis(String label, List<Double> ticks, boolean logarithmic) {
    /** Returns a logarithmic axis between two powers of a base, with at most seven ticks. */
    static Axis powers(String label, int base, double least, double most) {
      int low = (int) Math.floor(Math.log(least) / Math.log(base));
      int high = Math.max(low + 1, (int) Math.ceil(Math.log(most) / Math.log(base)));
      if (base == 10 && high - low <= 2) {
        List<Double> ticks = new ArrayList<>();
        for (int power = low; power < high; power++) {
          double decade = Math.pow(base, power);
          ticks.addAll(List.of(decade, 2 * decade, 5 * decade));
        }
        ticks.add(Math.pow(base, high));
        return new Axis(label, ticks, true);
      }
      int step = (high - low + 5) / 6;
      return new Axis(
          label,
          IntStream.iterate(low, power -> power < high + step, power -> power + step)
              .mapToObj(power -> Math.pow(base, power))
              .toList(),
          true);
    }

    double first() {
      return ticks.get(0);
    }

    double last() {
      return ticks.get(ticks.size() - 1);
    }

    double share(double value) {
      return logarithmic
          ? Math.log(value / first()) / Math.log(last() / first())
          : (value - first()) / (last() - first());
    }
  }

  private final String title;
  private final Axis across;
  private final Axis up;
  private final StringBuilder body = new StringBuilder();
  private int legendLines;

  Chart(String title, Axis across, Axis up) {
    this.title = title;
    this.across = across;
    this.up = up;
    for (double tick : across.ticks()) {
      line("stroke=\"#e3e7eb\"", tick, up.first(), tick, up.last());
      text(x(tick), TOP + SIDE + 16, "text-anchor=\"middle\"", label(tick));
    }
    for (double tick : up.ticks()) {
      line("stroke=\"#e3e7eb\"", across.first(), tick, across.last(), tick);
      text(LEFT - 6, y(tick) + 4, "text-anchor=\"end\"", label(tick));
    }
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#8c959f\"/>",
        LEFT, TOP, SIDE, SIDE);
    double middle = LEFT + SIDE / 2.0;
    text(middle, TOP - 12, "text-anchor=\"middle\" font-weight=\"bold\" font-size=\"13\"", title);
    text(middle, TOP + SIDE + 36, "text-anchor=\"middle\"", across.label());
    text(-TOP - SIDE / 2.0, 14, "text-anchor=\"middle\" transform=\"rotate(-90)\"", up.label());
  }

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** Draws a line through points, given as x, y, x, y and so on. */
  void line(String style, double... points) {
    StringJoiner path = new StringJoiner(" ");
    for (int i = 0; i < points.length; i += 2) {
      path.add(String.format(Locale.ROOT, "%.1f,%.1f", x(points[i]), y(points[i + 1])));
    }
    add("<polyline points=\"%s\" fill=\"none\" %s/>", path, style);
  }

  /** Draws a point that gives its name when the mouse is over it. */
  void dot(String style, double x, double y, String name) {
    add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" %s>%s</circle>",
        x(x), y(y), style, Html.element("title", name));
  }

  void legendOfLine(String style, String name) {
    add("<path d=\"M%d %dh28\" %s/>", LEFT, legend(name), style);
  }

  void legendOfDot(String style, String name) {
    add("<circle cx=\"%d\" cy=\"%d\" r=\"4\" %s/>", LEFT + 14, legend(name), style);
  }

  /** Adds a line of the legend, and returns the height of its mark. */
  private int legend(String name) {
    int y = LEGEND_TOP + LEGEND_LINE * legendLines++;
    text(LEFT + 36, y + 4, "", name);
    return y;
  }

  Block.Figure figure(String name) {
    int height = LEGEND_TOP + LEGEND_LINE * legendLines;
    String svg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + WIDTH
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + WIDTH
            + " "
            + height
            + "\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2328\" role=\"img\">\n"
            + Html.element("title", title)
            + "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
            + body
            + "</svg>\n";
    return new Block.Figure(name, title, svg);
  }

  private double x(double value) {
    return LEFT + SIDE * across.share(value);
  }

  private double y(double value) {
    return TOP + SIDE * (1 - up.share(value));
  }

  private static String label(double tick) {
    return BigDecimal.valueOf(tick)
        .round(MathContext.DECIMAL32)
        .stripTrailingZeros()
        .toPlainString();
  }

  private void text(double x, double y, String style, String text) {
    add("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>", x, y, style, Html.escaped(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be one more dependency.
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
