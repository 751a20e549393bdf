package kpc.pipeline.question;

import java.util.Arrays;
import java.util.List;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Range;
import kpc.spec.Spec;
import kpc.spec.Sum;

/** Recognises a spec that is another with tighter limits, and so has only answers of that one. */
final class Tightening {
  private Tightening() {}

  /** Returns whether the two have the same items and objectives, and no limit has loosened. */
  static boolean holds(Spec loose, Spec tight) {
    if (!isSame(loose.catalog(), tight.catalog())
        || loose.goals().size() != tight.goals().size()
        || loose.constraints().size() != tight.constraints().size()) {
      return false;
    }
    for (int i = 0; i < loose.goals().size(); i++) {
      Goal goal = loose.goals().get(i);
      if (goal.sense() != tight.goals().get(i).sense()
          || !isSame(goal.sum(), tight.goals().get(i).sum())) {
        return false;
      }
    }
    for (int i = 0; i < loose.constraints().size(); i++) {
      if (!holds(loose.constraints().get(i), tight.constraints().get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Constraint loose, Constraint tight) {
    if (loose instanceof Constraint.Inequality one
        && tight instanceof Constraint.Inequality other) {
      return one.isDemand() == other.isDemand()
          && other.bound().compareTo(one.bound()) * (one.isDemand() ? -1 : 1) <= 0
          && isSame(one.left(), other.left())
          && isSame(one.right(), other.right());
    }
    if (loose instanceof Constraint.Choose one && tight instanceof Constraint.Choose other) {
      return holds(one.range(), other.range()) && isSame(one.scope(), other.scope());
    }
    if (loose instanceof Constraint.ChooseInGroups one
        && tight instanceof Constraint.ChooseInGroups other) {
      return holds(one.range(), other.range()) && one.groups().equals(other.groups());
    }
    if (loose instanceof Constraint.Requires one && tight instanceof Constraint.Requires other) {
      return one.item() == other.item() && Arrays.equals(one.anyOf(), other.anyOf());
    }
    if (loose instanceof Constraint.Excludes one && tight instanceof Constraint.Excludes other) {
      return one.item() == other.item() && one.other() == other.other();
    }
    return loose instanceof Constraint.Take one
        && tight instanceof Constraint.Take other
        && holdsAmounts(one, other);
  }

  private static boolean holds(Range loose, Range tight) {
    return loose.least() <= tight.least() && tight.most() <= loose.most();
  }

  private static boolean holdsAmounts(Constraint.Take loose, Constraint.Take tight) {
    boolean holds = Arrays.equals(loose.items(), tight.items());
    for (int i = 0; holds && i < loose.items().length; i++) {
      holds = loose.least()[i] <= tight.least()[i] && tight.most()[i] <= loose.most()[i];
    }
    return holds;
  }

  private static boolean isSame(Catalog one, Catalog other) {
    boolean same = one.size() == other.size() && one.places() == other.places();
    for (int item = 0; same && item < one.size(); item++) {
      same = one.groups().groupOf(item) == other.groups().groupOf(item);
    }
    return same;
  }

  private static boolean isSame(List<Constraint.Members> one, List<Constraint.Members> other) {
    boolean same = one.size() == other.size();
    for (int i = 0; same && i < one.size(); i++) {
      same =
          one.get(i).knapsack() == other.get(i).knapsack()
              && Arrays.equals(one.get(i).items(), other.get(i).items());
    }
    return same;
  }

  /** The first call of a record's own equals takes longer than a small sweep's solves. */
  private static boolean isSame(Sum one, Sum other) {
    boolean same =
        one.parts().size() == other.parts().size() && one.charges().equals(other.charges());
    for (int i = 0; same && i < one.parts().size(); i++) {
      Sum.Part part = one.parts().get(i);
      same =
          part.knapsack() == other.parts().get(i).knapsack()
              && part.weights().equals(other.parts().get(i).weights());
    }
    return same;
  }
}
