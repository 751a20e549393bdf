package kpc.format.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.format.ModelWriter;
import kpc.format.Sizes;
import kpc.format.WriteOptions;
import kpc.model.Model;
import kpc.text.ReadLog;
import kpc.text.Source;

/** The schema of docs/formats.md. Jackson stays behind this class until a file needs it. */
public final class JsonFormat implements ModelReader, ModelWriter {
  static final String FORMAT = "kpc-model";
  static final int VERSION = 1;

  @Override
  public String name() {
    return "json";
  }

  @Override
  public boolean resembles(Source source) {
    int first = source.skipSpace(0);
    return source.has(first, "{")
        || (source.has(first, "[") && source.has(source.skipSpace(first + 1), "{"));
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    return Instance.only(JsonModelReader.read(source));
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream out)
      throws IOException {
    if (!options.omitZeros()) {
      long rows = 1L + model.knapsacks().size() + model.demands().size();
      Sizes.checkTerms(rows * model.size(), options.maxTerms());
    }
    JsonModelWriter.write(model, options.omitZeros(), out);
    return List.of();
  }
}
