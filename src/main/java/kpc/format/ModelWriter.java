package kpc.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.model.Model;

/** A format that kpc writes. To add one, implement this and list it in {@code Writers}. */
public interface ModelWriter {
  /** Returns the name that {@code --emit} takes. */
  String name();

  /** Returns the ending, without the point, of an output file that asks for this format. */
  default String extension() {
    return name();
  }

  /**
   * Writes a model, and leaves the stream open. Any refusal comes before the first byte.
   *
   * @return what the user should be told about the file, a line each
   */
  List<String> write(Model model, WriteOptions options, OutputStream out) throws IOException;
}
