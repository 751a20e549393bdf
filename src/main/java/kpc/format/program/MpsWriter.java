package kpc.format.program;

import static java.nio.charset.StandardCharsets.US_ASCII;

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
import kpc.model.Row;
import kpc.model.Sense;
import kpc.text.Digits;
import kpc.text.Sink;
import org.jspecify.annotations.Nullable;

/**
 * MPS that is both fixed and free while names have at most 8 characters and numbers at most 12.
 * Past that a field grows, and nothing is rounded.
 */
public final class MpsWriter implements ModelWriter {
  @Override
  public String name() {
    return "mps";
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream out)
      throws IOException {
    Preamble.checkSize(model, options);
    new Printer(model, options, new Sink(out)).print();
    return Magnitudes.warnings(model);
  }

  private static final class Printer {
    private static final int SECOND_FIELD = 14;
    private static final int NUMBER_END = 36;
    private static final byte[] OBJECTIVE = bytes("obj");
    private static final byte[] INDENT = bytes("    ");
    private static final byte[] UPPER_BOUND = bytes(" UP BND       ");

    private final Model model;
    private final WriteOptions options;
    private final Sink out;
    private final Identifiers names;
    private final VariableCursor variables;
    private final List<Row> rows;
    private final byte[][] rowNames;
    private final @Nullable ByItem nonZeros;

    /** No way of saying "maximise" works in every solver, and CBC silently ignores OBJSENSE. */
    private final boolean negated;

    Printer(Model model, WriteOptions options, Sink out) {
      this.model = model;
      this.options = options;
      this.out = out;
      names = new Identifiers(model, options.naming() == WriteOptions.Naming.LABEL);
      variables = new VariableCursor(model, names);
      rows = model.rows();
      nonZeros = options.omitZeros() ? new ByItem(rows, model.size()) : null;
      negated = model.objective().sense() == Sense.MAXIMIZE && !options.objsense();
      int knapsacks = model.knapsacks().size();
      rowNames = new byte[rows.size()][];
      for (int row = 0; row < rowNames.length; row++) {
        rowNames[row] =
            bytes(row < knapsacks ? names.knapsack(row) : names.demand(row - knapsacks));
      }
    }

    private static byte[] bytes(String text) {
      return text.getBytes(US_ASCII);
    }

    void print() throws IOException {
      Preamble.comment(model, options, "* ", out);
      if (negated) {
        out.line("* objective negated: the maximum is minus the value that a solver reports");
      }
      out.line("NAME          " + model.kind() + "     FREE");
      if (options.objsense()) {
        out.line("OBJSENSE")
            .line(model.objective().sense() == Sense.MAXIMIZE ? "    MAX" : "    MIN");
      }
      rowTypes();
      columns();
      rightHandSides();
      out.line("BOUNDS");
      for (int item = 0; item < model.size(); item++) {
        upperBound(item);
      }
      if (Identifiers.hasConstant(model)) {
        out.put(" FX BND       " + Identifiers.CONSTANT);
        number(1, 0);
      }
      out.line("ENDATA").flush();
    }

    private void rowTypes() throws IOException {
      out.line("ROWS").line(" N  obj");
      for (int row = 0; row < rowNames.length; row++) {
        out.put(row < model.knapsacks().size() ? " L  " : " G  ")
            .put(rowNames[row], rowNames[row].length)
            .newline();
      }
      for (int group = 0; group < model.groups().count(); group++) {
        out.line((model.kind() == Kind.GUBMKP ? " L  " : " E  ") + names.group(group));
      }
    }

    private void columns() throws IOException {
      out.line("COLUMNS").line("    MARKER    'MARKER'                 'INTORG'");
      Groups groups = model.groups();
      for (int item = 0; groups.count() == 0 && item < model.size(); item++) {
        column(item, null);
      }
      for (int group = 0; group < groups.count(); group++) {
        byte[] name = bytes(names.group(group));
        for (int item = groups.start(group); item < groups.end(group); item++) {
          column(item, name);
        }
      }
      if (Identifiers.hasConstant(model)) {
        BigDecimal offset = model.objective().offset();
        out.put("    " + Identifiers.CONSTANT);
        field(OBJECTIVE);
        number(negated ? offset.negate() : offset);
      }
      out.line("    MARKER    'MARKER'                 'INTEND'");
    }

    private void column(int item, byte @Nullable [] group) throws IOException {
      entry(item, OBJECTIVE, model.objective().profits(), negated);
      int start = nonZeros == null ? 0 : nonZeros.start(item);
      int end = nonZeros == null ? rowNames.length : nonZeros.end(item);
      for (int at = start; at < end; at++) {
        int row = nonZeros == null ? at : nonZeros.row(at);
        entry(item, rowNames[row], rows.get(row).weights(), false);
      }
      if (group != null) {
        variables.put(item, out.put(INDENT, INDENT.length));
        field(group);
        number(1, 0);
      }
    }

    private void entry(int item, byte[] row, Column column, boolean negate) throws IOException {
      variables.put(item, out.put(INDENT, INDENT.length));
      field(row);
      if (column.isWide()) {
        number(negate ? column.get(item).negate() : column.get(item));
      } else {
        number(negate ? -column.unscaled(item) : column.unscaled(item), column.scale());
      }
    }

    private void rightHandSides() throws IOException {
      out.line("RHS");
      for (int row = 0; row < rowNames.length; row++) {
        out.put("    RHS");
        field(rowNames[row]);
        number(rows.get(row).bound());
      }
      for (int group = 0; group < model.groups().count(); group++) {
        out.put("    RHS");
        field(bytes(names.group(group)));
        number(1, 0);
      }
    }

    private void upperBound(int item) throws IOException {
      variables.put(item, out.put(UPPER_BOUND, UPPER_BOUND.length));
      number(1, 0);
    }

    private void field(byte[] name) throws IOException {
      out.padTo(Math.max(SECOND_FIELD, out.column() + 2)).put(name, name.length);
    }

    private void number(long unscaled, int scale) throws IOException {
      rightAligned(Digits.width(unscaled, scale)).put(unscaled, scale).newline();
    }

    private void number(BigDecimal value) throws IOException {
      String text = value.toPlainString();
      rightAligned(text.length()).line(text);
    }

    private Sink rightAligned(int width) throws IOException {
      return out.padTo(Math.max(NUMBER_END - width, out.column() + 2));
    }
  }
}
