package kpc.cli;

import java.util.ArrayList;
import java.util.List;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.presolve.Presolve;
import kpc.transform.Planner;
import kpc.transform.Route;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes a route. */
final class RouteOptions {
  @Option(
      names = "--to",
      paramLabel = "KIND",
      description = "The formulation: ${COMPLETION-CANDIDATES}. Default: the model's own.")
  @Nullable Kind to;

  @Option(
      names = "--via",
      paramLabel = "KIND",
      split = ",",
      description = "Kinds that the route must pass, in order.")
  List<Kind> via = new ArrayList<>();

  @Option(
      names = "--presolve",
      negatable = true,
      description = "First remove what provably cannot matter. Default: only for solve.")
  @Nullable Boolean presolve;

  /** Takes the route, and says what the user should know about it. */
  Route take(Problem problem, boolean presolveByDefault, Terminal terminal) {
    Model model = problem.model();
    Route route = Route.at(model);
    if (presolve == null ? presolveByDefault : presolve) {
      route = Presolve.extend(route);
      terminal.notes(List.of(Presolve.summary(route)));
    }
    route = Planner.plan(route, via, to == null ? model.kind() : to);
    terminal.notes(route.notes());
    return route;
  }
}
