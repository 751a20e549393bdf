package kpc.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kpc.model.Solution;
import kpc.search.Found;
import kpc.search.Lane;
import kpc.search.LongModel;
import kpc.search.Standing;

/** The complete tree over the options that survive the root, shared out among several dives. */
final class Proof {
  private final Subproblem problem;
  private final BooleanSupplier stop;
  private final List<Branch> branches = new ArrayList<>();
  private final int moves;
  private int[] planted = new int[0];

  private static final class Branch extends Lane {
    final Dive dive;

    Branch(Dive dive, BooleanSupplier stop) {
      super(dive.best(), stop);
      this.dive = dive;
    }

    @Override
    protected long advance(long steps) {
      long done = dive.run(best(), steps);
      learn(dive.best());
      return done;
    }
  }

  Proof(Root root, int[] survivors, Found best, BooleanSupplier stop) {
    this.stop = stop;
    LongModel model = root.model;
    moves = survivors.length - root.rounded.length;
    problem = new Subproblem(model, survivors, root.rounded);
    Optional<Solution> optimum = model.standing().planted();
    if (optimum.isPresent()) {
      planted = model.options().taken(optimum.get());
      for (int option : planted) {
        Standing.check(Arrays.binarySearch(survivors, option) >= 0, "fixing at the root");
      }
    }
    Node top = Node.root(problem);
    top.ceiling = root.ceiling;
    add(best).dive.begin(top);
  }

  private Branch add(Found best) {
    Branch branch = new Branch(new Dive(problem, best, stop), stop);
    if (planted.length > 0) {
      branch.dive.watch(planted);
    }
    branches.add(branch);
    return branch;
  }

  /** Returns the number of options at the top of the tree, beyond one for each group. */
  int moves() {
    return moves;
  }

  /**
   * Returns up to so many lanes with work to do. An idle one takes the largest node that another
   * can spare, and those with the best bounds go first.
   */
  List<Lane> lanes(int count, Found best) {
    List<Branch> busy = new ArrayList<>();
    for (Branch branch : branches) {
      if (branch.dive.openNodes() > 0) {
        busy.add(branch);
      }
    }
    for (int next = 0; busy.size() < count; next++) {
      Dive donor = donor(busy);
      if (donor.spareShare() < 0) {
        break;
      }
      Branch branch = next < branches.size() ? branches.get(next) : add(best);
      if (branch.dive.openNodes() == 0) {
        branch.dive.begin(donor.giveAway());
        busy.add(branch);
      }
    }
    return new ArrayList<>(busy.subList(0, Math.min(count, busy.size())));
  }

  private static Dive donor(List<Branch> busy) {
    Dive donor = busy.get(0).dive;
    for (Branch branch : busy) {
      donor = branch.dive.spareShare() > donor.spareShare() ? branch.dive : donor;
    }
    return donor;
  }

  /** Returns the most that a solution in an open node can gain; minus infinity if none is open. */
  double ceiling() {
    double most = Double.NEGATIVE_INFINITY;
    for (Branch branch : branches) {
      most = Math.max(most, branch.dive.ceiling());
    }
    return most;
  }

  /** Returns a guess at the part of the tree that has been searched. */
  double progress() {
    double open = 0;
    for (Branch branch : branches) {
      open += branch.dive.openShare();
    }
    return 1 - open;
  }

  long bytes() {
    long bytes = 0;
    for (Branch branch : branches) {
      bytes += branch.dive.bytes();
    }
    return bytes;
  }
}
