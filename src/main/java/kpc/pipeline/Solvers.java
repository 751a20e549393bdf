package kpc.pipeline;

import java.util.List;
import java.util.stream.Collectors;
import kpc.model.KpcException;
import kpc.solve.Solver;
import kpc.solve.cpsat.CpSat;
import kpc.solve.external.Cbc;
import kpc.solve.external.Glpk;
import kpc.solve.external.Highs;
import kpc.solve.external.Scip;

/** Every solver. */
public final class Solvers {
  /** The embedded solver's name. */
  public static final String DEFAULT = "cpsat";

  /** The solvers. None loads anything until it solves. */
  public static final List<Solver> ALL =
      List.of(new CpSat(), new Cbc(), new Highs(), new Glpk(), new Scip());

  private Solvers() {}

  /** Returns the solver with a name. */
  public static Solver named(String name) {
    for (Solver solver : ALL) {
      if (solver.name().equalsIgnoreCase(name.replace("-", ""))) {
        return solver;
      }
    }
    throw new KpcException(
        "there is no solver '" + name + "'",
        "the solvers are: " + ALL.stream().map(Solver::name).collect(Collectors.joining(", ")));
  }
}
