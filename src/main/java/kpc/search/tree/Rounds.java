package kpc.search.tree;

import java.util.List;
import kpc.search.Budget;
import kpc.search.Crew;
import kpc.search.Found;
import kpc.search.Lane;
import kpc.search.LongModel;
import kpc.search.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work between the {@link Proof} and the search for good solutions in {@link
 * Heuristics}.
 *
 * <p>It runs in rounds. In each, several lanes do a fixed number of steps, and only then learn of
 * each other's solutions. Every run therefore takes the same path, on any number of threads up to
 * four, and on more until the search has become long.
 */
final class Rounds {
  private static final int LANES = 8;
  private static final long LONGEST_TURN = 8_000_000;

  /** After so many steps a run has lasted over a second, and may use every thread. */
  private static final long LONG_RUN = 30_000_000_000L;

  /** So few options need no heuristic. */
  private static final int FEW_MOVES = 24;

  /** The most turns that the heuristics get before the tree starts. */
  private static final double OPENING = 300;

  /** The heuristics' work beside that of a tree that is nearly through, and of a hopeless one. */
  private static final double LEAST_SEEKING = 0.07;

  private static final double MOST_SEEKING = 5;

  private final LongModel model;
  private final Budget budget;
  private final Root root;
  private final Heuristics heuristics;
  private @Nullable Proof proof;
  private Found best;
  private long work;
  private long proofWork;
  private long lastImprovement;

  /** The number of moves of a tree that outgrew the memory, or 0. */
  private int tooLarge;

  Rounds(LongModel model, Budget budget) {
    this.model = model;
    this.budget = budget;
    best = model.incumbent();
    root = new Root(model, best, budget.stop());
    work = root.work;
    heuristics = new Heuristics(root, budget);
  }

  long work() {
    return work;
  }

  /** Gives the standing the bound of the root alone, split by the count of items. */
  void limitByRoot() {
    limit(root.ceiling);
  }

  /** Searches until a limit on all its work so far, and returns false if it can do no more. */
  boolean search(Crew crew, long end) {
    Standing standing = model.standing();
    learn(model.incumbent());
    learn(model.better(best, root.rounded));
    limitByRoot();
    while (!standing.isClosed() && work < end && !budget.stop().getAsBoolean() && !isStuck()) {
      round(crew);
    }
    return !isStuck();
  }

  /** Without a tree nothing can be proven, so the search ends once it has long found nothing. */
  private boolean isStuck() {
    return proof == null && tooLarge > 0 && work > 4 * lastImprovement + 20_000 * budget.grain();
  }

  private void round(Crew crew) {
    int width =
        !budget.isWorthSharing(work)
            ? 1
            : work < LONG_RUN ? LANES : Math.max(LANES, 2 * budget.threads());
    Proof tree = isOpening() ? null : proof == null ? newProof() : proof;
    tree = tree != null && isSeeking(tree) ? null : tree;
    List<Lane> lanes =
        tree == null ? heuristics.lanes((width + 1) / 2, best) : tree.lanes(width, best);
    long turn = Math.max(budget.grain(), Math.min(LONGEST_TURN, work / 200));
    for (Lane lane : lanes) {
      lane.prepare(best, turn);
    }
    crew.run(lanes, width > 1);
    Found before = best;
    long steps = 0;
    for (Lane lane : lanes) {
      steps += lane.work();
      learn(lane.best());
    }
    work += steps;
    if (tree == null) {
      heuristics.record(steps, best.beats(before));
    } else {
      proofWork += steps;
    }
    if (proof != null) {
      review(proof, best.beats(before));
    }
  }

  /** The tree's size depends steeply on the gap, so a good solution is sought first. */
  private boolean isOpening() {
    int moves = root.ranked.length;
    return moves > FEW_MOVES
        && proofWork == 0
        && (double) (work - root.work)
            < budget.grain() * Math.min(OPENING, 1e-4 * moves * moves * moves);
  }

  /** The further off a proof seems, the more of the work goes to better solutions. */
  private boolean isSeeking(Proof tree) {
    double done = Math.max(1e-9, tree.progress());
    double ratio = Math.min(MOST_SEEKING, LEAST_SEEKING / (done * Math.sqrt(done)));
    return root.ranked.length > FEW_MOVES
        && (double) heuristics.work() < ratio * (double) proofWork;
  }

  private @Nullable Proof newProof() {
    int[] survivors = root.survivors(best);
    if (tooLarge == 0 || survivors.length - root.rounded.length < tooLarge / 2) {
      proof = new Proof(root, survivors, best, budget.stop());
    }
    return proof;
  }

  /** Takes the tree's bound, and gives the tree up if it is too large or has become outdated. */
  private void review(Proof tree, boolean improved) {
    limit(tree.ceiling());
    if (tree.bytes() > budget.bytes() / 2) {
      tooLarge = Math.max(1, tree.moves());
      proof = null;
    } else if (improved
        && root.survivors(best).length - root.rounded.length < tree.moves() / 2
        && tree.progress() < 0.2) {
      proof = null;
    }
  }

  private void learn(Found found) {
    if (found.beats(best)) {
      best = found;
      lastImprovement = work;
      model.publish(found);
    }
  }

  private void limit(double ceiling) {
    if (ceiling < (double) best.wanted()) {
      model.standing().close();
    } else {
      model.limit((long) Math.floor(ceiling));
    }
  }
}
