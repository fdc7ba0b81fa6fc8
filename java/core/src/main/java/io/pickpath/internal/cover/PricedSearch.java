package io.pickpath.internal.cover;

import static io.pickpath.internal.cover.AscentBatch.LANES;

import io.pickpath.internal.Budget;
import io.pickpath.internal.cover.PseudoCosts.Split;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Chooses bins exactly, by branch and bound with the sweep as the bound.
 *
 * <p>Hessler and Irnich (2024) add a covering row for each item to the sweep's graph of states, and
 * hand that to a MIP solver. Here the rows are priced instead: a walk earns a prize for what it
 * covers, and the cheapest walk is one pass over the graph. A pass in the other direction tells
 * what each arc and option would cost at least. What cannot beat the incumbent is struck, so the
 * graph shrinks as the search descends. The cheapest walks, completed by local search, feed the
 * incumbent.
 *
 * <p>Sixteen branches are bounded at once, one in each vector lane. Near the root, where few are
 * open and each split matters most, the lanes try several splits of one branch and the best is
 * kept.
 *
 * <p>On one-way walkways, and where visits share a bin, the graph only bounds a walk's cost. The
 * search is exact all the same, since it routes the visits of each branch that covers the demand.
 */
final class PricedSearch {
  private static final int PASSES = 24;
  private static final int ROOT_PASSES = 40;
  private static final int STRIDE = 150;

  /** After the first batches, only every so many has its best walk repaired. */
  private static final int BATCHES_PER_REPAIR = 4;

  private static final int FIRST_BATCHES = 16;

  /** Past this the search goes depth first, which needs next to no memory. */
  private static final long MOST_BYTES_WAITING = 24 << 20;

  /** The share of the incumbent's cost that the first prices add up to. */
  private static final double FIRST_PRICES = 0.8;

  /** A split that is being tried, and the lanes of its two children; -1 for one with no walk. */
  private record Trial(Split split, int laneOfNo, int laneOfYes) {}

  private final SweepModel model;
  private final CoverProblem problem;
  private final BestWalk incumbent;
  private final LagrangianBounds bounds;
  private final PseudoCosts branching;
  private final BranchWalks walks;
  private final List<Branch> lanes = new ArrayList<>();
  private final Deque<Branch> dive = new ArrayDeque<>();
  private final PriorityQueue<Branch> waiting =
      new PriorityQueue<>(Comparator.comparingInt(branch -> branch.bound));
  private long bytesWaiting;
  private int batches;

  /** The least bound of the walks that the search could neither rule out nor match. */
  private long unproven = Long.MAX_VALUE;

  PricedSearch(SweepModel model, BestWalk incumbent, boolean isNative) {
    this.model = model;
    this.incumbent = incumbent;
    problem = model.problem;
    walks = new BranchWalks(model, incumbent);
    bounds = new LagrangianBounds(model, isNative);
    branching = new PseudoCosts(model);
  }

  /** Searches on from where it stopped, and returns a cost that no covering walk can beat. */
  long run(Budget budget) {
    if (batches == 0) {
      boundRoot(budget);
    }
    while (!isFinished() && !budget.isSpent()) {
      splitSome(budget);
    }
    int least = waiting.isEmpty() ? Integer.MAX_VALUE : waiting.element().bound;
    for (Branch branch : dive) {
      least = Math.min(least, branch.bound);
    }
    long cost = incumbent.cost();
    long bound = Math.min(unproven, least > walks.limit() ? cost : model.ticks(least));
    return cost - Math.max(0, cost - bound) / model.grain * model.grain;
  }

  /** Whether no branch is left. The bound may still be below the incumbent. */
  boolean isFinished() {
    return dive.isEmpty() && waiting.isEmpty();
  }

  private void boundRoot(Budget budget) {
    if (model.view.chains.starts.length + model.view.chains.ends.length == 0) {
      unproven = SingleChainWalks.search(problem, model.view, incumbent, budget);
    }
    Branch root = new Branch(model);
    double price =
        FIRST_PRICES * walks.limit() / Math.max(1, problem.demands.length) / AscentBatch.WHOLE;
    for (int item = 0; item < problem.demands.length; item++) {
      int rows = model.rows.first[item + 1] - model.rows.first[item];
      for (int row = model.rows.first[item]; row < model.rows.first[item + 1]; row++) {
        root.prices[row] = root.prices[row] < 0 ? -1 : (int) Math.max(0, price / rows);
      }
    }
    lanes.clear();
    if (model.graph.arcs() > 0 && walks.limit() >= 0 && root.settle(0, model.view.chains.count())) {
      lanes.add(root);
      boolean isInTime = boundLanes(root.isCovered() ? 1 : ROOT_PASSES, budget);
      if (isInTime) {
        keep(0, true, budget);
      } else {
        unproven = Math.min(unproven, model.ticks(root.bound));
      }
    }
    batches = 1;
  }

  private void splitSome(Budget budget) {
    lanes.clear();
    List<Branch> parents = new ArrayList<>();
    List<List<Trial>> trials = new ArrayList<>();
    while (lanes.size() + 2 <= LANES) {
      Branch parent = takeNext();
      if (parent == null) {
        break;
      }
      int room = (LANES - lanes.size()) / 2;
      int wanted = Math.max(1, room / (1 + dive.size() + waiting.size()));
      List<Trial> own = new ArrayList<>();
      for (int i = 0; i < Math.min(wanted, parent.splits.length); i++) {
        Split split = parent.splits[i];
        own.add(new Trial(split, addLane(parent, split, false), addLane(parent, split, true)));
      }
      parents.add(parent);
      trials.add(own);
    }
    if (lanes.isEmpty()) {
      return;
    }
    if (!boundLanes(PASSES, budget)) {
      parents.forEach(dive::push);
      return;
    }
    int aboveLimit = walks.limit() + 1;
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      Trial best = bestOf(trials.get(i), parents.get(i).bound, aboveLimit);
      kept.add(best.laneOfNo());
      kept.add(best.laneOfYes());
    }
    kept.removeIf(lane -> lane < 0);
    kept.sort(Comparator.comparingInt(lane -> -lanes.get(lane).bound));
    boolean repairs = batches < FIRST_BATCHES || batches % BATCHES_PER_REPAIR == 0;
    for (int lane : kept) {
      if (budget.isOutOfTime()) {
        parents.forEach(dive::push);
        return;
      }
      keep(lane, repairs && lane == kept.get(kept.size() - 1), budget);
    }
  }

  private @Nullable Branch takeNext() {
    while (!isFinished()) {
      if (dive.isEmpty()) {
        bytesWaiting -= waiting.element().bytes();
      }
      Branch next = dive.isEmpty() ? waiting.remove() : dive.pop();
      if (next.bound <= walks.limit()) {
        return next;
      }
    }
    return null;
  }

  private int addLane(Branch parent, Split split, boolean answer) {
    Branch child = branching.child(parent, split, answer);
    return child != null && lanes.add(child) ? lanes.size() - 1 : -1;
  }

  private boolean boundLanes(int passes, Budget budget) {
    batches++;
    int target = model.scaled(incumbent.cost());
    return bounds.bound(lanes, passes, STRIDE, walks.limit(), target, budget);
  }

  private Trial bestOf(List<Trial> trials, int before, int aboveLimit) {
    Trial best = trials.get(0);
    double most = -1;
    for (Trial trial : trials) {
      int no = trial.laneOfNo() < 0 ? aboveLimit : lanes.get(trial.laneOfNo()).bound;
      int yes = trial.laneOfYes() < 0 ? aboveLimit : lanes.get(trial.laneOfYes()).bound;
      double score = branching.learn(trial.split(), no - before, yes - before);
      if (score > most) {
        most = score;
        best = trial;
      }
    }
    return best;
  }

  /** Queues the branch in a lane, unless nothing better is left in it. */
  private void keep(int lane, boolean repairs, Budget budget) {
    Branch branch = lanes.get(lane);
    if (branch.bound > walks.limit()) {
      return;
    }
    bounds.narrow(branch, lane);
    if (!branch.settle(0, model.view.chains.count())) {
      return;
    }
    if (branch.isCovered()) {
      unproven = Math.min(unproven, walks.close(branch, bounds.cheapestWalk(lane), budget));
      return;
    }
    if (repairs) {
      walks.repair(bounds.cheapestWalk(lane), budget);
    }
    branching.rank(branch, bounds, lane);
    if (branch.splits.length == 0) {
      return;
    }
    if (bytesWaiting + branch.bytes() > MOST_BYTES_WAITING) {
      dive.push(branch);
    } else {
      bytesWaiting += branch.bytes();
      waiting.add(branch);
    }
  }
}
