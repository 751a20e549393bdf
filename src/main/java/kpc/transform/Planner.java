package kpc.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;

/** Finds and runs the cheapest chain of rules that a model can take to a kind. */
public final class Planner {
  /** Every rule. Among chains that are otherwise as cheap, earlier rules win. */
  public static final List<Rule> RULES =
      List.of(
          new Widen(),
          new DummyPerGroup(),
          new DummyPerItem(),
          new GroupsAsRows(),
          new SplitChoices(),
          new DropLightest(),
          new Narrow(),
          new ComplementDemands(),
          new RewardChoices(),
          new AggregateRows());

  /** The graph of kinds, without aggregation. */
  public static final List<Chain.Link> LINKS = links(false);

  private Planner() {}

  /** Returns the graph of kinds: every edge of every rule, or of those that do not aggregate. */
  public static List<Chain.Link> links(boolean aggregate) {
    List<Chain.Link> links = new ArrayList<>();
    for (Rule rule : RULES) {
      for (Rule.Edge edge : rule.edges()) {
        if (aggregate || !rule.aggregates()) {
          links.add(new Chain.Link(rule, edge));
        }
      }
    }
    return List.copyOf(links);
  }

  /**
   * Extends a route to a kind, through the given stops.
   *
   * @param aggregate whether rows may be folded into one where no other route exists
   * @throws KpcException if the model cannot reach one of them
   */
  public static Route plan(Route start, List<Kind> via, Kind to, boolean aggregate) {
    Route route = start;
    for (Kind stop : via) {
      route = extend(route, stop, aggregate);
    }
    return extend(route, to, aggregate);
  }

  /** Takes a model to a kind by the cheapest chain that does not aggregate. */
  public static Route plan(Model source, Kind to) {
    return extend(Route.at(source), to, false);
  }

  /** Returns the kinds that a model can reach without aggregation, its own included. */
  public static List<Kind> reachable(Model model) {
    return Arrays.stream(Kind.values())
        .filter(
            to ->
                chains(model.kind(), to).stream().anyMatch(Chain::always)
                    || new Search(Route.at(model), to).run().isPresent())
        .toList();
  }

  /** Returns the kinds that a model can reach, with aggregation if that is allowed. */
  public static List<Kind> reachable(Model model, boolean aggregate) {
    List<Kind> plain = reachable(model);
    return Arrays.stream(Kind.values())
        .filter(
            to ->
                plain.contains(to)
                    || (aggregate && new Search(Route.at(model), to).aggregate().isPresent()))
        .toList();
  }

  /**
   * Returns every chain between two kinds that does not aggregate: one-to-one chains first, then
   * the shorter ones.
   */
  public static List<Chain> chains(Kind from, Kind to) {
    return chains(LINKS, from, to);
  }

  /**
   * Returns the cheapest chain that every model can take, with aggregation only if there is no
   * other. Aggregation is then its last step, so that no later rule makes its numbers larger.
   */
  public static Chain general(Kind from, Kind to) {
    return Stream.concat(
            chains(from, to).stream(),
            chains(links(true), from, to).stream().filter(Planner::endsByAggregating))
        .filter(Chain::always)
        .findFirst()
        .orElseThrow();
  }

  private static boolean endsByAggregating(Chain chain) {
    List<Chain.Link> links = chain.links();
    return chain.aggregates() && !new Chain(links.subList(0, links.size() - 1)).aggregates();
  }

  private static List<Chain> chains(List<Chain.Link> graph, Kind from, Kind to) {
    List<Chain> chains = new ArrayList<>();
    collect(graph, from, to, new ArrayList<>(), EnumSet.noneOf(Kind.class), chains);
    chains.sort(new ByCost());
    return chains;
  }

  private static final class ByCost implements Comparator<Chain> {
    @Override
    public int compare(Chain one, Chain other) {
      return Integer.compare(cost(one), cost(other));
    }
  }

  private static int cost(Chain chain) {
    int cost = chain.isOneToOne() ? 0 : 1_000_000;
    for (Chain.Link link : chain.links()) {
      cost += 1000 + RULES.indexOf(link.rule());
    }
    return cost;
  }

  private static void collect(
      List<Chain.Link> graph,
      Kind at,
      Kind to,
      List<Chain.Link> path,
      Set<Kind> seen,
      List<Chain> chains) {
    if (at == to) {
      chains.add(new Chain(List.copyOf(path)));
      return;
    }
    seen.add(at);
    for (Chain.Link link : graph) {
      if (link.edge().from() == at && !seen.contains(link.edge().to())) {
        path.add(link);
        collect(graph, link.edge().to(), to, path, seen, chains);
        path.remove(path.size() - 1);
      }
    }
    seen.remove(at);
  }

  private static Route extend(Route start, Kind to, boolean aggregate) {
    Model model = start.target();
    if (model.kind() == to) {
      return start;
    }
    Search search = new Search(start, to);
    Optional<Route> route = search.run();
    if (route.isEmpty() && aggregate) {
      search = new Search(start, to);
      route = search.aggregate();
    }
    if (route.isEmpty()) {
      String kinds =
          reachable(model, aggregate).stream()
              .map(Kind::toString)
              .collect(Collectors.joining(", "));
      throw new KpcException(
          "this " + model.kind() + " cannot be transformed to " + to + ": " + search.reason,
          "it can reach: "
              + kinds
              + (aggregate
                  ? "; fewer rows or rounder weights fold into smaller numbers"
                  : "; --aggregate folds its rows into one, with much larger numbers"));
    }
    return route.get();
  }

  /** Tries the chains in order. A precondition may depend on earlier steps, so they really run. */
  private static final class Search {
    private final Route start;
    private final Kind to;

    /** The routes so far by their links' numbers, so that chains share their common starts. */
    private final Map<String, Optional<Route>> tried = new HashMap<>();

    private String reason = "";

    Search(Route start, Kind to) {
      this.start = start;
      this.to = to;
    }

    Optional<Route> run() {
      for (Chain chain : chains(start.target().kind(), to)) {
        Optional<Route> route = follow(chain);
        if (route.isPresent()) {
          return route;
        }
      }
      return Optional.empty();
    }

    Optional<Route> aggregate() {
      return follow(general(start.target().kind(), to));
    }

    private Optional<Route> follow(Chain chain) {
      Optional<Route> route = Optional.of(start);
      boolean folds = chain.aggregates();
      String key = "";
      for (int i = 0; i < chain.links().size() && route.isPresent(); i++) {
        Chain.Link link = chain.links().get(i);
        key += RULES.indexOf(link.rule()) + link.edge().to().name();
        if (!tried.containsKey(key)) {
          tried.put(key, take(route.get(), link, folds));
        }
        route = tried.getOrDefault(key, Optional.empty());
      }
      return route;
    }

    private Optional<Route> take(Route route, Chain.Link link, boolean folds) {
      Model model = route.target();
      int rows = model.knapsacks().size() + model.demands().size();
      // Only aggregation removes a row, so there is no use in going on.
      Optional<String> obstacle =
          to.hasOneRow() && rows > 1 && !folds
              ? Optional.of("it has " + rows + " rows, and " + to + " has only one")
              : link.rule().obstacle(model, link.edge().to());
      if (obstacle.isEmpty()) {
        return Optional.of(route.then(link.rule().apply(model, link.edge().to())));
      }
      if (reason.isEmpty()) {
        boolean moved = route.steps().size() > start.steps().size();
        reason = (moved ? "in its " + model.kind() + " form " : "") + obstacle.get();
      }
      return Optional.empty();
    }
  }
}
