package kpc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kpc.model.Kind;
import kpc.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes a route. */
final class RouteOptions {
  static final String AGGREGATE_HELP =
      "Let every kind reach kp and mckp, by folding its rows into one of large numbers.";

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

  @Option(names = "--aggregate", description = AGGREGATE_HELP)
  boolean aggregate;

  @Option(
      names = "--presolve",
      negatable = true,
      description = "First remove what provably cannot matter. Default: only for solve.")
  @Nullable Boolean presolve;

  /** Returns the pipeline that takes this route. */
  Pipeline pipeline(boolean presolveByDefault, Consumer<List<String>> notes) {
    return new Pipeline(presolve == null ? presolveByDefault : presolve, via, to, aggregate, notes);
  }
}
