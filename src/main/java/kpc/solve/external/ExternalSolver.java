package kpc.solve.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import kpc.format.WriteOptions;
import kpc.format.program.MpsWriter;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Scratch;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.solve.external.solution.SolutionFiles;

/**
 * A solver that is a program on the PATH. It gets an MPS file, which always minimises, so that the
 * numbers in every log have one sense; it is judged by its solution file, not by its exit code.
 */
public abstract class ExternalSolver implements Solver {
  static final String MODEL = "model.mps";
  static final String SOLUTION = "model.sol";

  /** A number in a log, for patterns. */
  static final String NUMBER = "([-+]?[0-9]+(?:\\.[0-9]+)?(?:e[-+]?[0-9]{1,3})?)";

  /** How long past its limit a solver may take to read its model and write its answer. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** How long an interrupted solver gets to write its best solution. */
  private static final Duration WIND_DOWN = Duration.ofSeconds(10);

  /**
   * What differs between the programs.
   *
   * @param versionFlags arguments that make it print its version and end
   * @param version finds that version in a line
   * @param incumbent finds the best value so far in a line of the log, in any group that matches
   * @param bound finds the bound likewise
   */
  record Dialect(
      String command,
      String howToInstall,
      List<String> versionFlags,
      String version,
      String incumbent,
      String bound) {}

  abstract Dialect dialect();

  /** Returns the arguments that solve {@link #MODEL} into {@link #SOLUTION}, both in a folder. */
  abstract List<String> arguments(Optional<Duration> limit, int threads, Path folder)
      throws IOException;

  static String seconds(Duration limit) {
    return BigDecimal.valueOf(Math.max(1, limit.toMillis()), 3).toPlainString();
  }

  @Override
  public final String version() {
    Pattern pattern = Pattern.compile(dialect().version());
    List<String> found = new CopyOnWriteArrayList<>();
    try (ChildProcess child = new ChildProcess()) {
      Consumer<String> log = line -> SolverLog.find(pattern, line).ifPresent(found::add);
      execute(child, command(dialect().versionFlags()), log, new Run(GRACE, 1)::isOver);
    } catch (IOException e) {
      throw new KpcException(
          "cannot run '" + dialect().command() + "': " + e.getMessage(), dialect().howToInstall());
    }
    return name() + (found.isEmpty() ? " (version unknown)" : " " + found.get(0));
  }

  @Override
  public final boolean usesFloatingPoint() {
    return true;
  }

  @Override
  public final void requireInstalled() {
    command(List.of());
  }

  @Override
  public final Answer solve(Model model, Start start, Run run) {
    List<String> command = command(List.of());
    try (ChildProcess child = new ChildProcess()) {
      Scratch scratch = child.scratch();
      List<String> warnings = prepare(model, run, scratch.folder(), command);
      Run patience =
          new Run(
              run.timeLeft().map(left -> left.plus(left.dividedBy(2)).plus(GRACE)).orElse(null), 1);
      SolverLog log = new SolverLog(dialect(), model.objective(), run);
      String ending = execute(child, command, log, () -> run.isStopped() || patience.isOver());
      ending += log.lastLine().isEmpty() ? "" : " after '" + log.lastLine() + "'";
      if (scratch.isFull()) {
        // The solution file may be cut short, and most formats would not show it.
        throw Scratch.unusable("it is full");
      }
      Answer answer =
          answer(scratch.folder().resolve(SOLUTION), model, run, ending).bounded(log.bound());
      return warnings.isEmpty() || answer.claim() == Status.UNKNOWN
          ? answer
          : answer.noting(
              List.of(
                  name()
                      + " works in floating point and can err at this model's magnitudes; the default solver works in integers"));
    } catch (IOException e) {
      return Answer.failed("cannot run " + name() + ": " + e.getMessage());
    }
  }

  /** Writes the solver's files, completes its command, and returns the warnings on magnitudes. */
  private List<String> prepare(Model model, Run run, Path folder, List<String> command) {
    WriteOptions options =
        new WriteOptions(List.of(), WriteOptions.Naming.INDEX, true, false, Long.MAX_VALUE);
    try (OutputStream out = Files.newOutputStream(folder.resolve(MODEL))) {
      List<String> warnings = new MpsWriter().write(model, options, out);
      command.addAll(arguments(run.timeLeft(), run.threads(), folder));
      return warnings;
    } catch (IOException e) {
      throw Scratch.unusable(e);
    }
  }

  /** Runs a command to its end, or interrupts it once it is overdue, and says how it ended. */
  private static String execute(
      ChildProcess child, List<String> command, Consumer<String> log, BooleanSupplier overdue)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(child.scratch().folder().toFile());
    child.start(builder, ISO_8859_1, log).close();
    try {
      OptionalInt code = child.await(overdue);
      if (code.isEmpty()) {
        child.interrupt();
        code = child.await(new Run(WIND_DOWN, 1)::isOver);
      }
      return code.isPresent()
          ? "it ended with code " + code.getAsInt()
          : "it did not end, and was killed";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "it was interrupted";
    }
  }

  private Answer answer(Path file, Model model, Run run, String ending) {
    if (file.toFile().length() == 0) {
      return run.isStopped()
          ? Answer.without(Status.UNKNOWN, name() + " keeps no solution when it is stopped")
              .ended(Termination.STOPPED)
          : Answer.failed(name() + " wrote no solution: " + ending);
    }
    try {
      Answer answer = SolutionFiles.read(file, model);
      if (answer.claim() == Status.INFEASIBLE && run.termination() != Termination.GAVE_UP) {
        // CBC says "infeasible" when its preprocessing is cut short.
        return Answer.without(Status.UNKNOWN).ended(run.termination());
      }
      return answer.termination() == Termination.PROVEN ? answer : answer.ended(run.termination());
    } catch (KpcException e) {
      return Answer.failed(name() + "'s answer is refused: " + e.diagnostics().get(0).message());
    }
  }

  private List<String> command(List<String> arguments) {
    String name = dialect().command();
    Path program =
        Executables.find(name)
            .orElseThrow(
                () ->
                    new KpcException(
                        "the solver '" + name + "' is not on the PATH",
                        dialect().howToInstall()
                            + ", or leave out --solver to use the embedded one"));
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    return command;
  }
}
