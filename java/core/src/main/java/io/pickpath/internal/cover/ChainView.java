package io.pickpath.internal.cover;

import io.pickpath.internal.Lengths;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A problem laid over its {@link CutChains}. The visits are numbered anew, by "position": chain by
 * chain, and in each from tail to head.
 */
final class ChainView {
  final CutChains chains;

  /** The positions of chain c are {@code first[c]} up to {@code first[c + 1]}. */
  final int[] first;

  final int[] visitAt;
  final int[] chainAt;
  final long[] offsetAt;
  final int[] positionOf;

  private ChainView(CutChains chains, int[] chainOf, long[] offsetOf) {
    this.chains = chains;
    first = new int[chains.count() + 1];
    Integer[] order = new Integer[chainOf.length];
    for (int visit = 0; visit < order.length; visit++) {
      order[visit] = visit;
      first[chainOf[visit] + 1]++;
    }
    for (int chain = 0; chain < chains.count(); chain++) {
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

  /** Null if a place lies on no open walkway. */
  static @Nullable ChainView of(CoverProblem problem, CutChains chains) {
    int[] chainOf = new int[problem.size()];
    long[] offsetOf = new long[problem.size()];
    return chains.locate(problem.places, chainOf, offsetOf)
        ? new ChainView(chains, chainOf, offsetOf)
        : null;
  }

  /**
   * A length by whose multiples any two walks differ. For a closed tour on a grid it is twice the
   * pitch of the bins, since whatever is walked out is walked back.
   */
  long grain() {
    int[] tail = chains.tail;
    int[] head = chains.head;
    long[] length = chains.length;
    long times = chains.starts.length == 1 && Arrays.equals(chains.starts, chains.ends) ? 2 : 1;
    long grain = 0;
    for (long offset : offsetAt) {
      grain = Lengths.gcd(grain, times * offset);
    }
    // Sums of lengths for the junctions, which around any cycle count twice and so drop out.
    long[] depth = new long[chains.junctions];
    Arrays.fill(depth, -1);
    for (int chain = 0; chain < chains.count(); chain++) {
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
