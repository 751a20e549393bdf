package kpc.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.experiment.generate.PaperSet;
import kpc.format.ModelFile;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/** The instances and comparisons of the paper's Table 8, and gubmkp to mkp, which it skipped. */
public final class PaperExperiment {
  private static final int SEARCH_DEPTH = 4;

  private final Map<String, Path> files;
  private final Path data;
  private final @Nullable PaperSubset subset;
  private final InstanceRanges chosen;
  private final List<String> missing = new ArrayList<>();
  private int found;

  /** Looks for the public sets' files in a folder and below. Without a subset, all sets count. */
  public PaperExperiment(Path data, @Nullable PaperSubset subset, InstanceRanges chosen) {
    this.data = data;
    this.subset = subset;
    this.chosen = chosen;
    files = index(data);
  }

  private static Map<String, Path> index(Path data) {
    if (!Files.isDirectory(data)) {
      throw new KpcException(
          "'" + data + "' is not a folder", "--data takes the folder of the benchmark files");
    }
    Map<String, Path> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(data, SEARCH_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      all.filter(Files::isRegularFile)
          .sorted()
          .forEach(
              file -> {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                files.putIfAbsent(name.replaceFirst("(\\.txt)?(\\.gz)?$", ""), file);
              });
    } catch (IOException | UncheckedIOException e) {
      throw new KpcException(
          "cannot search '" + data + "': " + e.getMessage(),
          "name a folder that holds only the benchmark files");
    }
    return files;
  }

  /** Adds the instances, in the order of Table 8. */
  public void addTo(Lineup lineup) {
    addGenerated(lineup, Kind.GUBMKP, List.of(Kind.MMKP, Kind.MKP));
    addPublic(lineup, "mknapcb%d", 6, Kind.MKP, Kind.MMKP);
    addPublic(lineup, "mdmkp_ct%d", 6, Kind.MDMKP, Kind.MDMMKP);
    addPublic(lineup, "I%02d", 13, Kind.MMKP, Kind.MDMKP);
    addGenerated(lineup, Kind.MCKP, List.of(Kind.GUBMKP));
    if (found == 0) {
      throw new KpcException(
          "'" + data + "' holds none of the paper's benchmark files",
          "it should hold OR-Library's mknapcb1.txt to mknapcb6.txt and mdmkp_ct1.txt to mdmkp_ct6.txt, and Khan's I01 to I13");
    }
    if (subset != null) {
      for (PaperSubset.StandIn set : subset.standIns()) {
        for (int seed = 1; seed <= set.count(); seed++) {
          lineup.add(
              set.name(),
              Integer.toString(seed),
              set.recipe(seed).generate(),
              List.of(set.target()));
        }
      }
      lineup.note(subset.note());
    }
    if (!missing.isEmpty()) {
      lineup.note("left out, since their files were not found: " + String.join(", ", missing));
    }
    lineup.requireAll(chosen);
  }

  private Optional<InstanceRanges> chosenOf(String set) {
    return subset != null
        ? Optional.ofNullable(subset.instances().get(set)).map(InstanceRanges::parse)
        : Optional.of(chosen);
  }

  private void addGenerated(Lineup lineup, Kind kind, List<Kind> targets) {
    for (PaperSet set : PaperSet.values()) {
      Optional<InstanceRanges> ranges = chosenOf(set.toString());
      if (set.kind() == kind && ranges.isPresent()) {
        IntStream.rangeClosed(1, PaperSet.INSTANCES)
            .filter(instance -> ranges.get().holds(Integer.toString(instance)))
            .forEach(instance -> lineup.add(set, instance, targets));
      }
    }
  }

  private void addPublic(Lineup lineup, String pattern, int sets, Kind kind, Kind target) {
    for (int number = 1; number <= sets; number++) {
      String set = String.format(Locale.ROOT, pattern, number);
      Optional<InstanceRanges> ranges = chosenOf(set);
      Path file = files.get(set.toLowerCase(Locale.ROOT));
      if (ranges.isEmpty()) {
        continue;
      }
      if (file == null) {
        missing.add(set);
        continue;
      }
      ModelFile models = Pipeline.read(file);
      Kind actual = Compiled.of(models.instances().get(0)).target().kind();
      if (actual != kind) {
        throw new KpcException(
            "'" + file + "' holds " + actual + ", but the set " + set + " is " + kind,
            "put the original file there");
      }
      lineup.add(set, models, ranges.get(), List.of(target));
      found++;
    }
  }
}
