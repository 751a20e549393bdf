package kpc.experiment.generate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kpc.model.Kind;

/** The class of an instance: how profits and weights depend on each other. */
public enum Correlation {
  UNCORRELATED(Kind.values()),
  WEAKLY_CORRELATED(Kind.values()),
  STRONGLY_CORRELATED(Kind.values()),
  SUBSET_SUM(Kind.values()),
  INVERSE_WEAKLY_CORRELATED(Kind.MMKP, Kind.GUBMKP, Kind.MDMMKP),
  INVERSE_STRONGLY_CORRELATED(Kind.MMKP, Kind.GUBMKP, Kind.MDMMKP),
  ZIG_ZAG(Kind.MCKP),
  ZERO_ONE(Kind.MCKP),
  MIXED_SIGN(Kind.MDMKP);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Kind> kinds;

  Correlation(Kind... kinds) {
    this.kinds = List.of(kinds);
  }

  /** Returns the classes that a kind's generator has. */
  public static List<Correlation> of(Kind kind) {
    return Stream.of(values()).filter(each -> each.kinds.contains(kind)).toList();
  }

  /** Returns the name that {@code --class} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
