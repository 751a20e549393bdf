package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Problem;
import kpc.text.Decoder;
import kpc.text.Errors;
import kpc.text.Input;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads the .kp language. Every refusal is a {@link KpcException} with all independent errors. */
public final class KpReader {
  private KpReader() {}

  /** Reads a model. */
  public static Problem read(Source source, Additions additions, ReadLog log) {
    Errors errors = new Errors();
    List<Statement> statements = new ArrayList<>(Parser.parse(source, errors, log));
    statements.addAll(parse(additions, source.folder().isPresent(), errors));
    Script script = new Script(statements, errors, log);
    return new Resolver(script, source.span(0, 0), additions.params(), null).resolve();
  }

  /** Reads a model from text that may name no files. */
  public static Problem read(String name, String text) {
    return read(Input.of(name, text).text(), Additions.NONE, new ReadLog());
  }

  /** Reads a CSV, TSV or xlsx file as a model, of which the additions say all the rest. */
  public static Problem readTable(
      Input table, @Nullable String sheet, Additions additions, ReadLog log) {
    Errors errors = new Errors();
    Span start = Input.of(table.name(), "").text().span(0, 0);
    List<Statement> statements = new ArrayList<>(List.of(new Statement.Bare(table, sheet, start)));
    statements.addAll(parse(additions, false, errors));
    return new Resolver(new Script(statements, errors, log), start, additions.params(), null)
        .resolve();
  }

  /** Adds statements to a problem that came in another format. */
  public static Problem extend(Problem base, Additions additions) {
    if (additions.isEmpty()) {
      return base;
    }
    Errors errors = new Errors();
    Span nowhere = Input.of("-e", "").text().span(0, 0);
    Script script = new Script(parse(additions, false, errors), errors, new ReadLog());
    return new Resolver(script, nowhere, additions.params(), base).resolve();
  }

  /** Returns whether the additions have an objective, which only a table lacks. */
  public static boolean hasObjective(Additions additions) {
    for (Statement statement : parse(additions, false, new Errors())) {
      if (statement instanceof Statement.Optimize) {
        return true;
      }
    }
    return false;
  }

  private static List<Statement> parse(Additions additions, boolean mayReadFiles, Errors errors) {
    if (additions.statements().isEmpty()) {
      return List.of();
    }
    byte[] text = String.join("\n", additions.statements()).getBytes(UTF_8);
    Source source = new Source("-e", Decoder.toUtf8("-e", text), mayReadFiles ? Path.of("") : null);
    return Parser.parse(source, errors, new ReadLog());
  }
}
