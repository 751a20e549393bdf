package kpc.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Problem;

/**
 * One of the problems in a file.
 *
 * @param id what {@code --instance} takes: "3", or "11.4" for a variant of an OR-Library block
 * @param optimum the optimal value, where the file states one
 * @param variables the file's own variables, if it is LP or MPS
 */
public record Instance(
    String id, Problem problem, Optional<BigDecimal> optimum, FileVariables variables) {
  /** Makes an instance of a format that has no variables. */
  public Instance(String id, Problem problem, Optional<BigDecimal> optimum) {
    this(id, problem, optimum, FileVariables.NONE);
  }

  /** Returns the content of a file that holds one problem. */
  public static List<Instance> only(Problem problem) {
    return List.of(new Instance("1", problem, Optional.empty()));
  }
}
