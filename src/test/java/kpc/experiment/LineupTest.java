package kpc.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Fingerprint;
import kpc.experiment.store.Formulation;
import kpc.experiment.store.Job;
import kpc.experiment.store.Plan;
import kpc.experiment.store.SolverVersion;
import kpc.experiment.store.Subject;
import kpc.format.catalog.Readers;
import kpc.model.Kind;
import kpc.model.Sense;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Published;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which jobs a command comes to. */
class LineupTest {
  private static final List<SolverVersion> SOLVERS = List.of(new SolverVersion("cbc", "cbc 1"));

  @TempDir Path folder;

  private Lineup lineup() {
    return new Lineup(new BenchFolder(folder.resolve("out")), false, false);
  }

  private static Plan plan(Lineup lineup, int repeats) {
    return lineup.plan(SOLVERS, Duration.ofSeconds(1), 1, repeats);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | 2 2.1 2.6",
        "1..2 | 1 2 2.1 2.6",
        "2.6-10,11.2 | 2.6 3.1 10 11.2",
        "10-11 | 10 11.2"
      })
  void aBlockStandsForItsVariants(String ranges, String chosen) {
    assertThat(
            Stream.of("1", "2", "2.1", "2.6", "3.1", "10", "11.2")
                .filter(InstanceRanges.parse(ranges)::holds))
        .containsExactly(chosen.split(" "));
  }

  @Test
  void filesOfOneNameStayApartAndAFileNamedTwiceCountsOnce() throws IOException {
    List<String> files = new ArrayList<>();
    for (String name : List.of("x/a.kp", "y/a.kp", "y/b.kp", "y/./b.kp")) {
      Files.createDirectories(folder.resolve(name).getParent());
      files.add(Files.writeString(folder.resolve(name), Benches.MKP).toString());
    }
    Lineup lineup = lineup();
    lineup.addFiles(
        files, file -> Readers.read(Path.of(file)), InstanceRanges.ALL, List.of(Kind.MMKP));
    Plan plan = plan(lineup, 2);
    assertThat(plan.entries())
        .extracting(entry -> entry.subject().set())
        .containsExactly(files.get(0), files.get(1), "b.kp");
    assertThat(plan.jobs()).extracting(Job::id).hasSize(12).doesNotHaveDuplicates();
    assertThat(plan.jobs().stream().filter(job -> job.subject().set().equals("b.kp")))
        .as("the formulations take turns to go first")
        .extracting(job -> job.formulation().toString())
        .containsExactly("mkp", "mmkp", "mmkp", "mkp");
  }

  @Test
  void everyNumberAndSettingDecidesAJobsId() {
    String text = "maximize p: 1 2 | 0\nw: 4 5 | 6 <= 10\nv: 1 0 | 1 <= 2\nchoose exactly one\n";
    List<String> variants =
        List.of(
            text,
            text.replace("maximize", "minimize"),
            text.replace("exactly", "at most"),
            text.replace("1 2 | 0", "1 0 | 2"),
            text.replace("4 5", "4 5.1"),
            text.replace("<= 10", "<= 11"),
            text.replace("<= 2", ">= 2"),
            text.replaceAll(" ([0-9]) \\|", " | $1"),
            text + "offset 1\n");
    assertThat(variants)
        .extracting(each -> Fingerprint.of(Kpc.parse(each).model()))
        .doesNotHaveDuplicates();
    Subject subject = new Subject("a", "1", "f", false, Kind.KP, Sense.MAXIMIZE);
    Duration limit = Duration.ofSeconds(1);
    assertThat(
            List.of(
                new Job(subject, subject.original(), SOLVERS.get(0), limit, 1, 1),
                new Job(subject, new Formulation(Kind.KP, true), SOLVERS.get(0), limit, 1, 1),
                new Job(
                    subject, subject.original(), new SolverVersion("cbc", "cbc 2"), limit, 1, 1),
                new Job(subject, subject.original(), SOLVERS.get(0), limit.plusMillis(1), 1, 1),
                new Job(subject, subject.original(), SOLVERS.get(0), limit, 2, 1)))
        .extracting(Job::id)
        .doesNotHaveDuplicates();
  }

  @Test
  @Tag("corpus")
  void thePapersExperimentHasItsSetsAndComparisons() {
    Lineup lineup = lineup();
    new PaperExperiment(Needs.shared("instances"), null, InstanceRanges.ALL).addTo(lineup);
    Plan plan = plan(lineup, 1);
    assertThat(
            plan.entries().stream()
                .collect(
                    Collectors.groupingBy(
                        entry -> entry.formulations().toString(), Collectors.counting())))
        .isEqualTo(
            Map.of(
                "[gubmkp, mmkp, mkp]", 4 * 30L,
                "[mkp, mmkp]", 6 * 30L,
                "[mdmkp, mdmmkp]", 6 * 90L,
                "[mmkp, mdmkp]", 10L,
                "[mckp, gubmkp]", 3 * 30L));
    assertThat(plan.notes())
        .containsExactly("left out, since their files were not found: I02, I04, I09");
  }

  @Test
  @Tag("corpus")
  void theSampleHasFiveInstancesOrMoreOfEachComparison() {
    Lineup lineup = lineup();
    new PaperExperiment(Needs.shared("instances"), PaperSubset.SAMPLE, InstanceRanges.ALL)
        .addTo(lineup);
    assertThat(
            plan(lineup, 1).entries().stream()
                .collect(
                    Collectors.groupingBy(
                        entry -> entry.formulations().toString(), Collectors.counting())))
        .isEqualTo(
            Map.of(
                "[gubmkp, mmkp, mkp]",
                10L,
                "[mkp, mmkp]",
                10L,
                "[mdmkp, mdmmkp]",
                6L,
                "[mmkp, mdmkp]",
                6L,
                "[mckp, gubmkp]",
                10L));
  }

  @Test
  @Tag("corpus")
  void theQuickSubsetReachesThePublishedOptima() throws IOException {
    Needs.program("cbc");
    Path out = folder.resolve("out");
    String summary =
        Cli.kpc(
                "bench",
                "--paper",
                "--quick",
                "--data",
                Needs.shared("instances"),
                "--solver",
                "cbc",
                "--time-limit",
                300,
                "--jobs",
                2,
                "--out",
                out)
            .ok();
    assertThat(summary)
        .contains(
            "gubmkp → mmkp",
            "gubmkp → mkp",
            " mkp → mmkp",
            "mdmkp → mdmmkp",
            "mmkp → mdmkp",
            "mckp → gubmkp")
        .contains("28 solves of 13 instances: 28 optimal");
    List<String> published =
        Published.quick("").stream()
            .map(
                each ->
                    each.name().replaceAll(".*/|\\.txt", "")
                        + " "
                        + each.instance()
                        + " "
                        + each.optimum())
            .toList();
    assertThat(Benches.rows(out, "set", "instance", "objective"))
        .filteredOn(row -> !row.startsWith("gubmkp") && !row.startsWith("mckp"))
        .hasSize(18)
        .isSubsetOf(published);
  }
}
