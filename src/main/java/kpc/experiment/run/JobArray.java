package kpc.experiment.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Fingerprint;
import kpc.experiment.store.Job;
import kpc.text.OutputFile;

/**
 * The jobs of one Slurm array: task N runs line N of its file. The file is written before the array
 * is submitted under the file's name, so a later kpc finds the tasks however this one ended.
 */
record JobArray(Path file, List<Job> jobs) {
  private static final String ENDING = ".jobs";

  /** What a task may take besides its solve: JVMs, reading the model, the check. */
  private static final Duration OVERHEAD = Duration.ofMinutes(5);

  static JobArray write(BenchFolder folder, List<Job> jobs) {
    String name = "kpc-" + Fingerprint.of(List.of(UUID.randomUUID())).substring(0, 12);
    Path file = folder.folder("slurm").toAbsolutePath().resolve(name + ENDING);
    OutputFile.write(
        file, jobs.stream().map(job -> job.line() + "\n").collect(Collectors.joining()));
    return new JobArray(file, List.copyOf(jobs));
  }

  /** Returns the folder's arrays that still have a task in the queue. */
  static List<JobArray> queued(BenchFolder folder, Set<String> queue) throws IOException {
    List<JobArray> arrays = new ArrayList<>();
    for (String name :
        queue.stream().map(task -> task.replaceFirst(" .*", "")).distinct().toList()) {
      if (name.matches("kpc-[0-9a-f]+")) {
        Path file = folder.folder("slurm").resolve(name + ENDING);
        if (Files.exists(file)) {
          arrays.add(read(file));
        }
      }
    }
    return arrays;
  }

  static JobArray read(Path file) throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      jobs.add(Job.parse(line));
    }
    return new JobArray(file, jobs);
  }

  String name() {
    return file.getFileName().toString().replace(ENDING, "");
  }

  /** Returns the jobs whose tasks are waiting or running. */
  Stream<Job> in(Set<String> queue) {
    String name = name();
    return IntStream.range(0, jobs.size())
        .filter(task -> queue.contains(name + " " + task))
        .mapToObj(jobs::get);
  }

  /** Submits the array, and returns Slurm's number for it. */
  String submit(BenchFolder folder, SlurmRunner settings) throws IOException, InterruptedException {
    Path script = file.resolveSibling(name() + ".sh");
    OutputFile.write(script, script(folder, settings.grace()));
    Job any = jobs.get(0);
    long minutes = any.timeLimit().plus(settings.grace()).plus(OVERHEAD).toMinutes() + 1;
    // Of an option that is given twice the later counts, so the user's replace these three.
    List<String> options =
        new ArrayList<>(
            List.of("--cpus-per-task=" + any.threads(), "--time=" + minutes, "--output=" + logs()));
    options.addAll(settings.sbatch());
    options.add("--job-name=" + name());
    options.add(
        "--array=0-" + (jobs.size() - 1) + (settings.atOnce() > 0 ? "%" + settings.atOnce() : ""));
    return Slurm.submit(options, script);
  }

  /** In Slurm's patterns a backslash switches off every % and is itself an escape. */
  private String logs() {
    String base = file.resolveSibling(name()).toString();
    return base.contains("\\")
        ? base.replace("\\", "\\\\") + ".log"
        : base.replace("%", "%%") + "-%a.log";
  }

  private String script(BenchFolder folder, Duration grace) {
    List<String> command = Jvm.command(SlurmTask.class, List.of());
    command.addAll(
        List.of(folder.root().toAbsolutePath().toString(), file.toString(), grace.toString()));
    // With SBATCH_EXPORT=NONE a task gets none of this environment. But Java reads paths in the
    // locale's encoding, and the solvers were found on this PATH.
    String locale = System.getenv("LC_ALL");
    String path = System.getenv("PATH");
    return "#!/bin/sh\n"
        + (locale == null ? "" : "export LC_ALL=" + quoted(locale) + "\n")
        + (path == null ? "" : "export PATH=\"${PATH:+$PATH:}\"" + quoted(path) + "\n")
        + "exec "
        + command.stream().map(JobArray::quoted).collect(Collectors.joining(" "))
        + " \"$SLURM_ARRAY_TASK_ID\"\n";
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
