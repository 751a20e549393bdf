package kpc.lang;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Sense;
import kpc.table.ItemTable;
import kpc.text.Input;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** A statement of the language, with the places that errors point to. */
sealed interface Statement {
  /** A name, without its quotes. */
  record Name(String text, Span span) {
    /** Returns the form in which names are compared. */
    String key() {
      return key(text);
    }

    static String key(String text) {
      return text.toLowerCase(Locale.ROOT);
    }
  }

  /** A bound or an offset: a number, or the name of a parameter. */
  sealed interface Value {}

  record Literal(BigDecimal value) implements Value {}

  record Reference(Name param) implements Value {}

  record Declare(Kind kind, String title, Span span) implements Statement {}

  record Optimize(Sense sense, Name column) implements Statement {}

  record Define(Name name, Column numbers, Shape shape) implements Statement {}

  /** {@code =} is both at most and at least. */
  record Limit(Name column, boolean atMost, boolean atLeast, Value bound) implements Statement {}

  record Offset(Value value, Span span) implements Statement {}

  record Param(Name name, BigDecimal value) implements Statement {}

  /** With no names, the rule is that of every group. */
  record Choose(Choice choice, List<Name> groups, Span span) implements Statement {}

  /** {@code items:} or {@code groups:}; the span is that of the list. */
  record Label(Name subject, Labels labels, Span span) implements Statement {}

  /** {@code items by} or {@code groups by}. */
  record LabelBy(Name subject, Name column) implements Statement {}

  /** A table, wherever it is kept. */
  sealed interface Data extends Statement {
    Span span();
  }

  record Inline(ItemTable table, Span span) implements Data {}

  record TableFrom(String file, @Nullable String sheet, Span span) implements Data {}

  /** A table file that is itself the model. */
  record Bare(Input input, @Nullable String sheet, Span span) implements Data {}

  /** A statement with a syntax error. What it might have said is not reported as missing. */
  record Broken(String text) implements Statement {}
}
