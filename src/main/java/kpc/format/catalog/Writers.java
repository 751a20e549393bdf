package kpc.format.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kpc.format.ModelWriter;
import kpc.format.benchmark.KhanWriter;
import kpc.format.benchmark.OrlibWriter;
import kpc.format.benchmark.PlainWriter;
import kpc.format.json.JsonFormat;
import kpc.format.kp.KpFormat;
import kpc.format.program.LpWriter;
import kpc.format.program.MpsWriter;
import kpc.model.KpcException;
import kpc.text.Spelling;

/** Every format that kpc writes for programs to read. */
public final class Writers {
  /** The writers; the first is the default. */
  public static final List<ModelWriter> ALL =
      List.of(
          new LpWriter(),
          new MpsWriter(),
          new KpFormat(),
          new JsonFormat(),
          new OrlibWriter(),
          new KhanWriter(),
          new PlainWriter());

  private Writers() {}

  /** Returns the writer with a name. */
  public static ModelWriter named(String name) {
    List<String> names = new ArrayList<>();
    for (ModelWriter writer : ALL) {
      if (writer.name().equalsIgnoreCase(name)) {
        return writer;
      }
      names.add(writer.name());
    }
    throw new KpcException(
        "kpc does not write '" + name + "'", Spelling.hint(name, names, "the formats are: "));
  }

  /** Returns the writer that a file's ending asks for, before any .gz, or else the default. */
  public static ModelWriter forFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (ModelWriter writer : ALL) {
      if (name.endsWith("." + writer.extension())
          || name.endsWith("." + writer.extension() + ".gz")) {
        return writer;
      }
    }
    return ALL.get(0);
  }
}
