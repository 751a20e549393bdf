package kpc.lang;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.text.Quotes;
import kpc.text.Sink;

/** Prints a model in the vector form, so that it reads back equal. */
public final class KpWriter {
  private static final int LINE = 96;

  /** From this length on, a run of zeros in a model too large to align is written as 0{n}. */
  private static final int ZERO_RUN = 8;

  private final Model model;
  private final Groups groups;
  private final Sink out;
  private final Set<String> defined = new HashSet<>();

  /** The width of each item's place, or none if the vectors are too long to align. */
  private int[] widths = new int[0];

  private int indent;

  private KpWriter(Model model, Sink out) {
    this.model = model;
    this.groups = model.groups();
    this.out = out;
  }

  /** Writes a model, after a comment for each line of {@code header}. */
  public static void write(Model model, List<String> header, OutputStream stream)
      throws IOException {
    Sink out = new Sink(stream);
    for (String line : header) {
      out.line("# " + line);
    }
    new KpWriter(model, out).statements();
    out.flush();
  }

  private void statements() throws IOException {
    String title = model.items().title();
    out.line("problem " + model.kind() + (title.isEmpty() ? "" : " " + Quotes.quoted(title)))
        .newline();
    Objective objective = model.objective();
    String goal = objective.sense() + " " + Quotes.spelled(objective.name()) + ":";
    align(goal);
    if (groups.names().any()) {
      out.put("groups:").padTo(indent);
      for (int group = 0; group < groups.count(); group++) {
        gap().put(Quotes.spelled(groups.names().get(group)));
      }
      out.newline();
    }
    if (model.items().names().any()) {
      itemNames();
    }
    defined.add(objective.name());
    vector(goal, objective.profits()).newline();
    for (Row row : model.knapsacks()) {
      row(row, " <= ");
    }
    for (Row row : model.demands()) {
      row(row, " >= ");
    }
    if (objective.offset().signum() != 0) {
      out.put("offset ").put(objective.offset()).newline();
    }
    if (groups.count() > 0) {
      out.line("choose " + model.kind().choice().orElseThrow());
    }
  }

  private void align(String goal) {
    if (model.size() > LINE / 2) {
      return;
    }
    List<Row> rows = model.rows();
    int[] needed = new int[model.size()];
    int lead = goal.length();
    for (Row row : rows) {
      lead = Math.max(lead, Quotes.spelled(row.name()).length() + 1);
    }
    int total = lead + 2 * groups.count();
    for (int item = 0; item < needed.length; item++) {
      needed[item] = model.objective().profits().get(item).toPlainString().length();
      needed[item] = Math.max(needed[item], itemName(item).length());
      for (Row row : rows) {
        needed[item] = Math.max(needed[item], row.weights().get(item).toPlainString().length());
      }
      total += needed[item] + 1;
    }
    if (total <= LINE) {
      widths = needed;
      indent = lead;
    }
  }

  private String itemName(int item) {
    String name = model.items().names().get(item);
    return name.isEmpty() ? "-" : Quotes.spelled(name);
  }

  private void itemNames() throws IOException {
    out.put("items:").padTo(indent);
    for (int item = 0, group = 0; item < model.size(); item++) {
      if (group < groups.count() && item == groups.end(group)) {
        out.put(" |");
        group++;
      }
      cell(itemName(item), item);
    }
    out.newline();
  }

  private void row(Row row, String relation) throws IOException {
    String name = Quotes.spelled(row.name());
    if (defined.add(row.name())) {
      vector(name + ":", row.weights());
    } else {
      out.put(name);
    }
    out.put(relation).put(row.bound()).newline();
  }

  private Sink vector(String lead, Column column) throws IOException {
    out.put(lead + " ".repeat(Math.max(0, indent - lead.length())));
    if (groups.count() == 0) {
      numbers(column, 0, model.size());
    }
    for (int group = 0; group < groups.count(); group++) {
      if (group > 0) {
        out.put(' ').put('|');
      }
      numbers(column, groups.start(group), groups.end(group));
    }
    return out;
  }

  private void numbers(Column column, int from, int to) throws IOException {
    int nonZero = -1;
    for (int item = from; item < to; item++) {
      if (widths.length > 0) {
        cell(column.get(item).toPlainString(), item);
        continue;
      }
      if (nonZero < item) {
        nonZero = Math.min(to, column.nextNonZero(item));
      }
      gap().put(column, item);
      if (nonZero - item >= ZERO_RUN) {
        out.put('{').put(nonZero - item).put('}');
        item = nonZero - 1;
      }
    }
  }

  private void cell(String text, int item) throws IOException {
    if (widths.length > 0) {
      out.put(" ".repeat(widths[item] + 1 - text.length()) + text);
    } else {
      gap().put(text);
    }
  }

  private Sink gap() throws IOException {
    return (out.column() < LINE ? out : out.newline().put(' ')).put(' ');
  }
}
