package io.pickpath.internal.floor;

import java.util.BitSet;

/**
 * A floor without its closures as junctions and the chains between them, and where each place lies
 * on those. A junction counts as an end of one of its chains. Immutable.
 */
public final class ChainMap {
  /** The chain of a place that no walkway leads to. */
  public static final int NONE = -1;

  private final Floor floor;
  private final Chains chains;
  private final Network junctions;
  private final int[] nodeChains;
  private final long[] nodeOffsets;

  ChainMap(Floor floor, Chains chains) {
    this.floor = floor;
    this.chains = chains;
    this.junctions = chains.junctions();
    Network whole = chains.whole();
    nodeChains = new int[whole.nodeCount()];
    nodeOffsets = new long[nodeChains.length];
    for (int node = 0; node < nodeChains.length; node++) {
      int edge = chains.anyEdgeAt(node);
      nodeChains[node] = edge == NONE ? NONE : chains.chainOf(edge);
      if (edge != NONE) {
        nodeOffsets[node] = chains.along(edge, whole.tail(edge) == node ? 0 : whole.length(edge));
      }
    }
  }

  public int junctionCount() {
    return junctions.nodeCount();
  }

  public int chainCount() {
    return junctions.edgeCount();
  }

  public int tail(int chain) {
    return junctions.tail(chain);
  }

  public int head(int chain) {
    return junctions.head(chain);
  }

  public long length(int chain) {
    return junctions.length(chain);
  }

  /** Whether the chain may be walked only from its tail to its head. */
  public boolean isOneWay(int chain) {
    return junctions.isOneWay(chain);
  }

  /** Writes each place's chain, or {@link #NONE}, and its distance from that chain's tail. */
  public void locate(long[] places, int[] chainOf, long[] offsetOf) {
    for (int i = 0; i < places.length; i++) {
      long place = floor.toNetwork(places[i]);
      if (Network.isNode(place)) {
        chainOf[i] = nodeChains[(int) place];
        offsetOf[i] = nodeOffsets[(int) place];
      } else {
        chainOf[i] = chains.chainOf(Network.edge(place));
        offsetOf[i] = chains.along(Network.edge(place), Network.offset(place));
      }
    }
  }

  Chains chains() {
    return chains;
  }

  ClosedSpans spansOf(BitSet edges) {
    ClosedSpans spans = new ClosedSpans(edges.cardinality());
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      long tail = chains.along(edge, 0);
      long head = chains.along(edge, chains.whole().length(edge));
      spans.add(chains.chainOf(edge), Math.min(tail, head), Math.max(tail, head));
    }
    return spans;
  }
}
