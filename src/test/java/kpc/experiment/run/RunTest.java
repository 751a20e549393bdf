package kpc.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Setup;
import kpc.experiment.store.SolverVersion;
import kpc.experiment.store.Subject;
import kpc.model.Kind;
import kpc.model.Sense;
import kpc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  private static final Setup SETUP = new Setup("host", "machine", "1", "1 at a time");

  private static Job job(String set, int repeat) {
    Subject subject = new Subject(set, "1", "f", false, Kind.KP, Sense.MAXIMIZE);
    return new Job(
        subject,
        subject.original(),
        new SolverVersion("cbc", "cbc 0"),
        Duration.ofHours(1),
        1,
        repeat);
  }

  @Test
  void theTimeLeftFollowsEachSetsOwnPace() {
    List<String> lines = new ArrayList<>();
    AtomicLong seconds = new AtomicLong();
    List<Job> jobs = List.of(job("fast", 1), job("slow", 1), job("slow", 2), job("slow", 3));
    Progress progress = new Progress(jobs, 10, lines::add, () -> seconds.get() * 1_000_000_000);
    seconds.set(10);
    progress.finished(Measurement.failed(jobs.get(0), Duration.ofSeconds(9), "why", SETUP));
    seconds.set(610);
    progress.finished(Measurement.failed(jobs.get(1), Duration.ofSeconds(599), "why", SETUP));
    assertThat(lines)
        .containsExactly(
            "[7/10] fast #1 as kp with cbc: failed after 9.00 s (why); about 30 s left",
            "[8/10] slow #1 as kp with cbc: failed after 599.00 s (why); about 20 min left");
  }

  @Test
  void aNodeWithAnotherVersionOfTheSolverGivesNoTime(@TempDir Path root) throws Exception {
    Needs.program("cbc");
    BenchFolder folder = new BenchFolder(root);
    folder.claim().close();
    Measurement result =
        new Supervisor(folder, Duration.ofMinutes(1), "Slurm", () -> false)
            .run(job("a", 1))
            .orElseThrow();
    assertThat(result.ending()).isEqualTo(Ending.FAILED);
    assertThat(result.note()).matches("the solver here is cbc .*, not cbc 0");
  }

  @Test
  void sbatchOptionsSplitBeforeEachOption() {
    assertThat(
            SbatchOptions.split(
                List.of(" -p short --comment=it's  two --nice -5", "--mem=4G --wait-all-nodes=1")))
        .containsExactly(
            "-p", "short", "--comment=it's  two", "--nice", "-5", "--mem=4G", "--wait-all-nodes=1");
    for (String refused :
        List.of(
            "script.sh", "", "-p a -J mine", "--array 1-2", "--wait", "-Mother", "-vW", "--test")) {
      assertThatThrownBy(() -> SbatchOptions.split(List.of(refused)))
          .as(refused)
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void anArrayKeepsWithinBothOfSlurmsLimits() {
    String size = "MaxArraySize            = 1001\nMaxJobCount             = 10\n";
    assertThat(Slurm.arrayLimit(size)).isEqualTo(1001);
    assertThat(Slurm.arrayLimit(size + "SchedulerParameters     = defer,max_array_tasks=200\n"))
        .isEqualTo(200);
  }
}
