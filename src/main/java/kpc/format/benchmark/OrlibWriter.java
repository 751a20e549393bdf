package kpc.format.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.text.Sink;

/** Writes the layout that {@link OrlibMkpReader} reads, with one problem. */
public final class OrlibWriter implements ModelWriter {
  @Override
  public String name() {
    return "orlib";
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream stream)
      throws IOException {
    boolean fits = model.groups().count() == 0 && model.demands().isEmpty();
    Layouts.require(fits, model, name(), "only knapsack rows", Kind.MKP);
    Layouts.checkSize(model.size(), model, options);
    Column profits = Layouts.profits(model);
    Sink out = new Sink(stream);
    out.line("1").line(model.size() + " " + model.knapsacks().size() + " 0");
    vector(profits, out);
    for (Row row : model.knapsacks()) {
      vector(row.weights(), out);
    }
    Layouts.capacities(model, out);
    out.flush();
    return Layouts.notes(model, profits);
  }

  /** Short lines, as in the original, suit codes that read into a fixed buffer. */
  private static void vector(Column column, Sink out) throws IOException {
    for (int item = 0; item < column.size(); item++) {
      out.put(column, item);
      if (item % 10 == 9 || item == column.size() - 1) {
        out.newline();
      } else {
        out.put(' ');
      }
    }
  }
}
