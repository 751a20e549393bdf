package kpc.format.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.format.ModelWriter;
import kpc.format.Sizes;
import kpc.format.WriteOptions;
import kpc.model.Column;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.text.Sink;

/** Writes the layout that {@link PlainReader} reads. */
public final class PlainWriter implements ModelWriter {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream stream)
      throws IOException {
    boolean fits =
        model.groups().count() == 0 && model.demands().isEmpty() && model.knapsacks().size() == 1;
    if (!fits) {
      throw new KpcException(
          "the layout 'plain' holds one knapsack row and no groups, but this "
              + model.kind()
              + " has "
              + Sizes.of(model),
          "write several rows with --to mkp --emit orlib");
    }
    Layouts.checkSize(model.size(), model, options);
    Column profits = Layouts.profits(model);
    Sink out = new Sink(stream);
    Layouts.capacities(model, out.put(model.size()).put(' '));
    for (int item = 0; item < model.size(); item++) {
      Layouts.itemLine(model, profits, item, out);
    }
    out.flush();
    return Layouts.notes(model, profits);
  }
}
