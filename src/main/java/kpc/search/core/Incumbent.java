package kpc.search.core;

import java.util.List;
import java.util.Optional;
import kpc.search.IntegerModel;
import kpc.search.Scaled;
import org.jspecify.annotations.Nullable;

/** The best feasible solution that a search has found, as moves from the base. */
final class Incumbent {
  private final Relaxation relaxation;

  /** How much more a better solution gains at least; 0 where the gains are rounded. */
  private final long stride;

  private long wanted;
  private @Nullable List<Move> moves;

  Incumbent(IntegerModel program, Relaxation relaxation) {
    this.relaxation = relaxation;
    Scaled gains = program.gains();
    stride = gains.isExact() ? Math.max(1, Scaled.divisor(gains.low()).longValue()) : 0;
    wanted = gains.activity().least();
  }

  /** Returns the least gain of a better solution, or of any solution before the first. */
  long wanted() {
    return wanted;
  }

  /** Returns the most that a better solution can lose; negative if there is none. */
  long gap() {
    return relaxation.gap(wanted);
  }

  void replace(long gain, List<Move> made) {
    wanted = gain + stride;
    moves = List.copyOf(made);
  }

  Optional<List<Move>> moves() {
    return Optional.ofNullable(moves);
  }
}
