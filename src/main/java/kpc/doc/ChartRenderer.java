package kpc.doc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import kpc.doc.Chart.Point;
import kpc.text.Printable;

/** Draws a chart in SVG. It brings its own background, so it is legible on any page. */
final class ChartRenderer {
  private static final int TOP = 32;
  private static final int SIDE = 300;
  private static final int LEGEND_TOP = TOP + SIDE + 60;
  private static final int LEGEND_LINE = 18;

  /** About how wide a digit is. The font is the viewer's. */
  private static final int DIGIT = 8;

  /** How many characters of a title or a label fit along a side. */
  private static final int LONGEST_LABEL = 44;

  private static final String MIDDLE = "text-anchor=\"middle\"";

  private final Chart chart;
  private final int left;
  private final int width;
  private final StringBuilder svg = new StringBuilder();

  ChartRenderer(Chart chart) {
    this.chart = chart;
    // The margins grow with long numbers, which are centred on the ticks along the bottom.
    int overhang = chart.across().longest() * DIGIT / 2;
    int beside =
        chart.up().longest() > (chart.up().logarithmic() ? 6 : 4)
            ? 28 + chart.up().longest() * DIGIT
            : 62;
    left = Math.max(beside, overhang);
    width =
        left
            + SIDE
            + (chart.across().longest() > (chart.across().logarithmic() ? 5 : 4) ? overhang : 18);
  }

  String svg() {
    long legend = chart.traces().stream().filter(trace -> !trace.meaning().isEmpty()).count();
    long height = LEGEND_TOP + LEGEND_LINE * legend;
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
            + " font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2328\" role=\"img\">",
        width, height, width, height);
    add("%s", Xml.element("title", chart.title()));
    add("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
    axes();
    int keys = 0;
    for (Chart.Trace trace : chart.traces()) {
      draw(trace.pen(), trace.points());
      if (!trace.meaning().isEmpty()) {
        key(trace, LEGEND_TOP + LEGEND_LINE * keys++);
      }
    }
    return svg + "</svg>\n";
  }

  private void axes() {
    Axis across = chart.across();
    Axis up = chart.up();
    for (int index = 0; index < across.ticks().size(); index++) {
      BigDecimal tick = across.ticks().get(index);
      draw(Pen.GRID, List.of(new Point(tick, up.first()), new Point(tick, up.last())));
      if (index % across.stride() == 0) {
        text(x(tick), TOP + SIDE + 16, MIDDLE, Axis.text(tick));
      }
    }
    for (BigDecimal tick : up.ticks()) {
      draw(Pen.GRID, List.of(new Point(across.first(), tick), new Point(across.last(), tick)));
      text(left - 6, y(tick) + 4, "text-anchor=\"end\"", Axis.text(tick));
    }
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#8c959f\"/>",
        left, TOP, SIDE, SIDE);
    double middle = left + SIDE / 2.0;
    label(middle, TOP - 12, " font-weight=\"bold\" font-size=\"13\"", chart.title());
    label(middle, TOP + SIDE + 36, "", across.label());
    label(-TOP - SIDE / 2.0, 14, " transform=\"rotate(-90)\"", up.label());
  }

  private void draw(Pen pen, List<Point> points) {
    if (pen.drawsDots()) {
      for (Point point : points) {
        add(
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" %s>%s</circle>",
            x(point.x()), y(point.y()), pen.attributes(), Xml.element("title", point.name()));
      }
      return;
    }
    StringJoiner path = new StringJoiner(" ");
    for (Point point : points) {
      path.add(String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y())));
    }
    add("<polyline points=\"%s\" fill=\"none\" %s/>", path, pen.attributes());
  }

  private void key(Chart.Trace trace, int y) {
    text(left + 36, y + 4, "", trace.meaning());
    if (trace.pen().drawsDots()) {
      add("<circle cx=\"%d\" cy=\"%d\" r=\"4\" %s/>", left + 14, y, trace.pen().attributes());
    } else {
      add("<path d=\"M%d %dh28\" %s/>", left, y, trace.pen().attributes());
    }
  }

  private double x(BigDecimal value) {
    return left + SIDE * chart.across().share(value);
  }

  private double y(BigDecimal value) {
    return TOP + SIDE * (1 - chart.up().share(value));
  }

  private void label(double x, double y, String style, String text) {
    text(x, y, MIDDLE + style, Printable.cut(text, LONGEST_LABEL));
  }

  private void text(double x, double y, String style, String text) {
    add("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>", x, y, style, Xml.escaped(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be one more dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
