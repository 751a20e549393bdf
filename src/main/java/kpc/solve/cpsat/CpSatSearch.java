package kpc.solve.cpsat;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Start;

/**
 * One run of CP-SAT. Profits too wide for its integers are rounded up, which keeps its bound valid;
 * the search is then repeated under an exact row that asks for more, until nothing better is left.
 */
final class CpSatSearch {
  /**
   * With fewer workers CP-SAT leaves out the searches that knapsacks need, however few the cores.
   */
  private static final int LEAST_WORKERS = 8;

  private static final Pattern OPEN_VALUES =
      Pattern.compile("^#.* next:\\[[^,\\]]+,(-?[0-9.]+(?:e[-+]?[0-9]+)?)\\]");

  private final Objective objective;
  private final Run run;
  private final CpSatModel model;
  private final IntegerForm gains;
  private final int sign;

  /** How many low bits of each gain the objective lacks. */
  private final int lostBits;

  CpSatSearch(Model source, Start start, Run run) {
    this.run = run;
    objective = source.objective();
    sign = objective.sense().sign();
    model = new CpSatModel(source);
    start.solution().ifPresent(model::hint);
    gains = IntegerForm.of(objective.profits(), sign);
    int bits = gains.reach().bitLength();
    lostBits = bits <= CpSatModel.SAFE_BITS ? 0 : bits - 40;
    model.cp().maximize(model.sum(gains, gain -> gain.negate().shiftRight(lostBits).negate()));
  }

  static String version() {
    return "CP-SAT " + OrToolsVersion.getVersionString();
  }

  Answer answer() {
    Optional<BigDecimal> bound = Optional.empty();
    Solution best = null;
    while (true) {
      CpSolver solver = new CpSolver();
      CpSolverStatus status = search(solver, best == null);
      if (status == CpSolverStatus.INFEASIBLE) {
        return best == null ? Answer.without(Status.INFEASIBLE) : Answer.with(Status.OPTIMAL, best);
      }
      if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
        if (best == null) {
          bound = Optional.of(valueOf(solver.bestObjectiveBound()));
        }
        best = model.chosen(solver::booleanValue);
      }
      if (best == null) {
        return status == CpSolverStatus.MODEL_INVALID
            ? Answer.failed("CP-SAT refuses the model: " + solver.getSolutionInfo())
            : Answer.without(Status.UNKNOWN).ended(run.termination());
      }
      if (status != CpSolverStatus.OPTIMAL) {
        return Answer.with(Status.FEASIBLE, best).bounded(bound).ended(run.termination());
      }
      if (lostBits == 0) {
        return Answer.with(Status.OPTIMAL, best);
      }
      BigDecimal better =
          objective.profits().sum(best).multiply(BigDecimal.valueOf(sign)).add(gains.unit());
      model.atMost(objective.profits(), -sign, better.negate());
      model.cp().clearHints();
    }
  }

  private CpSolverStatus search(CpSolver solver, boolean first) {
    if (run.isOver()) {
      return CpSolverStatus.UNKNOWN;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    solver
        .getParameters()
        .setAbsoluteGapLimit(0)
        .setCatchSigintSignal(false)
        .setNumWorkers(run.threads() > 0 ? run.threads() : Math.max(LEAST_WORKERS, cores));
    // CP-SAT's presolve adds 64-bit coefficients in an int, and then proves wrong optima.
    // Switching off only the faulty rule is no faster. docs/solvers.md links the reports.
    solver.getParameters().setCpModelPresolve(false);
    run.timeLeft()
        .ifPresent(time -> solver.getParameters().setMaxTimeInSeconds(time.toMillis() / 1000.0));
    if (first) {
      // Not setBestBoundCallback: it uses a stale JNI reference, which can crash the JVM.
      solver.getParameters().setLogSearchProgress(true).setLogToStdout(false);
      solver.setLogCallback(this::showBound);
    }
    Thread watcher = new Thread(() -> watch(solver));
    watcher.setDaemon(true);
    watcher.start();
    try {
      return solver.solve(
          model.cp(),
          new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
              run.reportIncumbent(valueOf(objectiveValue()));
            }
          });
    } finally {
      watcher.interrupt();
    }
  }

  /** The log's bound is rounded, so it is only shown; the answer gets the solver's last word. */
  private void showBound(String line) {
    Matcher open = OPEN_VALUES.matcher(line);
    if (open.find()) {
      run.reportBound(valueOf(Double.parseDouble(open.group(1))));
    }
  }

  /** Asks again and again, since a request just before the search begins would be lost. */
  private void watch(CpSolver solver) {
    try {
      while (true) {
        Thread.sleep(50);
        if (run.isStopped()) {
          solver.stopSearch();
        }
      }
    } catch (InterruptedException expected) {
      // The search has ended.
    }
  }

  /** Takes a value of CP-SAT's objective back to the model's. */
  private BigDecimal valueOf(double scaled) {
    BigInteger units = BigInteger.valueOf(Math.round(scaled)).shiftLeft(lostBits);
    return new BigDecimal(sign < 0 ? units.negate() : units)
        .multiply(gains.unit())
        .add(objective.offset());
  }
}
