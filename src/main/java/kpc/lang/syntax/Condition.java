package kpc.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** What follows {@code where}. {@code x in (a, b)} is read as {@code x = a or x = b}. */
public sealed interface Condition {
  /** {@code and}. */
  record All(List<Condition> parts) implements Condition {}

  /** {@code or}. */
  record Any(List<Condition> parts) implements Condition {}

  /** {@code not}. */
  record Not(Condition inner) implements Condition {}

  /** A condition that has no other within it. */
  sealed interface Test extends Condition {
    Expression left();

    Expression right();
  }

  /** Compares two numbers, or two texts. */
  record Comparison(Expression left, Relation relation, Expression right) implements Test {}

  /** {@code position has RB}: the list in a cell holds a value. */
  record Has(Expression left, Expression right) implements Test {}

  /** Returns the names on either side of every test. */
  default List<Name> names() {
    List<Name> names = new ArrayList<>();
    if (this instanceof Test test) {
      names.addAll(test.left().names());
      names.addAll(test.right().names());
    } else if (this instanceof Not not) {
      names.addAll(not.inner().names());
    } else {
      for (Condition part : this instanceof All all ? all.parts() : ((Any) this).parts()) {
        names.addAll(part.names());
      }
    }
    return names;
  }
}
