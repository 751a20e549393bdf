package kpc.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.doc.Document;
import kpc.doc.Markup;
import kpc.format.ModelWriter;
import kpc.format.WriteOptions;
import kpc.lower.LoweringStep;
import kpc.model.Model;
import kpc.teach.Mathematics;

/** The typeset mathematics as an output format, which kpc.format may not know of. */
record Typesetter(Markup markup, boolean fragment, List<LoweringStep> lowering)
    implements ModelWriter {
  static List<ModelWriter> all(boolean fragment) {
    return List.of(
        new Typesetter(Markup.LATEX, fragment, List.of()),
        new Typesetter(Markup.MARKDOWN, fragment, List.of()));
  }

  @Override
  public String name() {
    return markup.toString();
  }

  @Override
  public String extension() {
    return markup.extension();
  }

  @Override
  public List<String> write(Model model, WriteOptions options, OutputStream out)
      throws IOException {
    Document document = Mathematics.of(model, lowering, options.route(), options.omitZeros());
    out.write(markup.render(document, fragment).getBytes(UTF_8));
    return Mathematics.isElided(model)
        ? List.of("the model is too large to typeset whole, so dots stand for a part of it")
        : List.of();
  }
}
