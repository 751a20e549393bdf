package kpc.solve.external;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kpc.model.Objective;
import kpc.model.Sense;
import kpc.solve.Run;
import org.jspecify.annotations.Nullable;

/** Follows a program's log for its best value and its bound, which are those of a minimisation. */
final class SolverLog implements Consumer<String> {
  /** No solver prints fewer significant digits, though it leaves out the zeros at their end. */
  private static final int LEAST_DIGITS = 6;

  /** Solvers have tolerances, so even an unrounded bound may be off by this share. */
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-6");

  /** CBC's summary has three decimals, however small the number. */
  private static final BigDecimal HALF_A_THOUSANDTH = new BigDecimal("0.0005");

  private final Pattern incumbentPattern;
  private final Pattern boundPattern;
  private final Objective objective;
  private final Run run;
  private volatile @Nullable BigDecimal bound;
  private volatile String lastLine = "";

  SolverLog(ExternalSolver.Dialect dialect, Objective objective, Run run) {
    incumbentPattern = Pattern.compile(dialect.incumbent());
    boundPattern = Pattern.compile(dialect.bound());
    this.objective = objective;
    this.run = run;
  }

  @Override
  public void accept(String line) {
    lastLine = line.isBlank() ? lastLine : line.strip();
    number(incumbentPattern, line).map(this::inOwnSense).ifPresent(run::reportIncumbent);
    Optional<BigDecimal> logged = number(boundPattern, line);
    if (logged.isPresent()) {
      int places = Math.max(objective.profits().scale(), objective.offset().scale());
      BigDecimal safe = inOwnSense(safeLowerBound(logged.get(), places));
      bound = safe;
      run.reportBound(safe);
    }
  }

  /** Returns the last bound in the log, in the model's own sense. */
  Optional<BigDecimal> bound() {
    return Optional.ofNullable(bound);
  }

  /** Returns the last line that was not empty. */
  String lastLine() {
    return lastLine;
  }

  private BigDecimal inOwnSense(BigDecimal minimised) {
    return objective.sense() == Sense.MAXIMIZE ? minimised.negate() : minimised;
  }

  /**
   * Takes off half a unit of the last digit printed, and the tolerance. It then rounds up to a
   * value with so many decimal places, since the objective takes no other.
   */
  private static BigDecimal safeLowerBound(BigDecimal logged, int places) {
    int lastDigit = logged.scale() + Math.max(0, LEAST_DIGITS - logged.precision());
    BigDecimal rounding = BigDecimal.valueOf(5, lastDigit + 1).max(HALF_A_THOUSANDTH);
    return logged
        .subtract(rounding)
        .subtract(logged.abs().multiply(TOLERANCE))
        .setScale(places, RoundingMode.CEILING);
  }

  /** Solvers print 1e20 or more for "none yet". */
  private static Optional<BigDecimal> number(Pattern pattern, String line) {
    return find(pattern, line)
        .map(BigDecimal::new)
        .filter(value -> value.precision() - value.scale() <= 20);
  }

  /** Returns the first group of a pattern that matches in a line. */
  static Optional<String> find(Pattern pattern, String line) {
    Matcher matcher = pattern.matcher(line);
    return matcher.find()
        ? IntStream.rangeClosed(1, matcher.groupCount())
            .mapToObj(matcher::group)
            .filter(Objects::nonNull)
            .findFirst()
        : Optional.empty();
  }
}
