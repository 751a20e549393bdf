package kpc.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.format.WriteOptions;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.pipeline.Compiled;
import kpc.pipeline.OutputFormats;
import kpc.text.OutputFile;

/**
 * An experiment's folder. Every file in it appears whole or not at all, and no result is deleted.
 */
public record BenchFolder(Path root) {
  private static final String PLAN = "bench.json";
  private static final String LOCK = "bench.lock";
  private static final String RESULTS = "results";
  private static final String MODELS = "models";
  private static final String JSON = ".json";

  /** What kpc writes there, and so would replace. */
  private static final List<String> NAMES =
      List.of(RESULTS, MODELS, "plots", "slurm", "results.csv", "report.md", "report.html");

  /** Makes the folder if need be, and keeps other runs out of it until the claim is closed. */
  public Closeable claim() throws IOException {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new KpcException("'" + root + "' is not a folder", "name a folder after --out");
    }
    if (!hasPlan() && !Files.exists(root.resolve(LOCK))) {
      for (String name : NAMES) {
        if (Files.exists(root.resolve(name))) {
          throw new KpcException(
              "'" + root.resolve(name) + "' is not from kpc bench, and is in the way",
              "name a new folder after --out");
        }
      }
    }
    // An experiment of another program, or of a later release, is refused before anything is
    // written.
    plan();
    folder("");
    FileChannel lock =
        FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (isTaken(lock)) {
      lock.close();
      throw new KpcException(
          "another kpc bench is running in '" + root + "'", "wait for it, or name another folder");
    }
    folder(RESULTS);
    return lock;
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks. Two runs there waste time, but spoil nothing.
      return false;
    }
  }

  /** Returns a folder within this one, which it makes if need be. */
  public Path folder(String name) {
    try {
      return Files.createDirectories(root.resolve(name));
    } catch (IOException e) {
      throw new KpcException(
          "cannot make the folder '" + root.resolve(name) + "'",
          "name a folder that you may write to");
    }
  }

  /** Returns whether an experiment has been started here. */
  public boolean hasPlan() {
    return Files.exists(root.resolve(PLAN));
  }

  /** Returns the plan of the latest run. */
  public Optional<Plan> plan() {
    Path file = root.resolve(PLAN);
    try {
      return hasPlan() ? Optional.of(Plan.parse(text(file), file.toString())) : Optional.empty();
    } catch (IOException e) {
      throw new KpcException(
          "cannot read '" + file + "': " + e.getMessage(),
          "if it is kpc's, delete it and repeat the experiment's command, which keeps the results");
    }
  }

  /** Replaces the plan. */
  public void store(Plan plan) {
    OutputFile.write(root.resolve(PLAN), plan.json());
  }

  /** Stores a job's result. */
  public void store(Measurement measurement) {
    OutputFile.write(resultFile(measurement.job()), measurement.json());
  }

  /**
   * Keeps a copy of a model for the jobs, which then depend on no input, and returns its
   * fingerprint.
   */
  public String store(Model model) {
    String fingerprint = Fingerprint.of(model);
    folder(MODELS);
    OutputFile.write(
        modelFile(fingerprint),
        out ->
            Compiled.of(Problem.of(model))
                .write(OutputFormats.named("kp", false), WriteOptions.DEFAULT, out));
    return fingerprint;
  }

  /** Returns the file that holds the model with a fingerprint. */
  public Path modelFile(String fingerprint) {
    return root.resolve(MODELS).resolve(fingerprint + ".kp");
  }

  /**
   * Returns a job's result. One that is damaged, as after a power cut, is reported and counts as
   * missing.
   */
  public Optional<Measurement> result(Job job, Consumer<String> notes) {
    Path file = resultFile(job);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      Measurement stored = Measurement.parse(text(file), file.toString());
      if (!stored.job().equals(job)) {
        throw new IOException("it is the result of another job");
      }
      return Optional.of(stored);
    } catch (IOException e) {
      notes.accept("'" + file + "' counts as missing: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Renames a job's result, if it has one, so that the next to appear is known to be new. */
  public void setAside(Job job) throws IOException {
    Path file = resultFile(job);
    if (Files.exists(file)) {
      Files.move(file, file.resolveSibling(job.id() + ".old"), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Returns the ids of all stored results, of this plan or any other. */
  public Set<String> storedIds() throws IOException {
    try (Stream<Path> files = Files.list(folder(RESULTS))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(JSON))
          .map(name -> name.substring(0, name.length() - JSON.length()))
          .collect(Collectors.toSet());
    }
  }

  private Path resultFile(Job job) {
    return root.resolve(RESULTS).resolve(job.id() + JSON);
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
