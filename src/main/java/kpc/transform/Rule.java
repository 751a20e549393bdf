package kpc.transform;

import java.util.List;
import java.util.Optional;
import kpc.model.Kind;
import kpc.model.Model;

/** A way from one formulation to another that keeps the optimal value, for both senses. */
public interface Rule {
  /**
   * A pair of kinds that a rule joins; {@code always} if it takes every model of the first, within
   * the limit on digits.
   */
  record Edge(Kind from, Kind to, boolean always) {
    static Edge always(Kind from, Kind to) {
      return new Edge(from, to, true);
    }

    static Edge sometimes(Kind from, Kind to) {
      return new Edge(from, to, false);
    }
  }

  /** Returns the rule's name and its explanation. */
  Description description();

  /** Returns the pairs of kinds that the rule joins. */
  List<Edge> edges();

  /** Returns whether the feasible solutions of the two models match one to one. */
  default boolean isOneToOne() {
    return true;
  }

  /** Returns whether the rule folds rows into one, and so runs only if the user asks for that. */
  default boolean aggregates() {
    return false;
  }

  /** Says why the rule cannot take this model along one of its edges. */
  default Optional<String> obstacle(Model source, Kind to) {
    return Optional.empty();
  }

  /** Takes a model along one of the rule's edges, given that there is no obstacle. */
  Step apply(Model source, Kind to);
}
