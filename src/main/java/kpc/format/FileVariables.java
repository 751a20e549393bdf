package kpc.format;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The variables of an LP or MPS file, by which a solver that was given that file names its answer.
 *
 * @param names the names in the order of their first appearance, in which solvers number them
 * @param itemOf gives each variable's item, or -1 for a constant or a slack
 * @param shifts for each variable that may be negative, what its item's quantity has more
 */
public record FileVariables(
    List<String> names, IntUnaryOperator itemOf, Map<Integer, Long> shifts) {
  /** What a format without variables has. */
  public static final FileVariables NONE = new FileVariables(List.of(), new NoItems(), Map.of());

  private record NoItems() implements IntUnaryOperator {
    @Override
    public int applyAsInt(int variable) {
      return -1;
    }
  }
}
