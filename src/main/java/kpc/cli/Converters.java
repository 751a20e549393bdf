package kpc.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.stream.Stream;
import kpc.model.Diagnostic;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.pipeline.OutputFormats;
import kpc.pipeline.Solvers;
import kpc.solve.Solver;
import kpc.text.Numerals;
import kpc.text.Spelling;
import picocli.CommandLine.TypeConversionException;

/** Options' values from text, with messages that list what is allowed. */
final class Converters {
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(2_000_000);

  private Converters() {}

  static Kind kind(String text) {
    if (Kind.named(text).isEmpty() && OutputFormats.names().contains(text)) {
      throw new TypeConversionException(
          "'" + text + "' is a format, not a kind; write --emit " + text);
    }
    return Kind.named(text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'"
                        + text
                        + "' is not a kind; the kinds are "
                        + Spelling.listed(Stream.of(Kind.values()).map(Kind::toString).toList())));
  }

  static BigDecimal number(String text) {
    return Numerals.parse(text.strip())
        .orElseThrow(
            () -> new TypeConversionException(Numerals.fault(text, "'" + text + "'").message()));
  }

  static Duration seconds(String text) {
    BigDecimal seconds = number(text);
    if (seconds.signum() <= 0) {
      throw new TypeConversionException("a time in seconds must be above 0");
    }
    // GLPK counts milliseconds in 32 bits.
    return Duration.ofMillis(
        seconds
            .min(MOST_SECONDS)
            .movePointRight(3)
            .setScale(0, RoundingMode.CEILING)
            .longValueExact());
  }

  static Solver solver(String text) {
    try {
      return Solvers.named(text);
    } catch (KpcException e) {
      throw new TypeConversionException(inOneLine(e));
    }
  }

  /** Returns a refusal's message and hint, for an error of usage. */
  static String inOneLine(KpcException refusal) {
    Diagnostic error = refusal.diagnostics().get(0);
    return error.message() + error.hint().map(hint -> "; " + hint).orElse("");
  }
}
