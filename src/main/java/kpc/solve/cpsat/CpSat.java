package kpc.solve.cpsat;

import kpc.model.KpcException;
import kpc.model.Model;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;

/** The embedded solver. This class keeps clear of OR-Tools, which may be missing. */
public final class CpSat implements Solver {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public String version() {
    load();
    return CpSatSearch.version();
  }

  @Override
  public Answer solve(Model model, Start start, Run run) {
    load();
    return new CpSatSearch(model, start, run).answer();
  }

  private static void load() {
    try {
      NativeLibrary.load();
    } catch (KpcException e) {
      throw e;
    } catch (NoClassDefFoundError e) {
      throw new KpcException(
          "the embedded solver needs OR-Tools, which is not on the class path",
          "add the dependency com.google.ortools:ortools-java, or name another solver");
    } catch (LinkageError | RuntimeException e) {
      throw new KpcException(
          "the embedded solver's native library does not load: " + e.getMessage(),
          "build kpc on this platform, and see that the temporary folder may hold programs; or name another solver");
    }
  }
}
