package io.pickpath.internal.stock;

import static io.pickpath.internal.stock.AscentBatch.LANES;

import io.pickpath.internal.Budget;
import io.pickpath.internal.stock.Branching.Split;
import io.pickpath.internal.stock.ChainOptions.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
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
  private static final int REPAIR_ROUNDS = 40;
  private static final int BATCHES_PER_REPAIR = 4;

  /** Past this the search goes depth first, which needs next to no memory. */
  private static final long MOST_BYTES_WAITING = 24 << 20;

  /** The share of the incumbent's cost that the first prices add up to. */
  private static final double FIRST_PRICES = 0.8;

  /** A split that is being tried, and the lanes of its two children; -1 for one with no walk. */
  private record Trial(Split split, int laneOfNo, int laneOfYes) {}

  private final SweepModel model;
  private final CoverProblem problem;
  private final Incumbent incumbent;
  private final Relaxation relaxation;
  private final Branching branching;
  private final List<Branch> lanes = new ArrayList<>();
  private final Deque<Branch> dive = new ArrayDeque<>();
  private final PriorityQueue<Branch> waiting =
      new PriorityQueue<>(Comparator.comparingInt(branch -> branch.bound));
  private long bytesWaiting;
  private int batches;
  private boolean mayRepair;

  /** The least bound of the walks that the search could neither rule out nor match. */
  private long unproven = Long.MAX_VALUE;

  PricedSearch(SweepModel model, Incumbent incumbent, boolean isNative) {
    this.model = model;
    this.incumbent = incumbent;
    problem = model.problem;
    relaxation = new Relaxation(model, isNative);
    branching = new Branching(model);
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
    long cost = incumbent.length();
    long bound = Math.min(unproven, least > limit() ? cost : model.ticks(least));
    return cost - Math.max(0, cost - bound) / model.grain * model.grain;
  }

  /** Whether no branch is left. The bound may still be below the incumbent. */
  boolean isFinished() {
    return dive.isEmpty() && waiting.isEmpty();
  }

  /** A branch whose bound is above this has no walk cheaper than the incumbent. */
  private int limit() {
    return model.scaled(incumbent.length() - model.grain);
  }

  private void boundRoot(Budget budget) {
    if (model.view.chains.starts.length + model.view.chains.ends.length == 0) {
      unproven = SingleChainWalks.search(problem, model.view, incumbent, budget);
    }
    Branch root = new Branch(model);
    double price = FIRST_PRICES * limit() / Math.max(1, problem.demands.length) / AscentBatch.WHOLE;
    for (int item = 0; item < problem.demands.length; item++) {
      int rows = model.rows.first[item + 1] - model.rows.first[item];
      for (int row = model.rows.first[item]; row < model.rows.first[item + 1]; row++) {
        root.prices[row] = root.prices[row] < 0 ? -1 : (int) Math.max(0, price / rows);
      }
    }
    lanes.clear();
    if (model.graph.arcs() > 0 && limit() >= 0 && root.settle(0, model.view.chains.count())) {
      lanes.add(root);
      boolean isInTime = boundLanes(root.isCovered() ? 1 : ROOT_PASSES, budget);
      if (isInTime) {
        keep(0, budget);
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
    int aboveLimit = limit() + 1;
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      Trial best = bestOf(trials.get(i), parents.get(i).bound, aboveLimit);
      kept.add(best.laneOfNo());
      kept.add(best.laneOfYes());
    }
    kept.removeIf(lane -> lane < 0);
    kept.sort(Comparator.comparingInt(lane -> -lanes.get(lane).bound));
    for (int lane : kept) {
      if (budget.isOutOfTime()) {
        parents.forEach(dive::push);
        return;
      }
      mayRepair =
          lane == kept.get(kept.size() - 1) && (batches < 16 || batches % BATCHES_PER_REPAIR == 0);
      keep(lane, budget);
    }
  }

  private @Nullable Branch takeNext() {
    while (!isFinished()) {
      if (dive.isEmpty()) {
        bytesWaiting -= waiting.element().bytes();
      }
      Branch next = dive.isEmpty() ? waiting.remove() : dive.pop();
      if (next.bound <= limit()) {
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
    int target = model.scaled(incumbent.length());
    return relaxation.bound(lanes, passes, STRIDE, limit(), target, budget);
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
  private void keep(int lane, Budget budget) {
    Branch branch = lanes.get(lane);
    if (branch.bound > limit()) {
      return;
    }
    relaxation.narrow(branch, lane);
    if (!branch.settle(0, model.view.chains.count())) {
      return;
    }
    if (branch.isCovered()) {
      close(branch, relaxation.cheapestWalk(lane), budget);
      return;
    }
    if (mayRepair || batches == 1) {
      repair(relaxation.cheapestWalk(lane), budget);
    }
    branching.rank(branch, relaxation, lane);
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

  /** No walk of a covered branch beats the route through the visits that they all make. */
  private void close(Branch branch, BitSet cheapest, Budget budget) {
    int[] visits =
        IntStream.range(0, problem.size())
            .filter(at -> branch.visits[at] == Branch.MADE)
            .map(at -> model.view.visitAt[at])
            .toArray();
    long bound = Long.MAX_VALUE;
    for (BitSet options : List.of(cheapest, branch.options)) {
      for (int start : terminals(options, true)) {
        for (int end : terminals(options, false)) {
          if (branch.bound > limit()) {
            return;
          }
          if (budget.isOutOfTime()) {
            unproven = Math.min(unproven, model.ticks(branch.bound));
            return;
          }
          Walk walk = incumbent.route(visits, start, end, budget);
          if (walk.length < incumbent.length()) {
            incumbent.offer(walk.visits, 0, budget);
          }
          bound = Math.min(bound, walk.bound);
        }
      }
      if (problem.terminals.pairs() == 1) {
        break;
      }
    }
    unproven = Math.min(unproven, Math.max(bound, model.ticks(branch.bound)));
  }

  /** The starts, or the ends, that some options allow. */
  private int[] terminals(BitSet options, boolean areStarts) {
    CutChains chains = model.view.chains;
    int count = (areStarts ? chains.starts : chains.ends).length;
    int firstLabel = areStarts ? chains.startLabel(0) : chains.endLabel(0);
    int first = model.options.first[chains.count()] + firstLabel - chains.plainLabel();
    return count <= 1
        ? new int[] {0}
        : IntStream.range(0, count).filter(i -> options.get(first + i)).toArray();
  }

  private void repair(BitSet walk, Budget budget) {
    int[] visits = new int[problem.size()];
    int count = 0;
    for (int chain = 0; chain < model.view.chains.count(); chain++) {
      Option option = model.options.all[walk.nextSetBit(model.options.first[chain])];
      for (int at = model.view.first[chain]; at < model.view.first[chain + 1]; at++) {
        if (option.passes(at)) {
          visits[count++] = model.view.visitAt[at];
        }
      }
    }
    visits = Arrays.copyOf(visits, count);
    Walk routed =
        incumbent.route(visits, terminals(walk, true)[0], terminals(walk, false)[0], budget);
    incumbent.offer(routed.visits, REPAIR_ROUNDS, budget);
  }
}
