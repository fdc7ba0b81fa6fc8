package io.pickpath.internal.stock;

import io.pickpath.internal.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Chooses bins exactly, by branch and bound with the sweep as the bound.
 *
 * <p>Hessler and Irnich (2024) add a covering row for each item to the sweep's graph of states, and
 * hand that to a MIP solver. Here the rows are priced instead: a walk earns a prize for what it
 * covers, and the cheapest walk is one pass over the graph ({@link Relaxation}). A pass in the
 * other direction tells what each arc and each depth of a dip would cost at least; what cannot beat
 * the incumbent is struck, so the graph shrinks as the search descends. The cheapest walks,
 * completed by local search, supply the incumbent.
 *
 * <p>The problem is NP-hard. A pass is linear in the arcs and the bins, and the number of branches
 * grows with the bins for each item. When its budget ends, the search gives the least bound of the
 * open branches; to raise that, each dive starts from the branch that has it.
 */
final class PricedSearch {
  /** The passes for a branch of a short list; the root has twice as many. */
  private static final int FEWEST_PASSES = 30;

  private static final int REPAIR_ROUNDS = 10;
  private static final int BRANCHES_PER_REPAIR = 10;

  /** Past this the search goes depth first, which needs next to no memory. */
  private static final long MOST_BYTES_WAITING = 24 << 20;

  /** The share of the incumbent's length that the first prices add up to. */
  private static final double FIRST_PRICES = 0.3;

  /** Far above the rounding errors of a pass, as a share of the length. */
  private static final double TOLERANCE = 1e-9;

  private final CoverProblem problem;
  private final ChainView chains;
  private final Incumbent incumbent;
  private final long grain;
  private final Deque<Branch> dive = new ArrayDeque<>();
  private final PriorityQueue<Branch> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(branch -> branch.bound));
  private long bytesWaiting;
  private int explored;

  /** The least bound of the branches whose best walk the router could not match in its time. */
  private double unproven = Double.POSITIVE_INFINITY;

  PricedSearch(CoverProblem problem, ChainView chains, StateGraph graph, Incumbent incumbent) {
    this.problem = problem;
    this.chains = chains;
    this.incumbent = incumbent;
    grain = chains.grain();
    Branch root = new Branch(problem, chains, graph);
    for (int item = 0; item < problem.demands.length; item++) {
      root.unitPrices[CoverRows.PER_ITEM * item] =
          FIRST_PRICES * incumbent.length() / problem.demands.length / problem.demands[item];
    }
    dive.push(root);
  }

  /** Searches on from where it stopped, and returns a length that no covering walk can beat. */
  long run(Budget budget) {
    // A walk within one chain meets no junction, so the graph has no path for it.
    if (explored == 0 && chains.starts.length == 0 && chains.ends.length == 0) {
      int[] stretch = ShortestStretch.of(problem, chains);
      if (stretch.length > 0) {
        incumbent.offer(stretch, 0, budget);
      }
    }
    while (!(dive.isEmpty() && waiting.isEmpty()) && !budget.isSpent()) {
      if (dive.isEmpty()) {
        bytesWaiting -= waiting.element().bytes();
        dive.push(waiting.remove());
      }
      explore(dive.pop(), budget);
    }
    double least = Math.min(unproven, waiting.isEmpty() ? unproven : waiting.element().bound);
    for (Branch branch : dive) {
      least = Math.min(least, branch.bound);
    }
    long length = incumbent.length();
    return least > limit() ? length : length - grain * (long) ((length - least + slack()) / grain);
  }

  /** A branch whose bound is above this has no walk shorter than the incumbent. */
  private double limit() {
    return incumbent.length() - grain + slack();
  }

  private double slack() {
    return Math.min(0.5 * grain, TOLERANCE * incumbent.length() + 1e-3);
  }

  private void explore(Branch branch, Budget budget) {
    if (branch.bound > limit() || !branch.settle(null)) {
      return;
    }
    Relaxation relaxation = new Relaxation(problem, chains, branch);
    // More prices need more passes to settle.
    int passes = Math.max(FEWEST_PASSES, 2 * problem.demands.length - FEWEST_PASSES);
    passes *= explored++ == 0 ? 2 : 1;
    branch.bound =
        Math.max(branch.bound, relaxation.ascend(passes, limit(), incumbent.length(), budget));
    if (branch.bound > limit()) {
      return;
    }
    offer(relaxation.cheapestWalk(), budget);
    if (branch.bound > limit()) {
      return;
    }
    if (branch.isCovered()) {
      unproven = Math.min(unproven, branch.bound);
    } else if (branch.settle(relaxation.fix(limit()))) {
      descend(branch, relaxation);
    }
  }

  private void descend(Branch branch, Relaxation relaxation) {
    if (branch.isCovered()) {
      dive.push(branch);
      return;
    }
    List<Branch> children = Branching.split(problem, chains, branch, relaxation);
    Branch later = children.get(1);
    if (dive.isEmpty() && bytesWaiting + later.bytes() <= MOST_BYTES_WAITING) {
      bytesWaiting += later.bytes();
      waiting.add(later);
    } else {
      dive.push(later);
    }
    dive.push(children.get(0));
  }

  private void offer(Relaxation.Cheapest cheapest, Budget budget) {
    int[] visits = new int[problem.size()];
    int count = 0;
    for (int at = 0; at < visits.length; at++) {
      if (cheapest.passes(at)) {
        visits[count++] = chains.visitAt[at];
      }
    }
    visits = Arrays.copyOf(visits, count);
    boolean covers = CoverProblem.isCovered(problem.missingAfter(visits));
    if (covers || explored < BRANCHES_PER_REPAIR || explored % BRANCHES_PER_REPAIR == 0) {
      Walk walk = incumbent.route(visits, cheapest.start(), cheapest.end(), budget);
      incumbent.offer(walk.visits, covers ? 0 : REPAIR_ROUNDS, budget);
    }
  }
}
