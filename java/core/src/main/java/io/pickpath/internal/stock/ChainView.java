package io.pickpath.internal.stock;

import io.pickpath.internal.Lengths;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A problem laid over its {@link CutChains}. The visits are numbered anew, by "position": chain by
 * chain, and in each from tail to head.
 */
final class ChainView {
  final int[] tail;
  final int[] head;
  final long[] length;
  final boolean[] isClosed;
  final int junctions;

  /** The junction of each of the problem's starts and ends; none if it is anywhere. */
  final int[] starts;

  final int[] ends;

  /** The positions of chain c are {@code first[c]} up to {@code first[c + 1]}. */
  final int[] first;

  final int[] visitAt;
  final int[] chainAt;
  final long[] offsetAt;
  final int[] positionOf;

  /** For each chain, about how far its middle is from the nearest start or end. */
  final double[] remoteness;

  private ChainView(CutChains chains, Terminals terminals, int[] chainOf, long[] offsetOf) {
    tail = chains.tail;
    head = chains.head;
    length = chains.length;
    isClosed = chains.isClosed;
    junctions = chains.junctions;
    starts = chains.junctionsOf(terminals.starts);
    ends = chains.junctionsOf(terminals.ends);
    remoteness = chains.remoteness(starts, ends);
    first = new int[count() + 1];
    Integer[] order = new Integer[chainOf.length];
    for (int visit = 0; visit < order.length; visit++) {
      order[visit] = visit;
      first[chainOf[visit] + 1]++;
    }
    for (int chain = 0; chain < count(); chain++) {
      first[chain + 1] += first[chain];
    }
    Arrays.sort(
        order,
        Comparator.<Integer>comparingInt(visit -> chainOf[visit])
            .thenComparingLong(visit -> offsetOf[visit]));
    visitAt = new int[order.length];
    chainAt = new int[order.length];
    offsetAt = new long[order.length];
    positionOf = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      visitAt[at] = order[at];
      chainAt[at] = chainOf[order[at]];
      offsetAt[at] = offsetOf[order[at]];
      positionOf[order[at]] = at;
    }
  }

  /** Null if the sweep does not apply, or a place lies on no open walkway. */
  static @Nullable ChainView of(CoverProblem problem) {
    CutChains chains =
        problem.hasPriorities() || problem.hasHandling ? null : CutChains.of(problem.terminals);
    int[] chainOf = new int[problem.size()];
    long[] offsetOf = new long[problem.size()];
    return chains != null && chains.locate(problem.places, chainOf, offsetOf)
        ? new ChainView(chains, problem.terminals, chainOf, offsetOf)
        : null;
  }

  int count() {
    return length.length;
  }

  int visitCount(int chain) {
    return first[chain + 1] - first[chain];
  }

  /** The label of arcs that have no price and mark nothing. */
  int plainLabel() {
    return count() * Ways.COUNT;
  }

  /** The label of arcs that place a start, an end or both; -1 stands for none. */
  int terminalLabel(int start, int end) {
    if (start < 0) {
      return plainLabel() + (end < 0 ? 0 : 1 + 2 * starts.length + end);
    }
    return plainLabel() + 1 + start + (end < 0 ? 0 : starts.length);
  }

  /** The start that a label places, or -1. */
  int startOf(int label) {
    int index = label - plainLabel() - 1;
    return index < 0 || index >= 2 * starts.length ? -1 : index % starts.length;
  }

  int endOf(int label) {
    int index = label - plainLabel() - 1 - starts.length;
    if (index < 0 || index >= starts.length) {
      return Math.max(-1, index - starts.length);
    }
    int end = 0;
    while (ends[end] != starts[index]) {
      end++;
    }
    return end;
  }

  int labelCount() {
    return plainLabel() + 1 + 2 * starts.length + ends.length;
  }

  boolean isClosedTour() {
    return starts.length == 1 && Arrays.equals(starts, ends);
  }

  /**
   * A length by whose multiples any two walks differ. For a closed tour on a grid it is twice the
   * pitch of the bins, since whatever is walked out is walked back.
   */
  long grain() {
    long times = isClosedTour() ? 2 : 1;
    long grain = 0;
    for (long offset : offsetAt) {
      grain = Lengths.gcd(grain, times * offset);
    }
    // Sums of lengths for the junctions, which around any cycle count twice and so drop out.
    long[] depth = new long[junctions];
    Arrays.fill(depth, -1);
    for (int chain = 0; chain < count(); chain++) {
      if (depth[tail[chain]] < 0) {
        depth[tail[chain]] = depth[head[chain]] < 0 ? 0 : depth[head[chain]] + length[chain];
      }
      if (depth[head[chain]] < 0) {
        depth[head[chain]] = depth[tail[chain]] + length[chain];
      }
      grain = Lengths.gcd(grain, times * length[chain]);
      grain = Lengths.gcd(grain, depth[tail[chain]] + depth[head[chain]] + length[chain]);
    }
    return Math.max(1, grain);
  }
}
