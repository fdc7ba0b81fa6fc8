package io.pickpath.internal.floor;

import static io.pickpath.internal.floor.Floor.UNREACHABLE;

import io.pickpath.internal.Lengths;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Legs under a few closures, from the quick distances of the open two-way floor. A leg keeps its
 * length unless one of its shortest walks touches a closed edge, so only those few legs are
 * searched, and nothing of the size of the floor is built for the list. For one thread.
 */
final class Detours {
  /** Each closed edge costs a distance for each stop; past this, searching every leg is as fast. */
  private static final int MOST_CLOSED_EDGES = 48;

  private final Floor open;
  private final BitSet closedEdges;
  private final ChainMap map;
  private final ClosedSpans spans;
  private final BitSet closedChains = new BitSet();
  private @Nullable Dijkstra search;

  private Detours(Floor open, BitSet closedEdges, ClosedSpans spans) {
    this.open = open;
    this.closedEdges = closedEdges;
    this.map = open.chainMap();
    this.spans = spans;
    for (int span = 0; span < spans.count(); span++) {
      closedChains.set(spans.chain(span));
    }
  }

  /** Null if the floor has one-way walkways or slow distances, or too many edges are closed. */
  static @Nullable Detours of(Floor open, BitSet closedEdges) {
    if (!open.isSymmetric()
        || !open.hasQuickDistances()
        || closedEdges.cardinality() > MOST_CLOSED_EDGES) {
      return null;
    }
    ClosedSpans spans = open.chainMap().spansOf(closedEdges);
    return spans.hasPoint() ? null : new Detours(open, closedEdges, spans);
  }

  /** True only if a walk leads from each of the places to every other. */
  boolean joins(long[] places) {
    if (open.stages(places) != null) {
      return false;
    }
    int[] chains = new int[places.length];
    long[] offsets = new long[places.length];
    map.locate(places, chains, offsets);
    for (int i = 0; i < places.length; i++) {
      int chain = chains[i];
      if (chain == ChainMap.NONE
          || (closedChains.get(chain)
              && spans.blocks(chain, 0, offsets[i])
              && spans.blocks(chain, offsets[i], map.length(chain)))) {
        return false;
      }
    }
    CycleLabels labels = open.kept(CycleLabels.class);
    if (labels == null) {
      labels = open.keep(CycleLabels.class, new CycleLabels(map.chains().junctions()));
    }
    return labels.areBypassed(closedChains) || findsBypasses();
  }

  private boolean findsBypasses() {
    for (int chain = closedChains.nextSetBit(0);
        chain >= 0;
        chain = closedChains.nextSetBit(chain + 1)) {
      if (search(Spot.at(map.tail(chain)), Spot.at(map.head(chain))) == UNREACHABLE) {
        return false;
      }
    }
    return true;
  }

  long[] legs(long[] stops) {
    long[] legs = open.legs(stops);
    BitSet touched = new BitSet(legs.length);
    Network whole = map.chains().whole();
    for (int edge = closedEdges.nextSetBit(0); edge >= 0; edge = closedEdges.nextSetBit(edge + 1)) {
      long[] toTail = open.distancesTo(stops, open.placeOfNode(whole.tail(edge)));
      long[] toHead = open.distancesTo(stops, open.placeOfNode(whole.head(edge)));
      long length = whole.length(edge);
      for (int leg = 0; leg < legs.length; leg++) {
        long around = Lengths.min(toTail[leg] + toHead[leg + 1], toHead[leg] + toTail[leg + 1]);
        // A stop inside the edge is no farther from its two ends than the edge is long.
        long nearest = Lengths.min(toTail[leg] + toHead[leg], toTail[leg + 1] + toHead[leg + 1]);
        if (around + length == legs[leg] || nearest <= length) {
          touched.set(leg);
        }
      }
    }
    for (int leg = touched.nextSetBit(0); leg >= 0; leg = touched.nextSetBit(leg + 1)) {
      legs[leg] = legs[leg] == UNREACHABLE ? UNREACHABLE : detour(stops[leg], stops[leg + 1]);
    }
    return legs;
  }

  private long detour(long from, long to) {
    if (from == to) {
      return 0;
    }
    int[] chains = new int[2];
    long[] offsets = new long[2];
    map.locate(new long[] {from, to}, chains, offsets);
    long around = search(spot(chains[0], offsets[0]), spot(chains[1], offsets[1]));
    long low = Math.min(offsets[0], offsets[1]);
    long high = Math.max(offsets[0], offsets[1]);
    boolean isDirect = chains[0] == chains[1] && !spans.blocks(chains[0], low, high);
    return isDirect ? Math.min(around, high - low) : around;
  }

  private Spot spot(int chain, long offset) {
    long length = map.length(chain);
    long tail = spans.blocks(chain, 0, offset) ? UNREACHABLE : offset;
    long head = spans.blocks(chain, offset, length) ? UNREACHABLE : length - offset;
    return new Spot(Spot.NODE, map.tail(chain), map.head(chain), offset, tail, head, tail, head);
  }

  private long search(Spot from, Spot to) {
    if (search == null) {
      search = new Dijkstra(map.chains().junctions(), closedChains);
    }
    search.start(from, null);
    return search.distanceTo(to);
  }
}
