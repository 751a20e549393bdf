package kpc.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Formulation;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Plan;
import kpc.experiment.store.Setup;
import kpc.experiment.store.SolverVersion;
import kpc.experiment.store.Subject;
import kpc.model.Kind;
import kpc.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report's figures for made-up times, which are simple enough to check on paper. */
class ReportTest {
  private static final SolverVersion CBC = new SolverVersion("cbc", "cbc 2");
  private static final Formulation FIRST = new Formulation(Kind.MKP, false);
  private static final Formulation SECOND = new Formulation(Kind.MMKP, false);

  @TempDir Path root;
  private final List<Plan.Entry> entries = new ArrayList<>();
  private final Map<Job, Measurement> stored = new HashMap<>();
  private Sense sense = Sense.MAXIMIZE;
  private String machine = "a machine";

  /**
   * Adds an instance. A run is "STATUS SECONDS [OBJECTIVE [BOUND]]"; commas separate the repeats.
   */
  private void add(String set, String first, String second) {
    Subject subject = new Subject(set, "" + (entries.size() + 1), "f", false, Kind.MKP, sense);
    entries.add(new Plan.Entry(subject, List.of(FIRST, SECOND)));
    add(subject, FIRST, first);
    add(subject, SECOND, second);
  }

  private void add(Subject subject, Formulation formulation, String runs) {
    int repeat = 0;
    for (String run : runs.isEmpty() ? new String[0] : runs.split(", ")) {
      List<String> words = List.of(run.split(" "));
      Job job = new Job(subject, formulation, CBC, Duration.ofSeconds(100), 1, ++repeat);
      stored.put(
          job,
          new Measurement(
              job,
              Ending.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
              Duration.ofSeconds(Long.parseLong(words.get(1))),
              Duration.ZERO,
              words.stream().skip(2).findFirst().map(BigDecimal::new),
              words.stream().skip(3).findFirst().map(BigDecimal::new),
              subject.set(),
              new Setup("host", machine, "1", "1 at a time")));
    }
  }

  private Measurements results(int repeats) {
    return new Measurements(
        new Plan(entries, List.of(CBC), Duration.ofSeconds(100), 1, repeats, List.of()), stored);
  }

  private String markdown(int repeats) throws IOException {
    new BenchReport(results(repeats)).write(new BenchFolder(root));
    return Files.readString(root.resolve("report.md"));
  }

  @Test
  void onlyInstancesSolvedInBothAreAveraged() throws IOException {
    add("a", "optimal 1 5", "optimal 3 5");
    add("a", "infeasible 7", "infeasible 3");
    add("a", "optimal 50 200", "limit 100 200 203");
    add("a", "limit 100", "failed 1");
    add("b", "optimal 2 5", "optimal 4 5");
    add("b", "optimal 9 5", "");
    assertThat(markdown(1))
        .contains(
            "| a | cbc | 3/4 (1 limit) | 2/4 (1 limit, 1 failed) | 2 | 4.000 | 3.000 | 75.0% | – | 3.000 | 3.000 | – (1 unknown) | 1.5% |",
            "| b | cbc | 2/2 | 1/2 (1 not run) | 1 | 2.000 | 4.000 | 200.0% |",
            "| mkp → mmkp | cbc | 3 of 6 | 3.333 | 3.333 | 100.0% | – | 137.5% | – |",
            "Incomplete: 1 solve",
            "Not measured");
    Field field = Field.all(results(1)).get(0);
    assertThat(field.ratios(field.contenders().get(0))).containsExactly(1, 1, 1, 1, 7.0 / 3);
    assertThat(field.ratios(field.contenders().get(1))).containsExactly(1, 2, 3);
    String plot = Files.readString(root.resolve("plots/times-mkp-mmkp.svg"));
    assertThat(plot)
        .contains("a #3 (hit the limit)", "<title>a #1<")
        .doesNotContain("a #4", "b #6");
  }

  @Test
  void oneRepeatAtTheLimitMakesAnInstanceUnsolved() throws IOException {
    add("a", "optimal 99 5, limit 100 5 6", "optimal 1 5, optimal 1 5");
    assertThat(markdown(2)).contains("| mkp → mmkp | cbc | 0 of 1 | – | – | – | – | – | – |");
  }

  /** The ratios 0.4, 0.5 and 0.625 have logarithms with the deviation ln 1.25, and t is 4.303. */
  @Test
  void theRepeatsGiveTheNoise() throws IOException {
    add(
        "a",
        "optimal 40 5, optimal 40 5, optimal 40 5",
        "optimal 16 5, optimal 20 5, optimal 25 5");
    assertThat(markdown(3))
        .contains(
            "| 40.0 | 20.3 | 50.8% | 29.2–88.5% | 50.8% | faster |",
            "| cbc | 2 | 0.0% | 22.2% | 22.2% |");
    add(
        "b",
        "optimal 10 5, optimal 10 5, optimal 10 5",
        "optimal 39 5, optimal 30 5, optimal 25 5");
    assertThat(markdown(3)).contains("within the noise");
  }

  @ParameterizedTest
  @CsvSource({"2, 12.706", "5, 2.776", "11, 2.228", "12, 2.201", "21, 2.086", "101, 1.984"})
  void theMarginUsesStudentsT(int count, double tabulated) {
    double[] values = IntStream.range(0, count).asDoubleStream().toArray();
    double deviation = Math.sqrt(count * (count + 1) / 12.0);
    assertThat(Statistics.margin(values) * Math.sqrt(count) / deviation)
        .isCloseTo(tabulated, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "MAXIMIZE, optimal 1 5, optimal 1 5.0, false",
    "MAXIMIZE, optimal 1 5, optimal 1 5.0000000000000000001, true",
    "MINIMIZE, optimal 1 5, optimal 1 6, true",
    "MAXIMIZE, optimal 1 5, limit 1 4, false",
    "MAXIMIZE, optimal 1 5, limit 1 6, true",
    "MINIMIZE, optimal 1 5, limit 1 6, false",
    "MINIMIZE, optimal 1 5, failed 1 4, true",
    "MAXIMIZE, infeasible 1, infeasible 1, false",
    "MAXIMIZE, infeasible 1, limit 1, false",
    "MAXIMIZE, infeasible 1, limit 1 -3, true",
    "MAXIMIZE, limit 1 5, limit 1 6, false"
  })
  void aProofThatAnotherAnswerRefutesIsADisagreement(
      Sense itsSense, String one, String other, boolean disagree) throws IOException {
    sense = itsSense;
    add("a", one, other);
    add("b", other, one);
    assertThat(results(1).disagreements()).hasSize(disagree ? 2 : 0);
    assertThat(markdown(1).contains("THE OPTIMA DISAGREE")).isEqualTo(disagree);
  }

  @Test
  void aChangeOfMachineIsPointedOut() throws IOException {
    add("a", "optimal 1 5", "optimal 1 5");
    assertThat(markdown(1)).doesNotContain("same conditions");
    machine = "another";
    add("a", "optimal 1 5", "optimal 1 5");
    assertThat(markdown(1)).contains("same conditions", "| another | 1 | 1 at a time | 1 | 2 |");
  }

  @Test
  void usersTextStaysText() throws Exception {
    String name = "-1+<script>|*a*_[b](c)&\"\n\u0001%s";
    add(name, "optimal 1 5", "optimal 1 6");
    add(name, "optimal 1 5", "failed 1");
    assertThat(markdown(1))
        .contains("| -1+\\<script\\>\\|\\*a\\*\\_\\[b\\](c)\\&\"  %s | cbc |", "> - \\-1+")
        .doesNotContain("<script>");
    assertThat(root.resolve("report.html"))
        .content()
        .contains("-1+&lt;script&gt;|*a*_[b](c)&amp;&quot;")
        .doesNotContain("<script");
    assertThat(root.resolve("results.csv"))
        .content()
        .contains("\n\"'-1+<script>", ",\"'-1+<script>");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(root.resolve("plots/times-mkp-mmkp.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("-1+<script>|*a*");
  }
}
