package kpc.lang;

import java.util.ArrayList;
import java.util.List;

/** A model's statements, whose order is free, and the errors found in them. */
record Script(List<Statement> statements, Errors errors) {
  <T extends Statement> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Statement statement : statements) {
      if (type.isInstance(statement)) {
        found.add(type.cast(statement));
      }
    }
    return found;
  }

  /** Whether a statement with a syntax error holds this text, and so may have defined it. */
  boolean mayHaveSaid(String key) {
    for (Statement.Broken broken : all(Statement.Broken.class)) {
      if (broken.text().contains(key)) {
        return true;
      }
    }
    return false;
  }

  void twice(Span second, String what) {
    errors.add(second, what + " is given twice", "remove one of the two");
  }
}
