package kpc.format.catalog;

import java.util.List;
import kpc.format.ModelWriter;
import kpc.format.benchmark.KhanWriter;
import kpc.format.benchmark.OrlibWriter;
import kpc.format.benchmark.PlainWriter;
import kpc.format.json.JsonFormat;
import kpc.format.kp.KpFormat;
import kpc.format.program.LpWriter;
import kpc.format.program.MpsWriter;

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
}
