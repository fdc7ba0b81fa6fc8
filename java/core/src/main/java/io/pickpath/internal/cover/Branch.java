package io.pickpath.internal.cover;

import io.pickpath.internal.cover.ChainOptions.Option;
import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.BitSet;

/** A node of the {@link PricedSearch}: the walks that use only some arcs and some options. */
final class Branch {
  /** What all these walks do at a visit. One that is only passed costs handling if it is made. */
  static final byte OPEN = 0;

  static final byte PASSED = 1;
  static final byte MADE = 2;
  static final byte NOT_MADE = 3;

  private final SweepModel model;

  /** A bit for each arc of the graph. Children share it, so it is replaced and never changed. */
  long[] arcs;

  final BitSet options;

  /** By position. */
  final byte[] visits;

  /** By row, the price of one share; -1 once the visits made meet the row. */
  final int[] prices;

  /** No covering walk of this branch costs less, on the {@link SweepModel#scaled} scale. */
  int bound;

  /** What {@link PseudoCosts} would split it on, the best first. */
  PseudoCosts.Split[] splits = {};

  /** What each item lacks after the visits made. */
  private final long[] missing;

  Branch(SweepModel model) {
    this.model = model;
    BitSet all = new BitSet();
    all.set(0, model.graph.arcs());
    arcs = all.toLongArray();
    options = new BitSet();
    options.set(0, model.options.all.length);
    visits = new byte[model.problem.size()];
    prices = new int[model.rows.count()];
    missing = model.problem.demands.clone();
    for (int visit : model.problem.requiredVisits()) {
      make(model.view.positionOf[visit]);
    }
  }

  /** A child, as yet the same as its parent. */
  Branch(Branch parent) {
    model = parent.model;
    arcs = parent.arcs;
    options = (BitSet) parent.options.clone();
    visits = parent.visits.clone();
    prices = parent.prices.clone();
    missing = parent.missing.clone();
    bound = parent.bound;
  }

  boolean isCovered() {
    return CoverProblem.isCovered(missing);
  }

  /** Whether it is undecided if the walks make a visit that they may still need. */
  boolean isInDoubt(int at) {
    if (visits[at] < MADE) {
      for (Offer offer : model.problem.offersAtVisit[model.view.visitAt[at]]) {
        if (missing[offer.item()] > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** About the memory that it holds on to. */
  long bytes() {
    return 8L * (arcs.length + missing.length)
        + options.size() / 8
        + visits.length
        + 4L * prices.length
        + 400;
  }

  /** Keeps the walks whose option in a chain has a bit of its shape, or those where it has not. */
  void keepShape(int chain, int bit, boolean has) {
    int end = model.options.first[chain + 1];
    for (int i = next(model.options.first[chain]); i < end; i = next(i + 1)) {
      options.set(i, (model.options.all[i].shape() & bit) != 0 == has);
    }
  }

  /** Keeps the walks that pass a visit, or those that do not. */
  void keepPassing(int at, boolean passes) {
    int chain = model.view.chainAt[at];
    int end = model.options.first[chain + 1];
    for (int i = next(model.options.first[chain]); i < end; i = next(i + 1)) {
      options.set(i, model.options.all[i].passes(at) == passes);
    }
    if (passes) {
      markPassed(at);
    } else {
      visits[at] = NOT_MADE;
    }
  }

  /** Keeps the walks that make a visit which all of them pass. */
  void make(int at) {
    visits[at] = MADE;
    for (Offer offer : model.problem.offersAtVisit[model.view.visitAt[at]]) {
      int item = offer.item();
      missing[item] = Math.max(0, missing[item] - offer.quantity());
      for (int row = model.rows.first[item]; row < model.rows.first[item + 1]; row++) {
        if (missing[item] == 0 || model.rows.share(row, offer) == AscentBatch.WHOLE) {
          prices[row] = -1;
        }
      }
    }
  }

  /** Draws the conclusions from some chains' options; false if no covering walk is left. */
  boolean settle(int fromChain, int toChain) {
    for (int chain = fromChain; chain < toChain; chain++) {
      if (!settleChain(chain)) {
        return false;
      }
    }
    for (int item = 0; item < missing.length; item++) {
      if (missing[item] > 0 && !makeIndispensable(item)) {
        return false;
      }
    }
    return true;
  }

  /** The first option left from this one on, or one past all. */
  int next(int option) {
    return options.nextSetBit(option) & Integer.MAX_VALUE;
  }

  private void markPassed(int at) {
    if (visits[at] == OPEN && model.problem.handling[model.view.visitAt[at]].cost() > 0) {
      visits[at] = PASSED;
    } else if (visits[at] == OPEN) {
      make(at);
    }
  }

  private boolean settleChain(int chain) {
    int from = model.view.first[chain];
    int to = model.view.first[chain + 1];
    // The span of all gaps, and what lies in each of them.
    int anyFrom = to;
    int anyTo = from;
    int allFrom = from;
    int allTo = to;
    int end = model.options.first[chain + 1];
    int first = next(model.options.first[chain]);
    for (int i = first; i < end && from < to; i = next(i + 1)) {
      Option option = model.options.all[i];
      allFrom = Math.max(allFrom, option.gapFrom());
      allTo = Math.min(allTo, option.gapTo());
      if (option.gapFrom() < option.gapTo()) {
        anyFrom = Math.min(anyFrom, option.gapFrom());
        anyTo = Math.max(anyTo, option.gapTo());
      }
    }
    for (int at = from; at < to; at++) {
      if (at < anyFrom || at >= anyTo) {
        markPassed(at);
      } else if (at >= allFrom && at < allTo) {
        visits[at] = NOT_MADE;
      }
    }
    return first < end;
  }

  private boolean makeIndispensable(int item) {
    Offer[] offers = model.problem.offersOfItem[item];
    long spare = -missing[item];
    for (Offer offer : offers) {
      if (visits[model.view.positionOf[offer.visit()]] < MADE) {
        spare = Math.min(spare + offer.quantity(), model.problem.demands[item]);
      }
    }
    for (int i = 0; i < offers.length && spare >= 0; i++) {
      int at = model.view.positionOf[offers[i].visit()];
      if (offers[i].quantity() > spare && visits[at] < MADE) {
        make(at);
        keepPassing(at, true);
        if (!settleChain(model.view.chainAt[at])) {
          return false;
        }
      }
    }
    return spare >= 0;
  }
}
