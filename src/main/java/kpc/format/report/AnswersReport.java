package kpc.format.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kpc.doc.Chart;
import kpc.doc.Document;
import kpc.doc.Document.Alert;
import kpc.doc.Document.Block;
import kpc.doc.Document.Charts;
import kpc.doc.Markup;
import kpc.doc.Table;
import kpc.model.Result;
import kpc.model.Sense;
import kpc.model.Status;
import kpc.spec.Goal;
import kpc.spec.Spec;
import kpc.text.Plural;

/** The answers to a question for people: a table of what differs between them, and the curve. */
public final class AnswersReport {
  /** About how many characters a list of items may have in a terminal, and on a page. */
  private static final int NARROW = 44;

  private static final int WIDE = 400;

  private AnswersReport() {}

  /** Returns the report for a terminal. */
  public static String text(Answers answers) {
    return Markup.TEXT.render(document(answers, false, true), true);
  }

  /** Returns the report as a page, with the curve if there is one. */
  public static Document document(Answers answers) {
    return document(answers, true, true);
  }

  /** Returns just the curve, the table and the notes, for a page that shows each answer itself. */
  public static Document comparison(Answers answers) {
    return document(answers, true, false);
  }

  private static Document document(Answers answers, boolean isPage, boolean hasLead) {
    Spec spec = answers.spec();
    List<Block> blocks = new ArrayList<>();
    if (hasLead && (answers.question() == Answers.Question.TOP || answers.results().isEmpty())) {
      blocks.addAll(TextReport.document(answers.lead(), spec).blocks());
    }
    if (isPage) {
      chart(answers).ifPresent(chart -> blocks.add(new Charts(List.of(chart))));
    }
    // One best answer has none to be compared with.
    if (answers.results().size() > (answers.question() == Answers.Question.TOP ? 1 : 0)) {
      blocks.add(table(answers, isPage ? WIDE : NARROW));
    }
    for (String note : answers.notes()) {
      String sentence = note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1) + ".";
      blocks.add(
          isPage && !answers.isComplete()
              ? new Alert(sentence, List.of())
              : new Document.Verdict(sentence));
    }
    return Document.report(title(answers), blocks);
  }

  /** Returns the curve of a sweep or a frontier, unless it has no point. */
  public static Optional<Chart> chart(Answers answers) {
    if (answers.question() == Answers.Question.TOP || !answers.hasAnswer()) {
      return Optional.empty();
    }
    boolean isSweep = answers.question() == Answers.Question.SWEEP;
    List<Goal> goals = answers.spec().goals();
    String across = isSweep ? answers.param() : goals.get(0).name();
    String up = goals.isEmpty() ? "objective" : goals.get(isSweep ? 0 : 1).name();
    List<Chart.Point> points = new ArrayList<>();
    List<Chart.Point> unproven = new ArrayList<>();
    for (int at = 0; at < answers.results().size(); at++) {
      Result result = answers.results().get(at);
      if (result.objective().isPresent()) {
        BigDecimal x = isSweep ? answers.values().get(at) : result.objective().get();
        BigDecimal y = result.objectives().get(isSweep ? 0 : 1);
        Chart.Point point =
            new Chart.Point(
                x, y, across + " = " + x.toPlainString() + ", " + up + " = " + y.toPlainString());
        points.add(point);
        if (result.status() != Status.OPTIMAL) {
          unproven.add(point);
        }
      }
    }
    points.sort(Comparator.comparing(Chart.Point::x));
    String title =
        isSweep
            ? "The best " + up + " for each " + across
            : "The frontier" + (answers.isComplete() ? "" : ", not proven whole");
    return Optional.of(
        Chart.curve(
            title,
            isSweep ? across : sensed(goals.get(0)),
            isSweep ? up : sensed(goals.get(1)),
            points,
            unproven));
  }

  private static String sensed(Goal goal) {
    return goal.name()
        + (goal.sense() == Sense.MAXIMIZE ? " (more is better)" : " (less is better)");
  }

  private static String title(Answers answers) {
    String title = answers.spec().catalog().title();
    return !title.isEmpty()
        ? title
        : switch (answers.question()) {
          case TOP -> "The best answers";
          case SWEEP -> "A sweep of " + answers.param();
          case FRONTIER -> "The frontier";
        };
  }

  private static String caption(Answers answers) {
    int count = answers.results().size();
    return switch (answers.question()) {
      case TOP -> Plural.counted(count, "answer") + ", best first, each compared with the first:";
      case SWEEP -> Plural.counted(count, "point") + ", each compared with the answer before it:";
      case FRONTIER ->
          Plural.counted(count, "point")
              + " on the frontier, each compared with the one before it:";
    };
  }

  /** Returns the heading of the first column, which tells the answers apart. */
  static String key(Answers answers) {
    return switch (answers.question()) {
      case TOP -> "rank";
      case SWEEP -> answers.param();
      case FRONTIER -> "point";
    };
  }

  static String key(Answers answers, int at) {
    return answers.values().isEmpty()
        ? Integer.toString(at + 1)
        : answers.values().get(at).toPlainString();
  }

  /** The status has a column only where it tells something. */
  private static Table table(Answers answers, int width) {
    List<Goal> goals = answers.spec().goals();
    boolean hasStatus = goals.isEmpty() && answers.question() == Answers.Question.SWEEP;
    for (Result result : answers.results()) {
      hasStatus |= result.status() != Status.OPTIMAL && answers.question() != Answers.Question.TOP;
    }
    List<String> header = new ArrayList<>(List.of(key(answers)));
    for (Goal goal : goals) {
      header.add(goal.name());
    }
    header.addAll(hasStatus ? List.of("status", "enters", "leaves") : List.of("enters", "leaves"));
    List<List<String>> lines = new ArrayList<>();
    for (Change change : Change.along(answers)) {
      Result result = answers.results().get(lines.size());
      List<String> line = new ArrayList<>(List.of(key(answers, lines.size())));
      for (int goal = 0; goal < goals.size(); goal++) {
        line.add(
            result.objective().isPresent() ? result.objectives().get(goal).toPlainString() : "-");
      }
      if (hasStatus) {
        line.add(result.status().toString());
      }
      line.add(Change.listed(change.enters(), ", ", width));
      line.add(Change.listed(change.leaves(), ", ", width));
      lines.add(line);
    }
    String alignment = "r".repeat(1 + goals.size()) + (hasStatus ? "lll" : "ll");
    return new Table(caption(answers), alignment, header, lines);
  }
}
