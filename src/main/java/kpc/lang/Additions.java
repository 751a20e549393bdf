package kpc.lang;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** What the command line adds to a model: statements ({@code -e}) and parameters ({@code -D}). */
public record Additions(List<String> statements, Map<String, BigDecimal> params) {
  /** Nothing. */
  public static final Additions NONE = new Additions(List.of(), Map.of());

  /** Returns whether there is nothing to add. */
  public boolean isEmpty() {
    return statements.isEmpty() && params.isEmpty();
  }
}
