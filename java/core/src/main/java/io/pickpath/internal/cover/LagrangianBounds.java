package io.pickpath.internal.cover;

import static io.pickpath.internal.cover.AscentBatch.BARRED;
import static io.pickpath.internal.cover.AscentBatch.LANES;
import static io.pickpath.internal.cover.AscentBatch.OPTION_SIZE;

import io.pickpath.internal.Budget;
import io.pickpath.internal.cover.ChainOptions.Option;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Bounds several branches at once. It gathers the arcs and options that any of them still has into
 * an {@link AscentBatch}, and hands each branch what the kernel has found for it.
 */
final class LagrangianBounds {
  private final SweepModel model;
  private final boolean isNative;
  private final AscentBatch batch;
  private final int[] scaledCosts;

  // From the model's numbers to the batch's, and back.
  private final int[] ownStates;
  private final int[] ownLabels;
  private final int[] lanesOfOption;
  private int[] modelArcs = {};
  private int[] modelOptions = {};

  LagrangianBounds(SweepModel model, boolean isNative) {
    this.model = model;
    this.isNative = isNative;
    batch = new AscentBatch(model.prizes);
    scaledCosts = new int[model.options.all.length];
    Arrays.setAll(scaledCosts, option -> model.scaled(model.options.all[option].cost()));
    ownStates = new int[model.graph.states()];
    ownLabels = new int[model.view.chains.labelCount()];
    lanesOfOption = new int[scaledCosts.length];
    // One walk passes each visit once, so it earns at most the shares of one side.
    long shares = 1;
    for (int item = 0; item < model.problem.demands.length; item++) {
      int rows = model.rows.first[item + 1] - model.rows.first[item];
      shares += (long) AscentBatch.WHOLE * rows * model.problem.offersOfItem[item].length;
    }
    batch.highestPrice = (int) ((BARRED - BARRED / 64) / shares);
  }

  /**
   * Raises the branches' bounds, at most to just above the limit. Returns false if the time ran
   * out, and then there is nothing more to ask.
   */
  boolean bound(
      List<Branch> branches, int passes, int stride, int limit, int target, Budget budget) {
    batch.laneCount = branches.size();
    batch.passes = passes;
    batch.stride = stride;
    batch.limit = limit;
    batch.target = target;
    gatherOptions(branches);
    gatherArcs(branches);
    gatherLanes(branches);
    boolean isInTime = isNative ? NativeAscent.run(batch, budget) : JavaAscent.run(batch, budget);
    for (int lane = 0; lane < (isInTime ? branches.size() : 1); lane++) {
      Branch branch = branches.get(lane);
      branch.bound = Math.max(branch.bound, Math.min(limit + 1, batch.bounds[lane]));
    }
    long size = (long) modelArcs.length + modelOptions.length + model.prizes.shares.length;
    long pass = size / 2 + 16L * model.view.chains.count();
    budget.spend((passes + 30) * pass + 20L * branches.size() * model.problem.size());
    return isInTime;
  }

  /** Gives a branch within the limit its prices, and strikes what only walks above it use. */
  void narrow(Branch branch, int lane) {
    for (int row = 0; row < branch.prices.length; row++) {
      branch.prices[row] = batch.prices[row * LANES + lane];
    }
    long[] arcs = new long[branch.arcs.length];
    int[] arcLanes = batch.arcLanes;
    for (int arc = 0, word = 0; arc < modelArcs.length; ) {
      word = modelArcs[arc] >> 6;
      long bits = 0;
      for (; arc < modelArcs.length && modelArcs[arc] >> 6 == word; arc++) {
        bits |= (long) (arcLanes[arc] >> lane & 1) << modelArcs[arc];
      }
      arcs[word] = bits;
    }
    branch.arcs = arcs;
    long[] options = new long[(scaledCosts.length + 63) >> 6];
    for (int option = 1; option < modelOptions.length; option++) {
      int number = modelOptions[option];
      options[number >> 6] |= (long) (batch.optionLanes[option] >> lane & 1) << number;
    }
    branch.options.and(BitSet.valueOf(options));
  }

  /** Writes, by option of the model, its weight in a lane's mean walk; only for those gathered. */
  void meanWalk(int lane, int[] weights) {
    for (int option = 1; option < modelOptions.length; option++) {
      weights[modelOptions[option]] = batch.weights[option * LANES + lane];
    }
  }

  /** The options of a lane's cheapest walk at its best prices. */
  BitSet cheapestWalk(int lane) {
    BitSet walk = new BitSet();
    for (int option = 1; option < modelOptions.length; option++) {
      if ((batch.optionLanes[option] >> (LANES + lane) & 1) != 0) {
        walk.set(modelOptions[option]);
      }
    }
    return walk;
  }

  /** Label 0, with one option that no lane allows, stands for all that have none left. */
  private void gatherOptions(List<Branch> branches) {
    int count = 1;
    for (int lane = 0; lane < branches.size(); lane++) {
      long[] words = branches.get(lane).options.toLongArray();
      for (int word = 0; word < words.length; word++) {
        for (long bits = words[word]; bits != 0; bits &= bits - 1) {
          int option = (word << 6) + Long.numberOfTrailingZeros(bits);
          count += lanesOfOption[option] == 0 ? 1 : 0;
          lanesOfOption[option] |= 1 << lane;
        }
      }
    }
    modelOptions = new int[count];
    batch.options = new int[OPTION_SIZE * count];
    int[] ends = new int[count];
    ends[0] = 1;
    Arrays.fill(ownLabels, 0);
    int labels = 1;
    for (int number = 0, own = 1; own < count; number++) {
      if (lanesOfOption[number] != 0) {
        Option option = model.options.all[number];
        if (ownLabels[option.label()] == 0) {
          ownLabels[option.label()] = labels++;
        }
        batch.options[OPTION_SIZE * own + AscentBatch.COST] = scaledCosts[number];
        batch.options[OPTION_SIZE * own + AscentBatch.TAIL_TRIP] = option.tailTrip();
        batch.options[OPTION_SIZE * own + AscentBatch.HEAD_TRIP] = option.headTrip();
        batch.options[OPTION_SIZE * own + AscentBatch.ALLOWED_LANES] = lanesOfOption[number];
        lanesOfOption[number] = 0;
        modelOptions[own++] = number;
        ends[labels - 1] = own;
      }
    }
    batch.optionEnds = Arrays.copyOf(ends, labels);
  }

  private void gatherArcs(List<Branch> branches) {
    long[] any = new long[branches.get(0).arcs.length];
    for (Branch branch : branches) {
      for (int word = 0; word < any.length; word++) {
        any[word] |= branch.arcs[word];
      }
    }
    int count = 0;
    for (long word : any) {
      count += Long.bitCount(word);
    }
    modelArcs = new int[count];
    int[] ends = new int[count];
    int[] sources = model.graph.sources();
    int states = 0;
    for (int word = 0, arc = 0, last = -1; word < any.length; word++) {
      for (long bits = any[word]; bits != 0; bits &= bits - 1) {
        int number = (word << 6) + Long.numberOfTrailingZeros(bits);
        states += (last - sources[number]) >>> 31;
        last = sources[number];
        ownStates[last] = states - 1;
        modelArcs[arc++] = number;
        ends[states - 1] = arc;
      }
    }
    ownStates[ownStates.length - 1] = states;
    batch.arcEnds = Arrays.copyOf(ends, states);
    int[] arcs = new int[2 * count];
    for (int arc = 0; arc < count; arc++) {
      arcs[2 * arc] = ownStates[model.graph.targets()[modelArcs[arc]]];
      arcs[2 * arc + 1] = ownLabels[model.graph.labels()[modelArcs[arc]]];
    }
    batch.arcs = arcs;
  }

  private void gatherLanes(List<Branch> branches) {
    Prizes prizes = model.prizes;
    batch.prices = new int[model.rows.count() * LANES];
    batch.handling = new int[model.problem.hasHandling ? prizes.parents.length * LANES : 0];
    for (int lane = 0; lane < branches.size(); lane++) {
      Branch branch = branches.get(lane);
      for (int row = 0; row < branch.prices.length; row++) {
        batch.prices[row * LANES + lane] = branch.prices[row];
      }
      long paid = 0;
      for (int at = 0; at < branch.visits.length && model.problem.hasHandling; at++) {
        int cost = branch.visits[at] == Branch.NOT_MADE ? BARRED : model.scaled(model.handling[at]);
        if (branch.visits[at] == Branch.MADE) {
          paid += model.handling[at];
          cost = 0;
        }
        batch.handling[prizes.fromTail(at) * LANES + lane] = cost;
        batch.handling[prizes.fromHead(at) * LANES + lane] = cost;
      }
      batch.bounds[lane] = Math.min(batch.limit + 1, model.scaled(paid));
    }
  }
}
