package io.pickpath.internal.stock;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sweep written out as a graph without cycles: each path from the first state to the last is a
 * connected walk, and each arc decides the way of one chain. An arc's label, {@code chain *
 * Ways.COUNT + way}, is its index in a table of prices; labels past the chains' mark the route's
 * ends. The arcs of state s are {@code firstArc[s]} up to {@code firstArc[s + 1]}, and lead to
 * higher numbers.
 */
@SuppressWarnings("ArrayRecordComponent")
record StateGraph(int[] firstArc, int[] target, int[] label) {
  /** The price of what is not allowed; sums of it stay finite. */
  static final double BARRED = 1e30;

  int states() {
    return firstArc.length - 1;
  }

  int arcs() {
    return target.length;
  }

  /** Finds each state's least cost to the last state, and returns the first state's. */
  double costsToGo(double[] prices, double[] toGo) {
    int last = states() - 1;
    toGo[last] = 0;
    int arc = arcs() - 1;
    for (int state = last - 1; state >= 0; state--) {
      double least = prices[label[arc]] + toGo[target[arc]];
      for (int first = firstArc[state]; --arc >= first; ) {
        least = Math.min(least, prices[label[arc]] + toGo[target[arc]]);
      }
      toGo[state] = least;
    }
    return toGo[0];
  }

  /** Writes the labels of the cheapest path, and returns how many there are. */
  int trace(double[] prices, double[] toGo, int[] labels) {
    int count = 0;
    for (int state = 0, last = states() - 1; state < last; ) {
      int arc = firstArc[state];
      while (prices[label[arc]] + toGo[target[arc]] != toGo[state]) {
        arc++;
      }
      labels[count++] = label[arc];
      state = target[arc];
    }
    return count;
  }

  /**
   * Finds for each label the cost of the cheapest path that has it, and marks the arcs whose
   * cheapest path costs more than the limit.
   */
  boolean[] costlyArcs(double[] prices, double[] toGo, double limit, double[] costOfLabel) {
    double[] soFar = new double[states()];
    Arrays.fill(soFar, 1, soFar.length, BARRED);
    Arrays.fill(costOfLabel, BARRED);
    boolean[] costly = new boolean[arcs()];
    for (int state = 0; state < soFar.length; state++) {
      for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        double reached = soFar[state] + prices[label[arc]];
        soFar[target[arc]] = Math.min(soFar[target[arc]], reached);
        double whole = reached + toGo[target[arc]];
        costOfLabel[label[arc]] = Math.min(costOfLabel[label[arc]], whole);
        costly[arc] = whole > limit;
      }
    }
    return costly;
  }

  /**
   * The graph of the paths that keep to each chain's allowed ways and avoid the dropped arcs; null
   * if there is none. Ways that no path has any more are struck from {@code allowed}.
   */
  @Nullable StateGraph restrictedTo(int[] allowed, boolean @Nullable [] dropped) {
    int last = states() - 1;
    boolean[] finishes = new boolean[last + 1];
    boolean[] kept = new boolean[arcs()];
    finishes[last] = true;
    for (int state = last - 1; state >= 0; state--) {
      for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        int chain = label[arc] / Ways.COUNT;
        kept[arc] =
            finishes[target[arc]]
                && (dropped == null || !dropped[arc])
                && (chain >= allowed.length
                    || (allowed[chain] >> (label[arc] - chain * Ways.COUNT) & 1) != 0);
        finishes[state] |= kept[arc];
      }
    }
    return finishes[0] ? reachedBy(kept, allowed) : null;
  }

  private StateGraph reachedBy(boolean[] kept, int[] allowed) {
    int[] number = new int[states()];
    int[] firsts = new int[states() + 1];
    int[] targets = new int[arcs()];
    int[] labels = new int[arcs()];
    int states = 0;
    int arcs = 0;
    Arrays.fill(allowed, 0);
    // Until a state gets its number, 1 says that it has been reached.
    number[0] = 1;
    for (int state = 0; state < number.length; state++) {
      if (number[state] != 0) {
        number[state] = states++;
        for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
          if (kept[arc]) {
            number[target[arc]] = 1;
            targets[arcs] = target[arc];
            labels[arcs++] = label[arc];
            int chain = label[arc] / Ways.COUNT;
            if (chain < allowed.length) {
              allowed[chain] |= 1 << (label[arc] - chain * Ways.COUNT);
            }
          }
        }
        firsts[states] = arcs;
      }
    }
    for (int arc = 0; arc < arcs; arc++) {
      targets[arc] = number[targets[arc]];
    }
    return new StateGraph(
        Arrays.copyOf(firsts, states + 1),
        Arrays.copyOf(targets, arcs),
        Arrays.copyOf(labels, arcs));
  }
}
