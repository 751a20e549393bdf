package kpc.doc;

import java.util.List;

/** How a line or a dot of a chart is drawn. Series that differ get different numbers. */
public final class Pen {
  /** A line that only guides the eye, such as a diagonal. */
  public static final Pen GUIDE = new Pen("stroke=\"#8c959f\"", false);

  /** A line that marks a limit. */
  public static final Pen LIMIT = new Pen("stroke=\"#59636e\" stroke-dasharray=\"4 3\"", false);

  /** A ring of no series, for the legend. */
  public static final Pen ANY_RING = ring("#59636e");

  static final Pen GRID = new Pen("stroke=\"#e3e7eb\"", false);

  /** Okabe and Ito's colours, which colour-blind readers tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999");

  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "10 3 2 3", "4 7");

  private final String attributes;
  private final boolean dots;

  private Pen(String attributes, boolean dots) {
    this.attributes = attributes;
    this.dots = dots;
  }

  /** Returns the pen for a curve. Dash 0 is a solid line. */
  public static Pen curve(int colour, int dash) {
    return new Pen(
        "stroke=\""
            + colour(colour)
            + "\" stroke-width=\"2\" stroke-opacity=\".85\" stroke-dasharray=\""
            + DASHES.get(dash % DASHES.size())
            + "\"",
        false);
  }

  /** Returns the pen for filled dots. */
  public static Pen dot(int colour) {
    return new Pen("fill=\"" + colour(colour) + "\" fill-opacity=\".75\"", true);
  }

  /** Returns the pen for hollow dots, which stand for values that are not proven. */
  public static Pen ring(int colour) {
    return ring(colour(colour));
  }

  private static Pen ring(String colour) {
    return new Pen(
        "fill=\"#fff\" fill-opacity=\".6\" stroke-width=\"1.5\" stroke=\"" + colour + "\"", true);
  }

  private static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  String attributes() {
    return attributes;
  }

  boolean drawsDots() {
    return dots;
  }
}
