package kpc.format.program;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.text.Sink;

/** CPLEX LP. docs/formats.md says which solver needs each of the habits here. */
public final class LpWriter implements ModelWriter {
  @Override
  public String name() {
    return "lp";
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream out)
      throws IOException {
    Preamble.checkSize(model, options);
    new Printer(model, options, new Sink(out)).print();
    return Magnitudes.warnings(model);
  }

  private static final class Printer {
    private final Model model;
    private final WriteOptions options;
    private final Sink out;
    private final Identifiers names;
    private final VariableCursor variables;
    private final TermLines lines;

    Printer(Model model, WriteOptions options, Sink out) {
      this.model = model;
      this.options = options;
      this.out = out;
      names = new Identifiers(model, options.naming() != WriteOptions.Naming.INDEX);
      variables = new VariableCursor(model, names);
      lines = new TermLines(variables, out);
    }

    void print() throws IOException {
      Preamble.comment(model, options, "\\ ", out);
      objective();
      constraints();
      if (Identifiers.hasConstant(model)) {
        out.line("Bounds").line(" " + Identifiers.CONSTANT + " = 1");
      }
      if (model.size() > 0) {
        out.line("Binary");
        lines.names(model.size());
        out.newline();
      }
      if (Identifiers.hasConstant(model)) {
        out.line("General").line(" " + Identifiers.CONSTANT);
      }
      out.line("End").flush();
    }

    /** Lists every variable, which fixes the order of the columns in every solver. */
    private void objective() throws IOException {
      Objective objective = model.objective();
      out.line(objective.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize").put(" obj:");
      terms(objective.profits(), false);
      if (Identifiers.hasConstant(model)) {
        wrap();
        out.put(objective.offset().signum() < 0 ? " - " : model.size() > 0 ? " + " : " ");
        out.put(objective.offset().abs()).put(" " + Identifiers.CONSTANT);
      }
      out.newline();
    }

    private void constraints() throws IOException {
      out.line("Subject To");
      for (int row = 0; row < model.knapsacks().size(); row++) {
        row(names.knapsack(row), model.knapsacks().get(row), " <= ");
      }
      for (int row = 0; row < model.demands().size(); row++) {
        row(names.demand(row), model.demands().get(row), " >= ");
      }
      Groups groups = model.groups();
      String rule = model.kind() == Kind.GUBMKP ? " <= 1" : " = 1";
      for (int group = 0; group < groups.count(); group++) {
        out.put(" " + names.group(group) + ": 1 ");
        variables.put(groups.start(group), out);
        lines.ones(groups.start(group) + 1, groups.end(group));
        out.line(rule);
      }
      if (model.knapsacks().isEmpty() && model.demands().isEmpty() && groups.count() == 0) {
        out.line(" c0:" + nothing() + " >= 0");
      }
    }

    private void row(String name, Row row, String relation) throws IOException {
      out.put(" " + name + ":");
      if (!terms(row.weights(), options.omitZeros())) {
        out.put(nothing());
      }
      wrap();
      out.put(relation).put(row.bound()).newline();
    }

    /** GLPK refuses a row without terms, and a model without rows. */
    private String nothing() {
      return " 0 " + (model.size() > 0 ? names.variable(0) : Identifiers.CONSTANT);
    }

    /** Returns whether there was a term to write. */
    private boolean terms(Column column, boolean omitZeros) throws IOException {
      int first = omitZeros ? column.nextNonZero(0) : 0;
      int size = column.size();
      if (first == size) {
        return false;
      }
      BigDecimal lead = column.get(first);
      out.put(lead.signum() < 0 ? " - " : " ").put(lead.abs()).put(' ');
      variables.put(first, out);
      if (TermLines.takes(column)) {
        lines.terms(column, first + 1, omitZeros);
        return true;
      }
      for (int item = first + 1; item < size; item++) {
        item = omitZeros ? column.nextNonZero(item) : item;
        if (item < size) {
          wideTerm(column.get(item), item);
        }
      }
      return true;
    }

    private void wideTerm(BigDecimal value, int item) throws IOException {
      wrap();
      out.put(value.signum() < 0 ? " - " : " + ").put(value.abs());
      variables.put(item, out.put(' '));
    }

    private void wrap() throws IOException {
      if (out.column() >= TermLines.WRAP) {
        out.newline().put(' ');
      }
    }
  }
}
