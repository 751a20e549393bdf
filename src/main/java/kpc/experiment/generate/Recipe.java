package kpc.experiment.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.text.Limits;
import kpc.text.Spelling;

/**
 * Everything that decides a random instance.
 *
 * @param groups how many groups of one size share the items; 0 for a kind without groups
 * @param rows the number of knapsack rows
 * @param demands the number of demand rows
 * @param tightness where each bound lies, from 0 (the least a row can sum to) to 1 (the most)
 * @param range the largest number drawn
 */
public record Recipe(
    Kind kind,
    long seed,
    int items,
    int groups,
    int rows,
    int demands,
    BigDecimal tightness,
    Correlation correlation,
    int range) {
  /** With this range, a row of the most items that kpc takes still sums within 64 bits. */
  private static final int MOST_RANGE = 1_000_000_000;

  private static final long MOST_NUMBERS = 500_000_000;

  /**
   * Checks that the parts fit the kind.
   *
   * @throws IllegalArgumentException with a message for the user, if they do not
   */
  public Recipe {
    require(items >= 1 && items <= Limits.ITEMS, "there must be 1 to " + Limits.ITEMS + " items");
    require(
        kind.choice().isPresent() ? groups >= 1 && items % groups == 0 : groups == 0,
        kind.choice().isPresent()
            ? items + " items do not make " + groups + " groups of one size"
            : kind + " has no groups; give its size with --items");
    require(rows >= 1, "--rows must be at least 1");
    require(rows == 1 || !kind.hasOneRow(), kind + " has one knapsack row");
    require(demands == 0 || kind.allowsDemands(), kind + " has no demand rows");
    require(demands >= 1 || !kind.allowsDemands(), "--demands must be at least 1");
    require(
        items * (1L + rows + demands) <= MOST_NUMBERS,
        "an instance may have at most " + MOST_NUMBERS + " profits and weights");
    require(
        tightness.signum() >= 0 && tightness.compareTo(BigDecimal.ONE) <= 0,
        "--tightness must be from 0 to 1");
    require(range >= 1 && range <= MOST_RANGE, "--range must be from 1 to " + MOST_RANGE);
    require(
        Correlation.of(kind).contains(correlation),
        kind
            + " has no class '"
            + correlation
            + "'; its classes are "
            + Spelling.listed(Correlation.of(kind).stream().map(Correlation::toString).toList()));
    tightness = tightness.stripTrailingZeros();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Draws the instance. Its title is the command that draws it again. */
  public Model generate() {
    Draws draws = new Draws(seed);
    Numbers numbers =
        switch (kind) {
          case KP -> Pisinger.kp(this, draws);
          case MCKP -> Pisinger.mckp(this, draws);
          case MKP -> ChuBeasley.mkp(this, draws);
          case MDMKP -> CappaneraTrubian.mdmkp(this, draws);
          case MMKP, GUBMKP -> HanLebletSimon.mmkp(this, draws);
          case MDMMKP -> GroupDemands.mdmmkp(this, draws);
        };
    return numbers.model(
        kind, command(), groups == 0 ? Groups.NONE : Groups.uniform(groups, groupSize()));
  }

  /** Returns the command that writes this instance. */
  public String command() {
    return "kpc generate "
        + kind
        + " --seed "
        + seed
        + (groups == 0
            ? " --items " + items
            : " --groups " + groups + " --group-size " + groupSize())
        + (kind.hasOneRow() ? "" : " --rows " + rows)
        + (kind.allowsDemands() ? " --demands " + demands : "")
        + " --tightness "
        + tightness.toPlainString()
        + " --class "
        + correlation
        + " --range "
        + range;
  }

  int groupSize() {
    return items / groups;
  }

  /** Returns the point at this tightness between two sums. */
  long level(long least, long most, RoundingMode rounding) {
    return least
        + tightness
            .multiply(BigDecimal.valueOf(most - least))
            .setScale(0, rounding)
            .longValueExact();
  }
}
