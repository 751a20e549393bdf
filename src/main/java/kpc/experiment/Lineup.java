package kpc.experiment;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kpc.experiment.generate.PaperSet;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Fingerprint;
import kpc.experiment.store.Formulation;
import kpc.experiment.store.Plan;
import kpc.experiment.store.SolverVersion;
import kpc.experiment.store.Subject;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.model.Diagnostic;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Sense;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import kpc.text.Plural;
import kpc.transform.Route;

/** Collects the instances of an experiment, each with the formulations to solve it in. */
public final class Lineup {
  private final BenchFolder folder;
  private final boolean presolve;
  private final boolean aggregate;
  private final List<Plan.Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The pairs of kinds whose route has had its notes, which one instance is enough to show. */
  private final Set<List<Kind>> warned = new HashSet<>();

  /**
   * Starts with no instance. With {@code presolve}, each gets its presolved form as well; with
   * {@code aggregate}, its rows may be folded into one.
   */
  public Lineup(BenchFolder folder, boolean presolve, boolean aggregate) {
    this.folder = folder;
    this.presolve = presolve;
    this.aggregate = aggregate;
  }

  /** Adds the chosen instances of users' files, which are read one at a time. */
  public void addFiles(
      List<String> files,
      Function<String, ModelFile> reader,
      InstanceRanges chosen,
      List<Kind> targets) {
    List<String> distinct =
        files.stream().map(file -> Path.of(file).normalize().toString()).distinct().toList();
    Map<String, Long> uses =
        distinct.stream().collect(Collectors.groupingBy(Lineup::shortName, Collectors.counting()));
    Set<String> seen = new HashSet<>();
    for (String file : files) {
      String path = Path.of(file).normalize().toString();
      if (seen.add(path)) {
        ModelFile models = reader.apply(file);
        String set = uses.getOrDefault(shortName(path), 0L) > 1 ? path : shortName(path);
        if (add(set, models, chosen, targets) == 0) {
          throw new KpcException(
              "--instance picks nothing from '" + models.name() + "'",
              "it holds " + Plural.counted(models.instances().size(), "instance"));
        }
      }
    }
    requireAll(chosen);
  }

  private static String shortName(String file) {
    return file.equals("-") ? "stdin" : new File(file).getName();
  }

  /** Refuses a choice that names an instance that no set has. */
  void requireAll(InstanceRanges chosen) {
    Set<String> ids =
        entries.stream().map(entry -> entry.subject().instance()).collect(Collectors.toSet());
    Optional<String> absent = chosen.notAmong(ids);
    if (absent.isPresent()) {
      throw new KpcException(
          "there is no instance " + absent.get(), "'kpc check FILE' says how many a file holds");
    }
  }

  /** Adds a file's chosen instances, and returns how many those are. */
  int add(String set, ModelFile file, InstanceRanges chosen, List<Kind> targets) {
    List<Instance> instances =
        file.instances().stream().filter(each -> chosen.holds(each.id())).toList();
    for (Instance instance : instances) {
      add(set, instance.id(), Compiled.of(instance).target(), targets);
      if (instance.spec().goals().size() > 1) {
        note(
            set
                + " has several objectives; its values are those of the one that they are folded into");
      }
    }
    return instances.size();
  }

  void add(String set, String instance, Model model, List<Kind> targets) {
    // Better refused now than as a failed row some hours from now.
    for (Kind target : targets) {
      try {
        Route route =
            Pipeline.quiet(false, target)
                .aggregating(aggregate)
                .compile(Compiled.of(Problem.of(model)))
                .route();
        if (!route.notes().isEmpty() && warned.add(List.of(model.kind(), target))) {
          route
              .notes()
              .forEach(note -> note(set + " #" + instance + " as " + target + ": " + note));
        }
      } catch (KpcException e) {
        Diagnostic why = e.diagnostics().get(0);
        throw new KpcException(
            new Diagnostic(
                why.location(),
                "'" + set + "', instance " + instance + ": " + why.message(),
                why.hint()));
      }
    }
    add(
        new Subject(
            set, instance, folder.store(model), false, model.kind(), model.objective().sense()),
        targets);
  }

  /**
   * Adds an instance that each job draws for itself: stored, the MCKP sets would take gigabytes.
   */
  void add(PaperSet set, int instance, List<Kind> targets) {
    String fingerprint = Fingerprint.of(List.of(set.recipe(PaperSet.SEED, instance).command()));
    add(
        new Subject(
            set.toString(),
            Integer.toString(instance),
            fingerprint,
            true,
            set.kind(),
            Sense.MAXIMIZE),
        targets);
  }

  private void add(Subject subject, List<Kind> targets) {
    Set<Formulation> formulations = new LinkedHashSet<>(List.of(subject.original()));
    targets.forEach(kind -> formulations.add(new Formulation(kind, false)));
    if (presolve) {
      formulations.add(new Formulation(subject.kind(), true));
    }
    entries.add(new Plan.Entry(subject, List.copyOf(formulations)));
  }

  void note(String text) {
    notes.add(text);
  }

  /** Returns the plan for these instances. */
  public Plan plan(List<SolverVersion> solvers, Duration timeLimit, int threads, int repeats) {
    return new Plan(List.copyOf(entries), solvers, timeLimit, threads, repeats, List.copyOf(notes));
  }
}
