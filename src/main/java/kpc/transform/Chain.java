package kpc.transform;

import java.util.List;

/** A path through the graph of kinds that visits none twice, whatever the instance. */
public record Chain(List<Link> links) {
  /** One edge of one rule. */
  public record Link(Rule rule, Rule.Edge edge) {}

  /** Returns whether every model of the first kind can take this chain. */
  public boolean always() {
    return links.stream().allMatch(link -> link.edge().always());
  }

  /** Returns whether some rule folds rows into one. */
  public boolean aggregates() {
    for (Link link : links) {
      if (link.rule().aggregates()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether every rule matches feasible solutions one to one. */
  public boolean isOneToOne() {
    for (Link link : links) {
      if (!link.rule().isOneToOne()) {
        return false;
      }
    }
    return true;
  }
}
