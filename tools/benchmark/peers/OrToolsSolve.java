import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Solves an MPS file with CP-SAT, within so many seconds, and prints the status and the value. */
public final class OrToolsSolve {
  private OrToolsSolve() {}

  public static void main(String[] args) throws IOException {
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    if (!model.importFromMpsString(Files.readString(Path.of(args[0])))) {
      throw new IllegalArgumentException("cannot read " + args[0]);
    }
    ModelSolver solver = new ModelSolver("sat");
    solver.setTimeLimit(Duration.ofMillis((long) (1000 * Double.parseDouble(args[1]))));
    // With fewer workers, CP-SAT leaves out searches that knapsacks need.
    int workers = Math.max(8, Runtime.getRuntime().availableProcessors());
    solver.setSolverSpecificParameters("absolute_gap_limit:0 num_workers:" + workers);
    SolveStatus status = solver.solve(model);
    System.out.println(status + (solver.hasSolution() ? " " + solver.getObjectiveValue() : ""));
  }
}
