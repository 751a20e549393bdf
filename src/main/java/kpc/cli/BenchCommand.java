package kpc.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kpc.experiment.Bench;
import kpc.experiment.InstanceRanges;
import kpc.experiment.Lineup;
import kpc.experiment.PaperExperiment;
import kpc.experiment.PaperSubset;
import kpc.experiment.report.BenchReport;
import kpc.experiment.report.Measurements;
import kpc.experiment.run.LocalRunner;
import kpc.experiment.run.Runner;
import kpc.experiment.run.SbatchOptions;
import kpc.experiment.run.SlurmRunner;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Plan;
import kpc.experiment.store.SolverVersion;
import kpc.model.Diagnostic;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.pipeline.Solvers;
import kpc.solve.Solver;
import kpc.text.Plural;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kpc bench FILE... --out DIR}. */
@Command(
    name = "bench",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Times solvers on several formulations, checks that the optima agree, and writes a report.",
      "Repeat a command to do only what is missing. Here --instance takes ranges, as in 1-5,11.4."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc bench mknapcb1.txt --instance 1-10 --to mmkp --solver cbc,cpsat --out run",
      "  kpc bench --paper --quick --data benchmarks --repeat 3 --jobs 2 --out table8",
      "  kpc bench *.kp --presolve --slurm --sbatch='--partition=short --mem=4G' --out run"
    })
final class BenchCommand implements Action {
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);
  private static final int MOST_COUNT = 1000;

  @Parameters(paramLabel = "FILE", description = "The models.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"--out", "-o"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results and the report.")
  Path out = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "KIND",
      split = ",",
      description = "Formulations to compare with each model's own.")
  List<Kind> targets = new ArrayList<>();

  @Option(names = "--aggregate", description = RouteOptions.AGGREGATE_HELP)
  boolean aggregate;

  @Option(
      names = "--presolve",
      negatable = true,
      description = "Add the presolved model as one more formulation.")
  boolean presolve;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      description = "Any of cpsat (the default), native, auto, cbc, highs, glpk and scip.")
  List<Solver> solvers = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for each solve. Default: 60; 30 with --sample, 10 with --quick.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--grace",
      paramLabel = "S",
      description = "Kill a solver that runs this long past the limit. Default: 30.")
  Duration grace = Duration.ofSeconds(30);

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for each solve. Default: 1.")
  int threads = 1;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Run each solve N times, to measure the noise. Default: 1.")
  int repeats = 1;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Solves at a time. Default: 1, or on Slurm as many as it allows.")
  @Nullable Integer jobs;

  @Option(names = "--retry-failed", description = "Run again the solves that failed.")
  boolean retry;

  @Option(names = "--paper", description = "Run the comparisons of the paper's Table 8.")
  boolean paper;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "For --paper: the folder of mknapcb1.txt, mdmkp_ct1.txt, I01 and so on.")
  @Nullable Path data;

  @Option(names = "--quick", description = "For --paper: a subset that takes a few minutes.")
  boolean quick;

  @Option(
      names = "--sample",
      description = "For --paper: five or more instances of each comparison.")
  boolean sample;

  @Option(names = "--slurm", description = "Submit the solves as job arrays, and wait for them.")
  boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTIONS",
      description = "For --slurm: options for sbatch.")
  List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--report",
      description = "Solve nothing; write the report from the results in DIR.")
  boolean reportOnly;

  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    checkUsage();
    BenchFolder folder = new BenchFolder(out);
    Consumer<String> notes = note -> terminal.notes(List.of(note));
    if (reportOnly) {
      Plan stored =
          folder
              .plan()
              .orElseThrow(
                  () ->
                      new KpcException(
                          "'" + out + "' holds no experiment",
                          "name the folder of an earlier kpc bench"));
      return report(Measurements.read(stored, folder, notes), folder, terminal);
    }
    InstanceRanges chosen;
    Runner runner;
    try {
      chosen = model.instance == null ? InstanceRanges.ALL : InstanceRanges.parse(model.instance);
      runner =
          slurm
              ? new SlurmRunner(jobs == null ? 0 : jobs, grace, SbatchOptions.split(sbatch))
              : new LocalRunner(jobs == null ? 1 : jobs, grace);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    List<SolverVersion> versions;
    try {
      versions = versions();
    } catch (KpcException missingSolver) {
      terminal.err().println(missingSolver.getMessage());
      return Exit.NO_ANSWER;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    if (runner instanceof LocalRunner local && local.atOnce() * threads > cores) {
      notes.accept(
          "--jobs times --threads is more than this machine's "
              + Plural.counted(cores, "core")
              + ", which distorts the times");
    }
    try (Closeable unused = folder.claim()) {
      PaperSubset subset = subset();
      Duration limit =
          timeLimit != null ? timeLimit : subset != null ? subset.timeLimit() : USUAL_LIMIT;
      Plan plan = lineup(folder, chosen, terminal).plan(versions, limit, threads, repeats);
      AtomicBoolean stopped = new AtomicBoolean();
      Interrupts.handle(terminal, () -> stopped.set(true));
      new Bench(folder, notes).run(plan, runner, retry, stopped::get);
      return report(Measurements.read(plan, folder, notes), folder, terminal);
    }
  }

  private void checkUsage() {
    boolean describesFiles =
        !files.isEmpty()
            || !targets.isEmpty()
            || aggregate
            || model.from != null
            || !model.statements.isEmpty()
            || !model.params.isEmpty();
    refuse(
        reportOnly
            && (describesFiles
                || paper
                || slurm
                || presolve
                || retry
                || repeats != 1
                || threads != 1
                || jobs != null
                || !solvers.isEmpty()
                || timeLimit != null
                || model.instance != null),
        "--report takes only --out");
    refuse(!reportOnly && !paper && files.isEmpty(), "name the model files, or use --paper");
    refuse(
        paper && describesFiles,
        "--paper has its own files and formulations; leave out FILE, --to, --aggregate, --from, -e and -D");
    refuse(paper && data == null, "--paper needs --data DIR, the folder of the benchmark files");
    refuse(
        !paper && (data != null || quick || sample),
        "--data, --sample and --quick are for --paper");
    refuse(quick && model.instance != null, "--quick has its own instances; leave out --instance");
    refuse(
        sample && (quick || model.instance != null),
        "--sample has its own instances; leave out --quick and --instance");
    refuse(!slurm && !sbatch.isEmpty(), "--sbatch is for --slurm");
    refuse(
        IntStream.of(threads, repeats, jobs == null ? 1 : jobs)
            .anyMatch(count -> count < 1 || count > MOST_COUNT),
        "--threads, --repeat and --jobs must be from 1 to " + MOST_COUNT);
  }

  private @Nullable PaperSubset subset() {
    return quick ? PaperSubset.QUICK : sample ? PaperSubset.SAMPLE : null;
  }

  private static void refuse(boolean wrong, String why) {
    if (wrong) {
      throw new UsageException(why);
    }
  }

  private List<SolverVersion> versions() {
    return (solvers.isEmpty() ? List.of(Solvers.named("cpsat")) : solvers)
        .stream()
            .distinct()
            .map(solver -> new SolverVersion(solver.name(), solver.version()))
            .toList();
  }

  private Lineup lineup(BenchFolder folder, InstanceRanges chosen, Terminal terminal) {
    Lineup lineup = new Lineup(folder, presolve, aggregate);
    if (data != null) {
      new PaperExperiment(data, subset(), chosen).addTo(lineup);
    } else {
      Path table = out.resolve("results.csv");
      lineup.addFiles(files, file -> model.readAll(file, table, terminal), chosen, targets);
    }
    return lineup;
  }

  private int report(Measurements results, BenchFolder folder, Terminal terminal)
      throws IOException {
    BenchReport report = new BenchReport(results);
    report.write(folder);
    List<String> disagreements = results.disagreements();
    try {
      terminal.print(report.summary());
    } catch (IOException e) {
      // A closed pipe ends kpc with 0, which must not hide a wrong answer.
      if (disagreements.isEmpty()) {
        throw e;
      }
    }
    terminal.notes(List.of("the report is " + out.resolve("report.html")));
    if (results.missing() > 0) {
      terminal.notes(
          List.of(
              Plural.counted(results.missing(), "solve")
                  + " still to run; repeat the command to go on"));
    }
    long failed = results.count(Ending.FAILED);
    if (failed > 0) {
      terminal.notes(
          List.of(
              Plural.counted(failed, "solve")
                  + " failed; the report says why, and --retry-failed tries again"));
    }
    disagreements.forEach(
        each -> terminal.err().println(Diagnostic.of("THE OPTIMA DISAGREE on " + each)));
    if (!disagreements.isEmpty()) {
      return Exit.BAD_INPUT;
    }
    return results.missing() > 0 || failed == results.byJob().size() ? Exit.NO_ANSWER : Exit.DONE;
  }
}
