package kpc.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Problem;
import kpc.spec.Spec;

/**
 * One of the problems in a file.
 *
 * @param id what {@code --instance} takes: "3", or "11.4" for a variant of an OR-Library block
 * @param optimum the optimal value, where the file states one
 * @param variables the file's own variables, if it is LP or MPS
 */
public record Instance(
    String id, Spec spec, Optional<BigDecimal> optimum, FileVariables variables) {
  /** Makes an instance of a format that has no variables. */
  public Instance(String id, Spec spec, Optional<BigDecimal> optimum) {
    this(id, spec, optimum, FileVariables.NONE);
  }

  /** Makes an instance that needs no lowering. */
  public Instance(
      String id, Problem problem, Optional<BigDecimal> optimum, FileVariables variables) {
    this(id, Spec.of(problem), optimum, variables);
  }

  /** Makes an instance that needs no lowering, of a format that has no variables. */
  public Instance(String id, Problem problem, Optional<BigDecimal> optimum) {
    this(id, Spec.of(problem), optimum);
  }

  /** Returns the content of a file that holds one model. */
  public static List<Instance> only(Spec spec) {
    return List.of(new Instance("1", spec, Optional.empty()));
  }

  /** Returns the content of a file that holds one 0/1 problem. */
  public static List<Instance> only(Problem problem) {
    return only(Spec.of(problem));
  }

  /**
   * Returns the 0/1 problem of a format that can hold nothing else, such as a benchmark's. For any
   * instance, the pipeline has the problem once it has lowered the spec.
   */
  public Problem problem() {
    return spec.given().orElseThrow();
  }
}
