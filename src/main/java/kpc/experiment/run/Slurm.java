package kpc.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kpc.model.KpcException;
import kpc.solve.external.Executables;

/** Slurm's own commands. */
final class Slurm {
  /**
   * Defaults in the environment for the options that {@link SbatchOptions} refuses. With the first,
   * tasks would run where squeue does not look; with the second, sbatch would wait for them, and
   * report a failed task as a refusal to submit. SLURM_CLUSTERS stays, since every command obeys
   * it.
   */
  private static final List<String> IGNORED =
      List.of("SBATCH_CLUSTERS", "SBATCH_WAIT", "SBATCH_ARRAY_INX", "SBATCH_JOB_NAME");

  private Slurm() {}

  /** Returns the variables of this environment that Slurm's commands do not get to see. */
  static List<String> ignoredVariables() {
    return IGNORED.stream().filter(System.getenv()::containsKey).toList();
  }

  /** Returns the most tasks that the cluster takes in one array. */
  static int arrayLimit() throws IOException, InterruptedException {
    int limit = arrayLimit(run(List.of("scontrol", "show", "config")));
    if (limit < 1) {
      throw new KpcException(
          "this cluster takes no job arrays: its MaxArraySize is 0",
          "run kpc bench with --jobs within one job of your own");
    }
    return limit;
  }

  /** MaxArraySize limits the index, and max_array_tasks the count; tasks here count from 0. */
  static int arrayLimit(String config) {
    return Pattern.compile("(?m)(?:^MaxArraySize *= *|\\bmax_array_tasks=)([0-9]{1,9})")
        .matcher(config)
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .min()
        .orElse(0);
  }

  /** Submits a script, and returns its job's number. */
  static String submit(List<String> options, Path script) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sbatch"));
    command.addAll(options);
    command.addAll(List.of("--parsable", script.toString()));
    return run(command).strip();
  }

  /** Returns whether sbatch names a limit on submitted jobs, which can be below MaxArraySize. */
  static boolean isForTooManyJobs(KpcException refusal) {
    return refusal.diagnostics().get(0).message().matches("(?s).*(Max|Grp)Submit.*");
  }

  /** Returns "NAME INDEX" for each of the user's array tasks that is waiting or running. */
  static Set<String> queue() throws IOException, InterruptedException {
    return run(List.of("squeue", "--me", "--all", "--array", "--noheader", "--format=%j %K"))
        .lines()
        .map(String::strip)
        .collect(Collectors.toSet());
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    String program = command.get(0);
    if (Executables.find(program).isEmpty()) {
      throw new KpcException(
          "--slurm needs '" + program + "', which is not on the PATH",
          "run this on the cluster's login node, or leave out --slurm");
    }
    Path errors = Files.createTempFile("kpc-slurm-", ".txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
      // A user's defaults for squeue could hide tasks, or show those that have ended.
      builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
      builder.environment().keySet().removeAll(IGNORED);
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        String why = new String(Files.readAllBytes(errors), UTF_8).strip().replace("\n", "; ");
        throw new KpcException(
            program + " failed: " + why, "once that is mended, repeat the command to go on");
      }
      return output;
    } finally {
      Files.deleteIfExists(errors);
    }
  }
}
