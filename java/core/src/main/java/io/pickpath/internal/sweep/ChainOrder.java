package io.pickpath.internal.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Orders the chains of a graph for the sweep. Each junction in turn brings its chains to earlier
 * ones, and then its loops and dead ends, which never widen the frontier.
 */
final class ChainOrder {
  private static final int CHAIN_BITS = 21;

  private final int[] tails;
  private final int[] heads;
  private final int[] degrees;

  /** The chains in order. */
  private final int[] chains;

  private final int[] positions;

  private ChainOrder(int junctions, int[] tails, int[] heads) {
    this.tails = tails;
    this.heads = heads;
    chains = new int[tails.length];
    positions = new int[junctions];
    degrees = new int[junctions];
    for (int chain = 0; chain < tails.length; chain++) {
      degrees[tails[chain]]++;
      degrees[heads[chain]]++;
    }
  }

  /** Null if the graph is too wide to order. */
  static @Nullable ChainOrder of(int junctions, int[] tails, int[] heads) {
    ChainOrder order = new ChainOrder(junctions, tails, heads);
    int[][] neighbours = order.neighbours();
    int[] junctionOrder = hasDenseCore(neighbours) ? null : JunctionOrder.of(neighbours);
    if (junctionOrder == null) {
      return null;
    }
    order.sortChains(junctionOrder);
    return order;
  }

  /**
   * Whether some junctions each have more neighbours among themselves than the widest order may
   * hold open. The last of them in any order finds them all open, so no search is needed.
   */
  private static boolean hasDenseCore(int[][] neighbours) {
    int[] left = new int[neighbours.length];
    int[] peeled = new int[left.length];
    int count = 0;
    for (int junction = 0; junction < left.length; junction++) {
      left[junction] = neighbours[junction].length;
      if (left[junction] <= JunctionOrder.WIDEST) {
        peeled[count++] = junction;
      }
    }
    for (int next = 0; next < count; next++) {
      for (int other : neighbours[peeled[next]]) {
        if (--left[other] == JunctionOrder.WIDEST) {
          peeled[count++] = other;
        }
      }
    }
    return count < left.length;
  }

  int chain(int step) {
    return chains[step];
  }

  /** Whether the chain's head comes first. Turning such chains round lets more steps be alike. */
  boolean isReversed(int chain) {
    return isDeadEnd(chain)
        ? degrees[tails[chain]] == 1
        : positions[heads[chain]] < positions[tails[chain]];
  }

  private boolean isDeadEnd(int chain) {
    return degrees[tails[chain]] == 1 || degrees[heads[chain]] == 1;
  }

  private boolean isPassage(int chain) {
    return tails[chain] != heads[chain] && !isDeadEnd(chain);
  }

  private int[][] neighbours() {
    int[][] neighbours = new int[degrees.length][];
    int[] counts = new int[degrees.length];
    for (int junction = 0; junction < degrees.length; junction++) {
      neighbours[junction] = new int[degrees[junction]];
    }
    for (int chain = 0; chain < tails.length; chain++) {
      if (isPassage(chain)) {
        neighbours[tails[chain]][counts[tails[chain]]++] = heads[chain];
        neighbours[heads[chain]][counts[heads[chain]]++] = tails[chain];
      }
    }
    for (int junction = 0; junction < degrees.length; junction++) {
      int[] all = neighbours[junction];
      Arrays.sort(all, 0, counts[junction]);
      int distinct = 0;
      for (int i = 0; i < counts[junction]; i++) {
        if (i == 0 || all[i] != all[distinct - 1]) {
          all[distinct++] = all[i];
        }
      }
      neighbours[junction] = Arrays.copyOf(all, distinct);
    }
    return neighbours;
  }

  /** Among a junction's chains, one that closes its other junction goes first, to free a slot. */
  private void sortChains(int[] junctionOrder) {
    for (int position = 0; position < positions.length; position++) {
      positions[junctionOrder[position]] = position;
    }
    int[] lastNeeded = positions.clone();
    for (int chain = 0; chain < tails.length; chain++) {
      if (isPassage(chain)) {
        lastNeeded[earlier(chain)] = Math.max(lastNeeded[earlier(chain)], positions[later(chain)]);
      }
    }
    long[] keys = new long[tails.length];
    for (int chain = 0; chain < tails.length; chain++) {
      int earlier = earlier(chain);
      long position = positions[isPassage(chain) ? later(chain) : earlier];
      int turn = !isPassage(chain) ? 2 : lastNeeded[earlier] == position ? 0 : 1;
      keys[chain] = ((position * 3 + turn) * positions.length + positions[earlier]) << CHAIN_BITS;
      keys[chain] |= chain;
    }
    Arrays.sort(keys);
    for (int step = 0; step < keys.length; step++) {
      chains[step] = (int) keys[step] & ((1 << CHAIN_BITS) - 1);
    }
  }

  private int earlier(int chain) {
    return isReversed(chain) ? heads[chain] : tails[chain];
  }

  private int later(int chain) {
    return isReversed(chain) ? tails[chain] : heads[chain];
  }
}
