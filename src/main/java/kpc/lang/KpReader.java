package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Problem;

/** Reads the .kp language. Every refusal is a {@link KpcException} with all independent errors. */
public final class KpReader {
  private KpReader() {}

  /** Reads a model. */
  public static Problem read(Source source, Additions additions) {
    Errors errors = new Errors();
    List<Statement> statements = new ArrayList<>(Parser.parse(source, errors));
    statements.addAll(parse(additions, errors));
    return new Resolver(new Script(statements, errors), source.span(0, 0), additions.params(), null)
        .resolve();
  }

  /** Reads a model from text that may name no files. */
  public static Problem read(String name, String text) {
    return read(Input.of(name, text).text(), Additions.NONE);
  }

  /** Adds statements to a problem that came in another format. */
  public static Problem extend(Problem base, Additions additions) {
    if (additions.isEmpty()) {
      return base;
    }
    Errors errors = new Errors();
    Span nowhere = Input.of("-e", "").text().span(0, 0);
    return new Resolver(
            new Script(parse(additions, errors), errors), nowhere, additions.params(), base)
        .resolve();
  }

  private static List<Statement> parse(Additions additions, Errors errors) {
    if (additions.statements().isEmpty()) {
      return List.of();
    }
    byte[] text = String.join("\n", additions.statements()).getBytes(UTF_8);
    return Parser.parse(Input.of("-e", new ByteArrayInputStream(text)).text(), errors);
  }
}
