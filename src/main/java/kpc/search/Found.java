package kpc.search;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The best that one part of a search knows. It never changes, so threads can share it.
 *
 * @param wanted the least gain that a better solution has in the {@link LongModel}
 * @param taken the best solution, as an option for each group; null if there is none yet
 * @param gain that solution's true gain
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never written to.
public record Found(long wanted, int @Nullable [] taken, BigDecimal gain) {
  /** Returns whether this has a solution, and a better one than the other has. */
  public boolean beats(Found other) {
    return taken != null && (other.taken == null || gain.compareTo(other.gain) > 0);
  }
}
