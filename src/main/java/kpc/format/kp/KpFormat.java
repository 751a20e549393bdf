package kpc.format.kp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.lang.KpWriter;
import kpc.model.Model;

/** The .kp language as an output format. */
public final class KpFormat implements ModelWriter {
  @Override
  public String name() {
    return "kp";
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream out)
      throws IOException {
    KpWriter.write(model, options.route(), out);
    return List.of();
  }
}
