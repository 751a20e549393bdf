package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kpc.lang.check.Checker;
import kpc.lang.check.TableSource;
import kpc.lang.syntax.Parser;
import kpc.lang.syntax.Statement;
import kpc.lang.syntax.Tree;
import kpc.spec.Spec;
import kpc.text.Decoder;
import kpc.text.Errors;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads the .kp language: parses the text and the additions, and then checks the statements
 * together. Every refusal is a {@link kpc.model.KpcException} with all independent errors.
 */
public final class KpReader {
  private final Additions additions;
  private final TableSource files;
  private final ReadLog log;
  private final Errors errors = new Errors();
  private final List<Statement> statements = new ArrayList<>();

  /** Prepares to read one model. */
  public KpReader(Additions additions, TableSource files, ReadLog log) {
    this.additions = additions;
    this.files = files;
    this.log = log;
  }

  /** Reads a model. */
  public Spec read(Source source) {
    parse(source);
    return check(source.span(0, 0), source.folder().isPresent(), null);
  }

  /** Reads a table file as a model, of which the additions say all the rest. */
  public Spec readTable(String name) {
    Span start = nowhere(name);
    statements.add(new Statement.Bare(start));
    return check(start, false, null);
  }

  /** Adds the statements to a model that came in another format. */
  public Spec extend(Spec base) {
    return check(nowhere("-e"), false, base);
  }

  /** Returns whether the additions have an objective, which only a table lacks. */
  public static boolean hasObjective(Additions additions) {
    if (additions.statements().isEmpty()) {
      return false;
    }
    Tree tree = Parser.parse(source(additions, false), Errors.unshown(), new ReadLog());
    return tree.statements().stream().anyMatch(Statement.Optimize.class::isInstance);
  }

  private Spec check(Span start, boolean mayNameFiles, @Nullable Spec base) {
    if (!additions.statements().isEmpty()) {
      parse(source(additions, mayNameFiles));
    }
    return Checker.check(
        statements,
        new Checker.Setting(start, files, additions.params(), additions.mostPlacements(), base),
        errors,
        log);
  }

  private void parse(Source source) {
    Tree tree = Parser.parse(source, errors, log);
    if (!tree.isWhole()) {
      errors.giveUp();
    }
    statements.addAll(tree.statements());
  }

  private static Source source(Additions additions, boolean mayNameFiles) {
    byte[] text = String.join("\n", additions.statements()).getBytes(UTF_8);
    return new Source("-e", Decoder.toUtf8("-e", text), mayNameFiles ? Path.of("") : null);
  }

  private static Span nowhere(String name) {
    return new Source(name, new byte[0], null).span(0, 0);
  }
}
