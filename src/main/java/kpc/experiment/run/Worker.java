package kpc.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import kpc.experiment.generate.PaperSet;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Fingerprint;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Setup;
import kpc.experiment.store.Subject;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.pipeline.Solvers;
import kpc.solve.Solver;

/**
 * The JVM that runs one job for a {@link Supervisor}, so that a crash in native code takes nothing
 * else with it. The job is the first line of standard input.
 */
final class Worker {
  /** Printed before each stage that runs a solver, and so must end within the limit. */
  static final String CLOCK = "kpc-clock";

  /** Starts the line that holds the measurement. */
  static final String RESULT = "kpc-result ";

  private Worker() {}

  /** Takes the experiment's folder and the runner's name. */
  public static void main(String[] args) throws IOException {

    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    Job job = Job.parse(String.valueOf(in.readLine()));
    Thread lifeline = new Thread(() -> exitWithSupervisor(in));
    lifeline.setDaemon(true);
    lifeline.start();
    Setup setup = Machine.setup(args[1]);
    Measurement measurement;
    try {
      measurement = measure(job, new BenchFolder(Path.of(args[0])), setup, out);
    } catch (KpcException e) {
      measurement = Measurement.failed(job, Duration.ZERO, e.diagnostics().get(0).message(), setup);
    } catch (OutOfMemoryError e) {
      String why = "out of memory; allow more, as in KPC_JAVA_OPTS=-Xmx8g";
      measurement = Measurement.failed(job, Duration.ZERO, why, setup);
    } catch (RuntimeException e) {
      measurement = Measurement.failed(job, Duration.ZERO, "a bug in kpc: " + e, setup);
    }
    out.println(RESULT + measurement.json().replace("\n", ""));
    // The JVM would otherwise wait a third of a second for the lifeline's read.
    System.exit(0);
  }

  private static Measurement measure(Job job, BenchFolder folder, Setup setup, PrintStream out) {
    Solver solver = Solvers.named(job.solver().name());
    String version = solver.version();
    if (!version.equals(job.solver().version())) {
      String why = "the solver here is " + version + ", not " + job.solver().version();
      return Measurement.failed(job, Duration.ZERO, why, setup);
    }
    Compiled start = Compiled.of(Problem.of(model(job.subject(), folder)));
    // The plan holds a formulation that needs aggregation only if the user allowed that.
    Compiled transformed =
        Pipeline.quiet(false, job.formulation().kind()).aggregating(true).compile(start);
    Trial trial = new Trial(job, solver, setup);
    out.println(CLOCK);
    trial.warmUp();
    out.println(CLOCK);
    return trial.measure(transformed);
  }

  private static Model model(Subject subject, BenchFolder folder) {
    if (subject.generated()) {
      PaperSet set = PaperSet.valueOf(subject.set().toUpperCase(Locale.ROOT));
      return set.recipe(PaperSet.SEED, Integer.parseInt(subject.instance())).generate();
    }
    Path file = folder.modelFile(subject.fingerprint());
    Model model = Compiled.of(Pipeline.read(file).pick(null)).target();
    if (!Fingerprint.of(model).equals(subject.fingerprint())) {
      throw new KpcException(Diagnostic.of("'" + file + "' has been changed"));
    }
    return model;
  }

  /** The pipe closes however the supervisor ends, kill -9 included. Exiting ends the solver too. */
  private static void exitWithSupervisor(BufferedReader in) {
    try {
      in.transferTo(Writer.nullWriter());
    } catch (IOException expected) {
      // A broken pipe says the same as a closed one.
    }
    System.exit(1);
  }
}
