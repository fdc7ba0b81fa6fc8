package io.pickpath.internal.costing;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.Floor;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A distance matrix of bounded size over the places in use, on any floor.
 *
 * <p>Each chain of the floor is cut into pieces of one length, and each piece that holds a place is
 * a zone, measured at the first of them. The pieces start one tick long, so a floor with few
 * locations is modelled exactly, and grow whenever the zones would be too many. Once whole chains
 * are too many, the pieces are stretches of the floor's locality order. The matrix takes up to 4
 * MB, and twice that with one-way walkways.
 */
final class Zones {
  /** The zone of an open start or end, which is at no distance from any other. */
  static final int ANYWHERE = 0;

  /** Stands for every distance that is too long or does not exist. Sums of a few fit an int. */
  private static final int FAR = 1 << 28;

  private static final int FEWEST = 128;
  private static final int MOST = 1024;
  private static final int WORK_PER_DISTANCE = 10;
  private static final int WORK_PER_JUNCTION = 50;
  private static final double GROWTH = 1.3;

  /** How many distances are found in one call, which keeps the call's own array in the cache. */
  private static final int CELLS_PER_CALL = 1 << 15;

  /** So many rows are mirrored together, to fill a cache line of each column. */
  private static final int ROWS_PER_BLOCK = 16;

  private final Floor floor;
  private final int capacity;
  private final long pieceLength;
  private final boolean isByLocality;
  private final LongIntMap zoneOfPlace = new LongIntMap();
  private final LongIntMap zoneOfPiece = new LongIntMap();
  private final long[] centres;
  private final int[][] from;
  private final int[][] to;
  private final int[] chain = new int[1];
  private final long[] offset = new long[1];
  private int count = 1;
  private int measured = 1;

  /** A distance here is in ticks, shifted right by this much. */
  private int shift;

  private Zones(Floor floor, int capacity, long pieceLength, boolean isByLocality) {
    this.floor = floor;
    this.capacity = capacity;
    this.pieceLength = pieceLength;
    this.isByLocality = isByLocality;
    centres = new long[capacity];
    from = new int[capacity][];
    to = floor.isSymmetric() ? from : new int[capacity][];
    from[ANYWHERE] = new int[capacity];
    to[ANYWHERE] = from[ANYWHERE];
  }

  /** With room for as many zones as so much work can measure. */
  static Zones affordable(Floor floor, long work) {
    double zones = Math.sqrt(work / (double) WORK_PER_DISTANCE);
    if (!floor.hasQuickDistances()) {
      zones = Math.min(zones, work / (double) WORK_PER_JUNCTION / floor.searchSize());
    }
    return new Zones(floor, (int) Math.max(FEWEST, Math.min(MOST, zones)), 1, false);
  }

  Zones emptied() {
    return new Zones(floor, capacity, pieceLength, isByLocality);
  }

  /** Empty, and with longer pieces. */
  Zones coarser() {
    long longer = (long) (GROWTH * pieceLength) + 1;
    if (isByLocality) {
      return new Zones(floor, capacity, longer, true);
    }
    LongSummaryStatistics chains = chainLengths();
    return pieceLength > chains.getMax()
        ? new Zones(floor, capacity, 1024, true)
        : new Zones(floor, capacity, Math.max(longer, chains.getSum() / capacity / 8), false);
  }

  private LongSummaryStatistics chainLengths() {
    ChainMap map = floor.chainMap();
    return IntStream.range(0, map.chainCount()).mapToLong(map::length).summaryStatistics();
  }

  /** The zone of each place, or null if they need too many; these zones are then of no more use. */
  int @Nullable [] locate(long[] places) {
    int[] zones = new int[places.length];
    for (int at = 0; at < places.length; at++) {
      long place = places[at];
      zones[at] = place < 0 ? ANYWHERE : zoneOfPlace.get(place);
      if (place >= 0 && zones[at] == 0) {
        long piece = pieceOf(place);
        zones[at] = zoneOfPiece.get(piece);
        if (zones[at] == 0) {
          if (count == capacity) {
            return null;
          }
          centres[count] = place;
          zones[at] = count++;
          zoneOfPiece.put(piece, zones[at]);
        }
        zoneOfPlace.put(place, zones[at]);
      }
    }
    return zones;
  }

  private long pieceOf(long place) {
    if (pieceLength == 1 || isByLocality) {
      return isByLocality ? floor.localityKey(place) / pieceLength : place;
    }
    ChainMap map = floor.chainMap();
    map.locate(new long[] {place}, chain, offset);
    // A junction stands apart, since one can pass it without entering any of its chains.
    if (chain[0] == ChainMap.NONE || offset[0] == 0 || offset[0] == map.length(chain[0])) {
      return ~place;
    }
    long pieces = (map.length(chain[0]) + pieceLength - 1) / pieceLength;
    return (long) chain[0] << Integer.SIZE | offset[0] * pieces / map.length(chain[0]);
  }

  /**
   * Finds the distances of the new zones. False if a cancellation cut that short; some are then 0.
   */
  boolean measure() {
    int first = measured;
    if (first == 1) {
      // No shortest walk is longer than all chains together.
      long all = chainLengths().getSum();
      shift = Math.max(0, Long.numberOfLeadingZeros(FAR >> 4) - Long.numberOfLeadingZeros(all));
    }
    measured = count;
    for (int zone = first; zone < count; zone++) {
      from[zone] = new int[capacity];
      to[zone] = floor.isSymmetric() ? from[zone] : new int[capacity];
    }
    int rowsPerCall = Math.max(1, CELLS_PER_CALL / count);
    Budget budget = Budget.unlimited();
    boolean isWhole = true;
    for (int zone = first; zone < count && isWhole; zone += rowsPerCall) {
      int end = Math.min(count, zone + rowsPerCall);
      long[] sources = Arrays.copyOfRange(centres, zone, end);
      long[] all = Arrays.copyOfRange(centres, 1, floor.isSymmetric() ? end : count);
      long[] cells = new long[sources.length * all.length];
      isWhole = !budget.isOutOfTime() && floor.fill(cells, sources, all, budget);
      for (int row = 0; isWhole && row < sources.length; row++) {
        store(cells, row * all.length, from[zone + row], all.length + 1);
      }
    }
    // 2-opt ends only if a symmetric floor's matrix is symmetric.
    if (isWhole || floor.isSymmetric()) {
      mirror(first);
    }
    return isWhole;
  }

  private void store(long[] cells, int firstCell, int[] row, int zones) {
    for (int other = 1; other < zones; other++) {
      row[other] = (int) Math.min(FAR, cells[firstCell + other - 1] >> shift);
    }
  }

  /**
   * Completes the matrix, of which the rows from the new zones are filled, if symmetric in part.
   */
  private void mirror(int first) {
    for (int block = first; block < count; block += ROWS_PER_BLOCK) {
      int end = Math.min(count, block + ROWS_PER_BLOCK);
      for (int other = 1; other < (floor.isSymmetric() ? end : count); other++) {
        int[] column = to[other];
        for (int zone = floor.isSymmetric() ? Math.max(block, other) : block; zone < end; zone++) {
          column[zone] = from[zone][other];
        }
      }
    }
    for (int zone = first; !floor.isSymmetric() && first > 1 && zone < count; zone++) {
      long[] old = Arrays.copyOfRange(centres, 1, first);
      store(floor.distancesTo(old, centres[zone]), 0, to[zone], first);
      for (int other = 1; other < first; other++) {
        from[other][zone] = to[zone][other];
      }
    }
  }

  boolean isSymmetric() {
    return floor.isSymmetric();
  }

  int count() {
    return count;
  }

  /** The distances from a zone to each other. */
  int[] from(int zone) {
    return from[zone];
  }

  /** The distances to a zone from each other. */
  int[] to(int zone) {
    return to[zone];
  }

  /** A sum of distances in ticks. */
  long ticks(long distances) {
    return distances << shift;
  }
}
