package kpc.lang;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import kpc.text.Limits;

/**
 * What a front end adds to a model: statements ({@code -e}) and parameters ({@code -D}).
 *
 * @param mostPlacements the limit on items times knapsacks, which a server sets lower
 */
public record Additions(
    List<String> statements, Map<String, BigDecimal> params, int mostPlacements) {
  /** Nothing. */
  public static final Additions NONE = new Additions(List.of(), Map.of());

  /** Adds statements and parameters under the usual limits. */
  public Additions(List<String> statements, Map<String, BigDecimal> params) {
    this(statements, params, Limits.ITEMS);
  }

  /** Returns whether there is nothing to add. */
  public boolean isEmpty() {
    return statements.isEmpty() && params.isEmpty();
  }
}
