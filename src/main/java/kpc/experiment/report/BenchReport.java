package kpc.experiment.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kpc.doc.Document;
import kpc.doc.Document.Alert;
import kpc.doc.Document.Block;
import kpc.doc.Document.Charts;
import kpc.doc.Document.Heading;
import kpc.doc.Document.Paragraph;
import kpc.doc.Document.Verdict;
import kpc.doc.Markup;
import kpc.doc.Table;
import kpc.experiment.store.BenchFolder;
import kpc.experiment.store.Ending;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Plan;
import kpc.experiment.store.Seconds;
import kpc.experiment.store.SolverVersion;
import kpc.text.OutputFile;
import kpc.text.Plural;

/** What the report says, and in which order. */
public final class BenchReport {
  private static final int MOST_FAILURES = 50;

  private final Measurements results;
  private final Plan plan;
  private final List<Comparison> comparisons;
  private final List<Field> fields;
  private final List<Block> blocks = new ArrayList<>();

  /** Works out the report. */
  public BenchReport(Measurements results) {
    this.results = results;
    plan = results.plan();
    comparisons = Comparison.all(results);
    fields = Field.all(results);
    overview();
    if (!comparisons.isEmpty()) {
      comparisons();
    }
    counts();
    noise();
    failures();
    setup();
  }

  /** Writes results.csv, report.md with its plots, and report.html. */
  public void write(BenchFolder folder) throws IOException {
    Path root = folder.root();
    OutputFile.write(root.resolve("results.csv"), ResultsCsv.of(results.all()));
    // The plots of an earlier plan would pass for this one's.
    try (DirectoryStream<Path> old =
        Files.newDirectoryStream(folder.folder("plots"), "{times,profile}-*.svg")) {
      for (Path plot : old) {
        Files.delete(plot);
      }
    }
    Document report =
        new Document(
            "Formulations compared by kpc bench", "kpc bench", Document.Look.REPORT, blocks);
    report.charts().forEach(chart -> OutputFile.write(root.resolve(chart.file()), chart.svg()));
    OutputFile.write(root.resolve("report.md"), Markup.MARKDOWN.render(report, false));
    OutputFile.write(root.resolve("report.html"), Markup.HTML.render(report, false));
  }

  /** Returns the main table, for a terminal. */
  public String summary() {
    Table table =
        comparisons.isEmpty()
            ? ReportTables.counts(fields)
            : ReportTables.summary(comparisons, plan.repeats());
    return Markup.TEXT.render(table, new Verdict(tally()));
  }

  private String tally() {
    return Plural.counted(results.byJob().size(), "solve")
        + " of "
        + Plural.counted(plan.entries().size(), "instance")
        + ": "
        + results.count(Ending.OPTIMAL)
        + " optimal, "
        + results.count(Ending.INFEASIBLE)
        + " infeasible, "
        + results.count(Ending.LIMIT)
        + " at the time limit of "
        + Seconds.of(plan.timeLimit())
        + " s, "
        + results.count(Ending.FAILED)
        + " failed.";
  }

  private void overview() {
    List<String> disagreements = results.disagreements();
    if (!disagreements.isEmpty()) {
      blocks.add(
          new Alert(
              "THE OPTIMA DISAGREE. A solver or a transformation is wrong, so trust no time below.",
              disagreements));
    }
    if (results.missing() > 0) {
      blocks.add(
          new Alert(
              "Incomplete: "
                  + Plural.counted(results.missing(), "solve")
                  + " still to run. Repeat the command to go on.",
              List.of()));
    }
    if (ReportTables.machines(results.all()).rows().size() > 1) {
      blocks.add(
          new Alert("The solves did not all run under the same conditions: see Setup.", List.of()));
    }
    say(
        tally()
            + " Every solution counted here has passed the exact check"
            + (disagreements.isEmpty() ? ", and no two answers contradict each other." : "."));
    plan.notes().forEach(note -> say("Note: " + note + "."));
  }

  private void comparisons() {
    blocks.add(new Heading("Summary"));
    blocks.add(ReportTables.summary(comparisons, plan.repeats()));
    say(
        "T1 is the time in seconds for an instance as written, and T2 for its other formulation. Their means mT1 and mT2 cover only the instances solved in both, in every repeat: a run that hit the limit or failed is in no mean. Dev is mT2 / mT1 × 100, so below 100% the other formulation is faster. Noise is the 95% confidence interval of Dev over the repeats.");
    Map<String, List<Comparison>> byTitle =
        comparisons.stream()
            .collect(
                Collectors.groupingBy(Comparison::title, LinkedHashMap::new, Collectors.toList()));
    blocks.add(new Heading("By set"));
    say(
        "1 is the instance as written, 2 the other formulation. SGM is the geometric mean of the same times as mT, shifted by "
            + Statistics.SHIFT
            + " s. Gap is the mean distance from solution to bound in the runs that hit the limit; it is unknown where a run lacks either.");
    byTitle.forEach(
        (title, bySolver) -> {
          blocks.add(new Heading(title, true));
          blocks.add(ReportTables.sets(bySolver, plan.repeats()));
        });
    blocks.add(new Heading("T1 against T2"));
    say(
        "A point is an instance. Below the diagonal, the other formulation is faster. Failed runs are left out.");
    double limit = Seconds.of(plan.timeLimit()).doubleValue();
    blocks.add(
        new Charts(byTitle.values().stream().map(each -> Plots.times(each, limit)).toList()));
  }

  private void counts() {
    blocks.add(new Heading("Performance profiles"));
    say(
        "A curve shows the share of instances solved within some factor of the fastest time for each. Higher is better; an unsolved instance never counts.");
    blocks.add(new Charts(fields.stream().map(Plots::profile).toList()));
    blocks.add(new Heading("Solved counts and final gaps"));
    blocks.add(ReportTables.counts(fields));
  }

  private void noise() {
    blocks.add(new Heading("Noise"));
    Table table = ReportTables.noise(results);
    if (table.rows().isEmpty()) {
      say(
          "Not measured, since nothing was solved twice. Use --repeat 3 or more before you trust a small difference.");
      return;
    }
    say(
        "The standard deviation of the same solve's time over its repeats, in percent of its mean:");
    blocks.add(table);
    say(
        "This is the noise of the machine. A solver's time also swings with the order of rows and variables, which repeats do not change; only more instances average that out.");
  }

  private void failures() {
    List<Measurement> failed =
        results.all().stream().filter(run -> run.ending() == Ending.FAILED).toList();
    if (!failed.isEmpty()) {
      blocks.add(new Heading("Failures"));
      blocks.add(ReportTables.failures(failed.stream().limit(MOST_FAILURES).toList()));
      if (failed.size() > MOST_FAILURES) {
        say("results.csv has the other " + (failed.size() - MOST_FAILURES) + ".");
      }
    }
  }

  private void setup() {
    blocks.add(new Heading("Setup"));
    say(
        "Solvers: "
            + plan.solvers().stream().map(SolverVersion::version).collect(Collectors.joining(", "))
            + ". Each solve had "
            + Plural.counted(plan.threads(), "thread")
            + " and "
            + Seconds.of(plan.timeLimit())
            + " s, with no gap allowed, and was run "
            + Plural.counted(plan.repeats(), "time")
            + ". Times are by the wall clock, from handing the model to the solver until its answer is read, plus presolve where there is one.");
    blocks.add(ReportTables.machines(results.all()));
  }

  private void say(String text) {
    blocks.add(new Paragraph(text));
  }
}
