package kpc.lang.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Sense;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** A statement of the language. One line may give several: "w: 1 2 <= 3" is a vector and a row. */
public sealed interface Statement {
  /** Returns the place that errors about the whole statement point to. */
  Span span();

  /** {@code problem}; the span is that of the kind. */
  record Declare(Kind kind, String title, Span span) implements Statement {}

  /** One of the objectives of an {@link Optimize}. */
  record Aim(Sense sense, Expression value) {}

  /** {@code maximize ... then minimize ...}, or with no aims {@code satisfy}. */
  record Optimize(List<Aim> aims, Span span) implements Statement {}

  /** A vector. */
  record Define(Name name, Column numbers, Shape shape) implements Statement {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A relation, and the side to the right of it. */
  record Bound(Relation relation, Expression value) {}

  /** A row. That of {@code 2 <= count <= 3} has the middle on its left, and two bounds. */
  record Limit(Expression left, List<Bound> bounds, Scope scope, Span span) implements Statement {}

  /** {@code offset}. */
  record Offset(Expression value, Span span) implements Statement {}

  /** {@code param}. */
  record Param(Name name, BigDecimal value, Span span) implements Statement {}

  /** {@code let}. */
  record Let(Name name, Expression value, Span span) implements Statement {}

  /** How many to choose or take; an end that is null is open. */
  record Amount(@Nullable Expression least, @Nullable Expression most, Span span) {
    /** Returns the names at both ends. */
    public List<Name> names() {
      List<Name> names = new ArrayList<>(least == null ? List.of() : least.names());
      names.addAll(most == null ? List.of() : most.names());
      return names;
    }
  }

  /**
   * {@code choose}.
   *
   * @param from the groups or items after {@code from}
   * @param asOneList the same with the scope's words, if those could be names too. No keyword is
   *     reserved, so "from a per b" may name three groups.
   */
  record Choose(Amount amount, List<Name> from, Scope scope, List<Name> asOneList, Span span)
      implements Statement {}

  /** {@code take}; its scope has no {@code per}. */
  record Take(Amount amount, Scope scope, Span span) implements Statement {}

  /** What an item's being taken means for some others. */
  enum Tie {
    REQUIRES_ALL,
    REQUIRES_ANY,
    EXCLUDES
  }

  /** {@code requires} or {@code excludes}. */
  record Link(Name item, Tie tie, List<Name> others, Span span) implements Statement {}

  /** {@code requires by} or {@code excludes by}. */
  record LinkBy(Tie tie, Name column, Span span) implements Statement {}

  /** {@code knapsacks 5} has a count, and {@code knapsacks: van truck} has names. */
  record Knapsacks(@Nullable Expression count, List<Name> names, Span span) implements Statement {}

  /** {@code skip where}. */
  record Skip(Scope.Where where, Span span) implements Statement {}

  /** {@code items:} or {@code groups:}; the span is that of the list. */
  record Label(Name subject, Labels labels, Span span) implements Statement {}

  /** {@code items by} or {@code groups by}. */
  record LabelBy(Name subject, Name column, Span span) implements Statement {}

  /** A table, wherever it is kept. */
  sealed interface Data extends Statement {}

  /** A table in place; the span is that of its keyword. */
  record Inline(Span body, Span span) implements Data {}

  /** {@code table from}; the span is that of the file's name. */
  record TableFrom(String file, @Nullable String sheet, Span span) implements Data {}

  /** Stands for a table file that is itself the model. No text spells it. */
  record Bare(Span span) implements Data {}

  /**
   * A statement with a syntax error.
   *
   * @param words the keys of its first words. What it may have defined is not reported as missing.
   */
  record Broken(Set<String> words, Span span) implements Statement {}
}
