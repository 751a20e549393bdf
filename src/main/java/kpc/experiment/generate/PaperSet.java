package kpc.experiment.generate;

import java.math.BigDecimal;
import java.util.Locale;
import kpc.model.Kind;

/** The sizes of the paper's Tables 6 and 7. Its instances are unpublished; these stand in. */
public enum PaperSet {
  GUBMKP1(Kind.GUBMKP, 10, 250, 100),
  GUBMKP2(Kind.GUBMKP, 10, 500, 200),
  GUBMKP3(Kind.GUBMKP, 10, 1000, 300),
  GUBMKP4(Kind.GUBMKP, 10, 1500, 400),
  MCKP1(Kind.MCKP, 1000, 1000, 500),
  MCKP2(Kind.MCKP, 1500, 1000, 600),
  MCKP3(Kind.MCKP, 2000, 1000, 700);

  /** The instances in each set. */
  public static final int INSTANCES = 30;

  /** The seed of the instances that the experiment solves. */
  public static final long SEED = 1;

  private final Kind kind;
  private final int groups;
  private final int groupSize;
  private final int seedOffset;

  PaperSet(Kind kind, int groups, int groupSize, int seedOffset) {
    this.kind = kind;
    this.groups = groups;
    this.groupSize = groupSize;
    this.seedOffset = seedOffset;
  }

  /** Returns the kind of the set's instances. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns an instance, counted from 1.
   *
   * @throws IllegalArgumentException with a message for the user, if the set has no such instance
   */
  public Recipe recipe(long seed, int instance) {
    if (instance < 1 || instance > INSTANCES) {
      throw new IllegalArgumentException("--instance must be from 1 to " + INSTANCES);
    }
    boolean oneRow = kind.hasOneRow();
    // Ten instances each at 0.25, 0.5 and 0.75, as in the mknapcb sets.
    int percent = oneRow ? 50 : 25 * (1 + (instance - 1) / 10);
    return new Recipe(
        kind,
        1000 * seed + seedOffset + instance,
        groups * groupSize,
        groups,
        oneRow ? 1 : 5,
        0,
        BigDecimal.valueOf(percent, 2),
        Correlation.WEAKLY_CORRELATED,
        oneRow ? 10_000 : 1000);
  }

  /** Returns the name that {@code --set} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
