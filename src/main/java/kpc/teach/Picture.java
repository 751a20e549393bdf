package kpc.teach;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kpc.doc.Xml;
import kpc.model.Kind;
import kpc.transform.Chain;

/** The family in SVG. Only the places of the kinds are fixed; the arrows are the graph's. */
record Picture(Family family, Scale scale) {
  static final Scale FULL = new Scale(1040, 500, 164, 72, 19, true);
  static final Scale SKETCH = new Scale(520, 176, 86, 34, 7, false);

  /** The margin that a labelled picture has round the graph, and its room for the legend. */
  private static final int MARGIN = 24;

  private static final int LEGEND = 44;

  /** How far outside the boxes an arrow runs that has to pass one. */
  private static final int BYPASS = 12;

  /** It brings its own background, so it is legible on a page of any colour. */
  private static final String STYLE =
      """
      <style>
      svg { --paper: #fff; --ink: #1c2330; --rule: #4d5768; --added: #b4530a; --box: #eef2fb; --route: #2b5bd7; }
      @media (prefers-color-scheme: dark) {
        svg { --paper: #0d1117; --ink: #e6edf3; --rule: #aab4c4; --added: #f0a35e; --box: #1d2636; --route: #82aaff; }
      }
      text { font: 14px Helvetica, Arial, sans-serif; text-anchor: middle; fill: #1c2330; fill: var(--ink); }
      .paper { fill: #fff; fill: var(--paper); }
      .kind rect { fill: #eef2fb; fill: var(--box); stroke: #4d5768; stroke: var(--rule); }
      .kind .name { font-size: 20px; font-weight: bold; }
      .kind .detail { font-size: 13px; }
      .link { color: #4d5768; color: var(--rule); stroke-width: 1.4; }
      .added { color: #b4530a; color: var(--added); }
      .taken { color: #2b5bd7; color: var(--route); stroke-width: 3.5; }
      .link line { stroke: currentColor; }
      .link path, .link text { fill: currentColor; }
      .sometimes line { stroke-dasharray: 5 4; }
      .link .key { text-anchor: start; }
      </style>
      """;

  /** The sizes of the graph and of a kind's box, and the distance between parallel arrows. */
  record Scale(int width, int height, int boxWidth, int boxHeight, int lane, boolean labelled) {}

  private record Point(double x, double y) {}

  String draw() {
    int margin = scale.labelled ? MARGIN : 4 + BYPASS;
    int width = scale.width + 2 * margin;
    int height = scale.height + 2 * margin + (scale.labelled ? LEGEND : 0);
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%d %d %d %d\" width=\"%d\" height=\"%d\""
                + " aria-label=\"The seven kinds of knapsack problem and the rules between them\">\n",
            -margin, -margin, width, height, width, height));
    if (scale.labelled) {
      svg.append(STYLE);
      svg.append(
          format(
              "<rect class=\"paper\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"10\"/>\n",
              -margin, -margin, width, height));
      svg.append(key(120, "", "in the paper (section)"));
      svg.append(key(420, " added", "added by kpc"));
      svg.append(key(680, " sometimes", "only some instances"));
    }
    family.links().forEach(link -> svg.append(passesABox(link) ? bypass(link) : arrow(link)));
    for (Kind kind : Kind.values()) {
      svg.append(box(kind));
    }
    return svg + "</svg>\n";
  }

  /** Kinds without groups stand above those with, and rows grow to the right: no arrows cross. */
  private Point centre(Kind kind) {
    double across =
        kind == Kind.GUBMKP ? 0.27 : kind.hasOneRow() ? 0 : kind.allowsDemands() ? 1 : 0.57;
    double down = kind == Kind.GUBMKP ? 0.5 : kind.choice().isPresent() ? 1 : 0;
    return new Point(
        scale.boxWidth / 2.0 + across * (scale.width - scale.boxWidth),
        scale.boxHeight / 2.0 + down * (scale.height - scale.boxHeight));
  }

  private String box(Kind kind) {
    Point at = centre(kind);
    String details =
        scale.labelled
            ? format(
                "<text class=\"detail\" y=\"9\">%s</text><text class=\"detail\" y=\"25\">%s</text>",
                Words.rows(kind), Words.groups(kind))
            : "";
    return format(
        "<g class=\"kind\" data-kind=\"%s\" transform=\"translate(%.1f %.1f)\"><title>%s</title>"
            + "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"8\"/>"
            + "<text class=\"name\" y=\"%d\">%s</text>%s</g>\n",
        kind,
        at.x,
        at.y,
        Words.fullName(kind),
        -scale.boxWidth / 2,
        -scale.boxHeight / 2,
        scale.boxWidth,
        scale.boxHeight,
        scale.labelled ? -11 : 5,
        kind,
        details);
  }

  /**
   * Draws along the x axis of a frame that runs from the left one of the two kinds to the other.
   */
  private String arrow(Chain.Link link) {
    Point from = centre(link.edge().from());
    Point to = centre(link.edge().to());
    boolean forward = from.x == to.x ? from.y > to.y : from.x < to.x;
    Point left = forward ? from : to;
    Point right = forward ? to : from;
    double angle = StrictMath.atan2(right.y - left.y, right.x - left.x);
    List<Chain.Link> parallel =
        family.links().stream().filter(other -> ends(other).equals(ends(link))).toList();
    double lane = (parallel.indexOf(link) - (parallel.size() - 1) / 2.0) * scale.lane;
    double start = exit(angle, lane) + 3;
    double end = StrictMath.hypot(right.x - left.x, right.y - left.y) - exit(angle, -lane) - 3;
    double tip = forward ? end : start;
    double head = (forward ? -1 : 1) * (scale.labelled ? 10 : 7);
    return format(
        "<g %s transform=\"translate(%.1f %.1f) rotate(%.2f) translate(0 %.1f)\"><title>%s</title>"
            + "<line x1=\"%.1f\" x2=\"%.1f\"/><path d=\"M%.1f 0l%.1f %.1fv%.1fz\"/>%s</g>\n",
        attributes(link),
        left.x,
        left.y,
        Math.toDegrees(angle),
        lane,
        tooltip(link),
        forward ? start : end,
        tip + head,
        tip,
        head,
        head * 0.45,
        head * -0.9,
        label(link, (start + end) / 2));
  }

  private static boolean passesABox(Chain.Link link) {
    return link.edge().from().allowsDemands() && link.edge().to().hasOneRow();
  }

  /**
   * Draws from the right end of a row of boxes to its left end, above the top or below the bottom.
   */
  private String bypass(Chain.Link link) {
    Point from = centre(link.edge().from());
    Point to = centre(link.edge().to());
    double outwards = link.edge().to().choice().isPresent() ? 1 : -1;
    double edge = from.y + outwards * scale.boxHeight / 2;
    double lane = edge + outwards * BYPASS;
    return format(
        "<g %s><title>%s</title><line x1=\"%3$.1f\" y1=\"%5$.1f\" x2=\"%3$.1f\" y2=\"%6$.1f\"/>"
            + "<line x1=\"%3$.1f\" y1=\"%6$.1f\" x2=\"%4$.1f\" y2=\"%6$.1f\"/>"
            + "<line x1=\"%4$.1f\" y1=\"%6$.1f\" x2=\"%4$.1f\" y2=\"%7$.1f\"/>"
            + "<path d=\"M%4$.1f %5$.1fL%8$.1f %7$.1fh7z\"/>"
            + "<g transform=\"translate(0 %6$.1f)\">%9$s</g></g>\n",
        attributes(link),
        tooltip(link),
        from.x,
        to.x,
        edge,
        lane,
        edge + outwards * 7,
        to.x - 3.5,
        label(link, (from.x + 3 * to.x) / 4));
  }

  private String attributes(Chain.Link link) {
    return format(
        "class=\"link%s%s%s%s\" data-from=\"%s\" data-to=\"%s\" data-rule=\"%s\"",
        Family.isAdded(link) ? " added" : "",
        link.edge().always() ? "" : " sometimes",
        link.rule().aggregates() ? " folds" : "",
        family.route().contains(link) ? " taken" : "",
        link.edge().from(),
        link.edge().to(),
        Xml.escaped(link.rule().description().name()));
  }

  private static String tooltip(Chain.Link link) {
    return Family.arrow(link) + ": " + Xml.escaped(Words.cited(link.rule().description()));
  }

  /** Returns a rule's name on a patch of paper, centred on a place of the x axis. */
  private String label(Chain.Link link, double middle) {
    String name = Words.cited(link.rule().description());
    double room = 8 + name.chars().mapToDouble(Picture::letterWidth).sum();
    return scale.labelled
        ? format(
            "<rect class=\"paper\" x=\"%.1f\" y=\"-7\" width=\"%.1f\" height=\"14\"/><text x=\"%.1f\" y=\"4.5\">%s</text>",
            middle - room / 2, room, middle, Xml.escaped(name))
        : "";
  }

  /** A generous guess, since the font is the viewer's. */
  private static double letterWidth(int letter) {
    return "mw".indexOf(letter) >= 0 ? 13 : "ilrt (.)".indexOf(letter) >= 0 ? 4.8 : 8.5;
  }

  private static Set<Kind> ends(Chain.Link link) {
    return EnumSet.of(link.edge().from(), link.edge().to());
  }

  /** Returns how far along its lane an arrow leaves a box. */
  private double exit(double angle, double lane) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double side = (scale.boxWidth / 2.0 + lane * sin) / cos;
    double lid = (scale.boxHeight / 2.0 - Math.signum(sin) * lane * cos) / Math.abs(sin);
    return Math.min(side, lid);
  }

  private String key(int x, String style, String meaning) {
    return format(
        "<g class=\"link%s\" transform=\"translate(%d %d)\"><line x2=\"40\"/><path d=\"M50 0l-10 4.5v-9z\"/>"
            + "<text class=\"key\" x=\"60\" y=\"5\">%s</text></g>\n",
        style, x, scale.height + LEGEND - 4, meaning);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency at compile time.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
