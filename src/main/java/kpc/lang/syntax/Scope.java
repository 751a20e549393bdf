package kpc.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** The {@code where} and the {@code per} at the end of a statement. */
public record Scope(@Nullable Where where, List<Name> per) {
  /** The scope of a statement that has neither. */
  public static final Scope EVERYTHING = new Scope(null, List.of());

  /** A condition, and its text without the keyword. */
  public record Where(Condition condition, Span span) {}

  /** Returns whether there is neither a {@code where} nor a {@code per}. */
  public boolean isEverything() {
    return where == null && per.isEmpty();
  }

  /** Returns the names in both. */
  public List<Name> names() {
    List<Name> names = new ArrayList<>(per);
    if (where != null) {
      names.addAll(where.condition().names());
    }
    return names;
  }
}
