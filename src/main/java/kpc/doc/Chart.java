package kpc.doc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines and dots between two labelled axes.
 *
 * @param name the name of its file, without folder or ending
 * @param traces what is drawn, from the back to the front
 */
public record Chart(String name, String title, Axis across, Axis up, List<Trace> traces) {
  /** A place. A dot there shows its {@code name} when the mouse is over it. */
  public record Point(BigDecimal x, BigDecimal y, String name) {
    /** A place without a name. */
    public Point(BigDecimal x, BigDecimal y) {
      this(x, y, "");
    }
  }

  /**
   * A line through points or a dot at each, as the pen has it.
   *
   * @param meaning its line in the legend, unless that is empty
   */
  public record Trace(Pen pen, List<Point> points, String meaning) {
    /** A trace that the legend does not mention. */
    public Trace(Pen pen, List<Point> points) {
      this(pen, points, "");
    }
  }

  /**
   * Returns one curve on axes that fit it, with a dot at each point.
   *
   * @param points in the order in which the line joins them
   * @param unproven those of the points that are drawn hollow
   */
  public static Chart curve(
      String title, String across, String up, List<Point> points, List<Point> unproven) {
    List<Point> proven = new ArrayList<>(points);
    proven.removeAll(unproven);
    return new Chart(
        "curve",
        title,
        Axis.linear(across, points.stream().map(Point::x).toList()),
        Axis.linear(up, points.stream().map(Point::y).toList()),
        List.of(
            new Trace(Pen.curve(0, 0), points),
            new Trace(Pen.dot(0), proven),
            new Trace(Pen.ring(0), unproven, unproven.isEmpty() ? "" : "not proven optimal")));
  }

  /** Returns the chart as a picture that stands alone, or inside a page. */
  public String svg() {
    return new ChartRenderer(this).svg();
  }

  /** Returns the path by which Markdown refers to the picture. */
  public String file() {
    return "plots/" + name + ".svg";
  }

  String description() {
    return title
        + ": a chart of "
        + up.label()
        + " against "
        + across.label()
        + ", which the HTML form shows.";
  }
}
