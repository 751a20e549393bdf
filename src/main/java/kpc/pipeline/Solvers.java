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
import kpc.solve.own.Auto;
import kpc.solve.own.Native;

/** Every solver. */
public final class Solvers {
  /** The name of the solver that is used unless another is asked for. */
  public static final String DEFAULT = "auto";

  /** The solvers. None loads anything until it solves. */
  public static final List<Solver> ALL =
      List.of(
          new Auto(new CpSat()),
          new Native(),
          new CpSat(),
          new Cbc(),
          new Highs(),
          new Glpk(),
          new Scip());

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
