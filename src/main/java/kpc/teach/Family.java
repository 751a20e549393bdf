package kpc.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.doc.Cell;
import kpc.doc.Document;
import kpc.doc.Matrix;
import kpc.model.Kind;
import kpc.transform.Chain;
import kpc.transform.Description;
import kpc.transform.Planner;

/**
 * The kinds and the rules between them: the paper's Figures 16 and 17, with the added rules.
 *
 * @param route the links to stress, which may be none
 */
public record Family(List<Chain.Link> links, List<Chain.Link> route) {
  /** Returns the planner's graph, with or without the rule that folds rows. */
  public static Family whole(boolean aggregate) {
    return new Family(Planner.links(aggregate), List.of());
  }

  /** Returns the planner's graph, with its route between two kinds stressed. */
  public static Family between(Kind from, Kind to, boolean aggregate) {
    return new Family(Planner.links(aggregate), usual(from, to, aggregate).links());
  }

  /** The cheapest chain that every model can take, or else the cheapest that some can. */
  private static Chain usual(Kind from, Kind to, boolean aggregate) {
    Chain general = Planner.general(from, to);
    return aggregate || !general.aggregates() ? general : Planner.chains(from, to).get(0);
  }

  /** Describes the route between two kinds. */
  public static Document describe(Kind from, Kind to, boolean aggregate) {
    Chain usual = usual(from, to, aggregate);
    List<Document.Block> blocks = new ArrayList<>();
    for (Chain.Link link : usual.links()) {
      Description rule = link.rule().description();
      blocks.add(new Document.Heading(arrow(link) + ": " + Words.cited(rule)));
      blocks.add(new Document.Paragraph(rule.idea()));
    }
    if (usual.links().isEmpty()) {
      blocks.add(new Document.Paragraph("No step is needed."));
    }
    if (!usual.isOneToOne()) {
      blocks.add(
          new Document.Paragraph("Note.", "This route keeps the optimum, but not every solution."));
    }
    Chain cheapest = Planner.chains(from, to).get(0);
    if (!usual.always()) {
      blocks.add(
          new Document.Paragraph(
              "Note.", "Only some instances can become " + to + ". With --aggregate, all can."));
    } else if (!cheapest.equals(usual)) {
      String steps =
          cheapest.links().stream()
              .map(link -> link.rule().description().name() + " (" + arrow(link) + ")")
              .collect(Collectors.joining(", then "));
      blocks.add(
          new Document.Paragraph(
              "Note.",
              "Every instance can go this way"
                  + (usual.aggregates() ? ", unless its numbers grow too long" : "")
                  + ". Some can take a cheaper one, such as: "
                  + steps
                  + "."));
    }
    return new Document("From " + from + " to " + to, blocks);
  }

  /** Lists the kinds and every link. */
  public Document describe() {
    List<List<Cell>> kinds = new ArrayList<>();
    List<List<Cell>> rules = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      kinds.add(words(kind.toString(), Words.rows(kind), Words.groups(kind)));
      for (Chain.Link link : links) {
        if (link.edge().from() == kind) {
          Description rule = link.rule().description();
          String note =
              !link.edge().always()
                  ? "only some instances"
                  : link.rule().isOneToOne() ? "" : "keeps only the optimum";
          rules.add(
              words(
                  kind.toString(),
                  link.edge().to().toString(),
                  rule.name(),
                  rule.section().orElse("added"),
                  note));
        }
      }
    }
    return new Document(
        "The knapsack family",
        List.of(
            Matrix.plain(List.of("kind", "rows", "groups"), kinds),
            Matrix.plain(List.of("from", "to", "rule", "paper", "note"), rules)));
  }

  private static List<Cell> words(String... texts) {
    return Stream.of(texts).map(Cell::word).toList();
  }

  static String arrow(Chain.Link link) {
    return link.edge().from() + " → " + link.edge().to();
  }

  static boolean isAdded(Chain.Link link) {
    return link.rule().description().section().isEmpty();
  }

  /** Returns the graph for Graphviz. */
  public String dot() {
    StringBuilder dot =
        new StringBuilder(
            """
            digraph kpc {
              node [shape=box, style=rounded, fontname="Helvetica"];
              edge [fontname="Helvetica", fontsize=10];
            """);
    for (Kind kind : Kind.values()) {
      dot.append("  " + kind + ";\n");
    }
    for (Chain.Link link : links) {
      String label =
          Words.cited(link.rule().description())
              .replaceAll("[\\\\\"]", "\\\\$0")
              .replace("&", "&amp;");
      dot.append(
              "  " + link.edge().from() + " -> " + link.edge().to() + " [label=\"" + label + "\"")
          .append(link.edge().always() ? "" : ", style=dashed")
          .append(isAdded(link) ? ", color=\"#b4530a\", fontcolor=\"#b4530a\"" : "")
          .append(route.contains(link) ? ", penwidth=3" : "")
          .append("];\n");
    }
    return dot + "}\n";
  }

  /** Returns the graph as a Mermaid flowchart. */
  public String mermaid() {
    StringBuilder chart = new StringBuilder("flowchart LR\n");
    StringBuilder styles = new StringBuilder();
    for (int index = 0; index < links.size(); index++) {
      Chain.Link link = links.get(index);
      // Mermaid reads labels as Markdown and HTML; its numbered entities are safe from both.
      String label =
          Pattern.compile("[\\p{Punct}&&[^().]]")
              .matcher(Words.cited(link.rule().description()))
              .replaceAll(sign -> "#" + (int) sign.group().charAt(0) + ";");
      String arrow = link.edge().always() ? " -->" : " -.->";
      chart.append(
          "  " + link.edge().from() + arrow + "|\"" + label + "\"| " + link.edge().to() + "\n");
      if (isAdded(link) || route.contains(link)) {
        String colour = route.contains(link) ? "#3b6fe0,stroke-width:4px" : "#d9771e";
        styles.append("  linkStyle " + index + " stroke:" + colour + "\n");
      }
    }
    return chart.append(styles).toString();
  }

  /** Returns the graph as a picture that stands alone. */
  public String svg() {
    return new Picture(this, Picture.FULL).draw();
  }

  /** Returns a small picture with no labels and no colours, for a page to style and to script. */
  public String sketch() {
    return new Picture(this, Picture.SKETCH).draw();
  }
}
