package kpc.solve.external;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kpc.format.WriteOptions;
import kpc.format.program.MpsWriter;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.solve.external.solution.SolutionFiles;

/**
 * A solver that is a program on the PATH. It gets an MPS file, which always minimises, so that the
 * numbers in every log have one sense; it is judged by its solution file, not by its exit code.
 */
abstract class ExternalSolver implements Solver {
  static final String MODEL = "model.mps";
  static final String SOLUTION = "model.sol";

  /** A number in a log, for patterns. */
  static final String NUMBER = "([-+]?[0-9]+(?:\\.[0-9]+)?(?:e[-+]?[0-9]{1,3})?)";

  /** How long past its limit a solver may take to read its model and write its answer. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** What a log's numbers may lack: they are rounded, and solvers have tolerances. */
  private static final BigDecimal LOG_ERROR = new BigDecimal("1e-6");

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
    try (Workspace space = new Workspace()) {
      space.run(
          command(dialect().versionFlags()),
          line -> find(pattern, line).ifPresent(found::add),
          new Run(null, 1),
          Optional.of(GRACE));
    } catch (IOException e) {
      throw new KpcException(
          "cannot run '" + dialect().command() + "': " + e.getMessage(), dialect().howToInstall());
    }
    return name() + (found.isEmpty() ? " (version unknown)" : " " + found.get(0));
  }

  @Override
  public final void requireInstalled() {
    command(List.of());
  }

  @Override
  public final Answer solve(Model model, Start start, Run run) {
    List<String> command = command(List.of());
    try (Workspace space = new Workspace()) {
      List<String> warnings;
      try (OutputStream out = Files.newOutputStream(space.folder().resolve(MODEL))) {
        warnings =
            new MpsWriter()
                .write(
                    model,
                    new WriteOptions(
                        List.of(), WriteOptions.Naming.INDEX, true, false, Long.MAX_VALUE),
                    out);
      }
      Optional<Duration> left = run.timeLeft();
      command.addAll(arguments(left, run.threads(), space.folder()));
      Optional<Duration> patience = left.map(limit -> limit.plus(limit.dividedBy(2)).plus(GRACE));
      String ending = space.run(command, logReader(model, run), run, patience);
      Answer answer =
          answer(space.folder().resolve(SOLUTION), model, run, ending).bounded(run.bound());
      return warnings.isEmpty() || answer.claim() == Status.UNKNOWN
          ? answer
          : answer.noting(
              List.of(
                  name()
                      + " works in floating point and can err at this model's magnitudes; kpc's own solver and cpsat work in integers"));
    } catch (IOException e) {
      return Answer.failed("cannot run " + name() + ": " + e.getMessage());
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

  private Consumer<String> logReader(Model model, Run run) {
    Pattern incumbent = Pattern.compile(dialect().incumbent());
    Pattern bound = Pattern.compile(dialect().bound());
    Objective objective = model.objective();
    BigDecimal sign = BigDecimal.valueOf(-objective.sense().sign());
    int places = Math.max(objective.profits().scale(), objective.offset().scale());
    return line -> {
      number(incumbent, line).ifPresent(value -> run.reportIncumbent(value.multiply(sign)));
      number(bound, line)
          .ifPresent(value -> run.reportBound(safeLowerBound(value, places).multiply(sign)));
    };
  }

  /** Allows for rounding in the log, then rounds up to a value that the objective can take. */
  private static BigDecimal safeLowerBound(BigDecimal logged, int places) {
    BigDecimal error = logged.abs().multiply(LOG_ERROR).add(new BigDecimal("0.0005"));
    return logged.subtract(error).setScale(places, RoundingMode.CEILING);
  }

  /** Solvers print 1e20 or more for "none yet". */
  private static Optional<BigDecimal> number(Pattern pattern, String line) {
    return find(pattern, line)
        .map(BigDecimal::new)
        .filter(value -> value.precision() - value.scale() <= 20);
  }

  private static Optional<String> find(Pattern pattern, String line) {
    Matcher matcher = pattern.matcher(line);
    return matcher.find()
        ? IntStream.rangeClosed(1, matcher.groupCount())
            .mapToObj(matcher::group)
            .filter(Objects::nonNull)
            .findFirst()
        : Optional.empty();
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
