package kpc.solve.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import kpc.model.Column;
import kpc.model.Objective;
import kpc.model.Sense;
import kpc.solve.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverLogTest {
  /** Each bound is the largest number that prints so, plus a millionth, rounded down. */
  @ParameterizedTest
  @CsvSource({
    "-1.23457e+08, 123457623",
    "-1.00001e+06, 1000016",
    "-1.2e+08, 120000620",
    "-123456789.5, 123456913",
    "-20.5, 20",
    "-20, 20",
    "19.9999, -20"
  })
  void aBoundIsRoundedOutwardsByTheDigitsPrinted(String logged, long bound) {
    Objective objective = new Objective(Sense.MAXIMIZE, "p", Column.of(1), BigDecimal.ZERO);
    SolverLog log = new SolverLog(new Cbc().dialect(), objective, new Run(null, 1));
    log.accept(
        "Cbc0010I After 9 nodes, 2 on tree, -9 best solution, best possible "
            + logged
            + " (1 seconds)");
    assertThat(log.bound()).contains(BigDecimal.valueOf(bound));
  }

  @ParameterizedTest
  @CsvSource({"Version: 2.10.8, 2.10.8", "CBC v2.11.0, 2.11.0", "CBC devel (git:abc1234), devel"})
  void knowsEachOfCbcsBanners(String banner, String version) {
    assertThat(SolverLog.find(Pattern.compile(new Cbc().dialect().version()), banner))
        .contains(version);
  }
}
