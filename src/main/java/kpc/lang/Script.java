package kpc.lang;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kpc.text.Errors;
import kpc.text.ReadLog;
import kpc.text.Span;

/** A model's statements, whose order is free, and what has been found in them. */
final class Script {
  private final List<Statement> statements;
  private final Errors errors;
  private final ReadLog log;
  private final List<Statement.Broken> broken;

  Script(List<Statement> statements, Errors errors, ReadLog log) {
    this.statements = statements;
    this.errors = errors;
    this.log = log;
    broken = all(Statement.Broken.class);
  }

  List<Statement> statements() {
    return statements;
  }

  Errors errors() {
    return errors;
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

  /** Returns the keys of the columns that the objective and the rows use. */
  Set<String> namedColumns() {
    Set<String> used = new LinkedHashSet<>();
    for (Statement.Optimize goal : all(Statement.Optimize.class)) {
      used.add(goal.column().key());
    }
    for (Statement.Limit row : all(Statement.Limit.class)) {
      used.add(row.column().key());
    }
    return used;
  }

  /** Returns those of the {@link #namedColumns} that no vector defines. */
  Set<String> borrowedColumns() {
    Set<String> used = namedColumns();
    for (Statement.Define vector : all(Statement.Define.class)) {
      used.remove(vector.name().key());
    }
    return used;
  }

  /** Whether a statement with a syntax error holds this text, and so may have defined it. */
  boolean mayHaveSaid(String key) {
    for (Statement.Broken statement : broken) {
      if (statement.text().contains(key)) {
        return true;
      }
    }
    return false;
  }

  void twice(Span second, String what) {
    errors.add(second, what + " is given twice", "remove one of the two");
  }
}
