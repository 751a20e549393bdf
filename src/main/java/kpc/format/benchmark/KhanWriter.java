package kpc.format.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.text.Sink;

/** Writes the layout that {@link KhanReader} reads. */
public final class KhanWriter implements ModelWriter {
  @Override
  public String name() {
    return "khan";
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream stream)
      throws IOException {
    boolean fits =
        model.kind().choice().equals(Optional.of(Choice.EXACTLY_ONE)) && model.demands().isEmpty();
    Layouts.require(
        fits, model, name(), "knapsack rows and groups that give exactly one item", Kind.MMKP);
    Groups groups = model.groups();
    int size = 0;
    for (int group = 0; group < groups.count(); group++) {
      size = Math.max(size, groups.size(group));
    }
    Layouts.checkSize((long) size * groups.count(), model, options);
    Column profits = Layouts.profits(model);
    Sink out = new Sink(stream);
    out.line(groups.count() + " " + size + " " + model.knapsacks().size());
    Layouts.capacities(model, out);
    for (int group = 0; group < groups.count(); group++) {
      out.put(group + 1L).newline();
      // A copy of an item adds no new choice, whereas an item of zeros would.
      for (int place = 0; place < size; place++) {
        int item = Math.min(groups.start(group) + place, groups.end(group) - 1);
        Layouts.itemLine(model, profits, item, out);
      }
    }
    out.flush();
    List<String> notes = Layouts.notes(model, profits);
    if ((long) size * groups.count() > model.size()) {
      notes.add(
          "the layout's groups are of one size, so each smaller one repeats its last item up to "
              + size);
    }
    return notes;
  }
}
