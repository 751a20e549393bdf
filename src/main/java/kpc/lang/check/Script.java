package kpc.lang.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.text.Errors;
import kpc.text.Limits;
import kpc.text.ReadLog;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** A model's statements, whose order is free, and what has been found in them. */
final class Script {
  private final List<Statement> statements;
  private final Errors errors;
  private final ReadLog log;
  private final Set<String> brokenWords = new HashSet<>();
  private final Set<String> notes = new HashSet<>();
  private final Texts texts = new Texts();
  private boolean hasBroken;

  Script(List<Statement> statements, Errors errors, ReadLog log) {
    this.statements = statements;
    this.errors = errors;
    this.log = log;
    for (Statement.Broken broken : all(Statement.Broken.class)) {
      brokenWords.addAll(broken.words());
      hasBroken = true;
    }
  }

  List<Statement> statements() {
    return statements;
  }

  Errors errors() {
    return errors;
  }

  Texts texts() {
    return texts;
  }

  ReadLog log() {
    return log;
  }

  <T extends Statement> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Statement statement : statements) {
      if (type.isInstance(statement)) {
        found.add(type.cast(statement));
      }
    }
    return found;
  }

  /** Returns the first of a statement that may stand only once. A second is an error. */
  <T extends Statement> @Nullable T single(Class<T> type, String what) {
    List<T> found = all(type);
    if (found.size() > 1) {
      twice(found.get(1).span(), what);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** Whether any statement has a syntax error, and so may be the one that seems to be missing. */
  boolean hasBroken() {
    return hasBroken;
  }

  /** Whether a statement with a syntax error starts with this word, and so may have defined it. */
  boolean mayHaveSaid(String key) {
    return brokenWords.contains(key);
  }

  void twice(Span second, String what) {
    errors.add(second, what + " is given twice", "remove one of the two");
  }

  /** Notes an error, and returns what to throw to go on with the next statement. */
  Refused refuse(Span where, String message, String hint) {
    errors.add(where, message, hint);
    return new Refused();
  }

  /** The same for an error that is slow to make, and is made only if it will be shown. */
  Refused refuse(Supplier<Diagnostic> error) {
    errors.add(error);
    return new Refused();
  }

  /** A statement that was given up without an error would silently change the model. */
  void requireError(Refused refusal) {
    if (!errors.any()) {
      throw new IllegalStateException("a statement was dropped without an error", refusal);
    }
  }

  /** Notes something once, however many statements or categories it holds for. */
  void note(Span where, String text) {
    if (notes.size() < Limits.ERRORS && notes.add(text)) {
      log.note(where, text);
    }
  }
}
