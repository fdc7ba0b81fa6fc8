package io.pickpath.internal.carts;

import io.pickpath.internal.floor.Floor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A distance matrix of bounded size over places that arrive one by one. Not thread-safe.
 *
 * <p>A place joins the nearest zone if that is within a radius, and otherwise founds its own. When
 * the matrix is full, the radius grows and close zones merge: the doubling algorithm of Charikar,
 * Chekuri, Feder and Motwani (1997), with a smaller step. So the zones follow where the picks are,
 * on any floor, and a floor with few locations is modelled exactly. A new place costs one row of
 * distances; the matrix takes 4 MB, and twice that with one-way walkways.
 */
final class ZoneMap {
  static final int ZONE_BITS = 10;
  static final int MOST_ZONES = 1 << ZONE_BITS;

  /** The zone of an open start or end, which is at no distance from any other. */
  static final int ANYWHERE = 0;

  /** Stands for every distance that is too long or does not exist. Sums of a few fit an int. */
  static final int FAR = 1 << 28;

  private static final double GROWTH = 1.25;

  private final Floor floor;
  private final Map<Long, Integer> zoneOfPlace = new HashMap<>();
  private final int[][] from = new int[MOST_ZONES][];
  private final int[][] to;
  private final long[] centres = new long[MOST_ZONES];
  private int count = 1;
  private int radius;
  private int generation;

  /** A distance here is in ticks, shifted right by this much. */
  private int shift;

  ZoneMap(Floor floor) {
    this.floor = floor;
    to = floor.isSymmetric() ? from : new int[MOST_ZONES][];
    from[ANYWHERE] = new int[MOST_ZONES];
    to[ANYWHERE] = from[ANYWHERE];
  }

  /** Takes a negative place for an open start or end. A new place may start a new generation. */
  int zone(long place) {
    Integer zone = zoneOfPlace.get(place);
    if (zone == null) {
      zone = place < 0 ? ANYWHERE : zoneOfNew(place);
      zoneOfPlace.put(place, zone);
    }
    return zone;
  }

  /** A place keeps its zone for as long as this stays the same. */
  int generation() {
    return generation;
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

  /** A length in the unit of the distances, which may grow with each new place. */
  double scaled(long ticks) {
    return Math.scalb((double) ticks, -shift);
  }

  private int zoneOfNew(long place) {
    long[] others = Arrays.copyOfRange(centres, 1, count);
    long[] out = floor.distances(new long[] {place}, others);
    long[] back = floor.isSymmetric() ? out : floor.distancesTo(others, place);
    int nearest = 0;
    long least = Long.MAX_VALUE;
    for (int other = 0; other < others.length; other++) {
      long distance = Math.min(out[other], back[other]);
      if (distance < least) {
        least = distance;
        nearest = other + 1;
      }
    }
    if (least >> shift <= radius) {
      return nearest;
    }
    if (count == MOST_ZONES) {
      merge();
      return zoneOfNew(place);
    }
    makeRoomFor(out);
    makeRoomFor(back);
    int zone = count++;
    centres[zone] = place;
    from[zone] = new int[MOST_ZONES];
    to[zone] = floor.isSymmetric() ? from[zone] : new int[MOST_ZONES];
    for (int other = 1; other < zone; other++) {
      from[zone][other] = to[other][zone] = (int) Math.min(FAR, out[other - 1] >> shift);
      to[zone][other] = from[other][zone] = (int) Math.min(FAR, back[other - 1] >> shift);
    }
    return zone;
  }

  /** Coarsens the unit until every walk that exists is far shorter than {@link #FAR}. */
  private void makeRoomFor(long[] distances) {
    for (long distance : distances) {
      while (distance != Floor.UNREACHABLE && distance >> shift > FAR >> 6) {
        shift++;
        radius /= 2;
        for (int a = 1; a < count; a++) {
          for (int b = 1; b < count; b++) {
            from[a][b] = to[b][a] = halved(a, b);
          }
        }
      }
    }
  }

  /** In a symmetric matrix the cells below the diagonal are halved already, with their mirrors. */
  private int halved(int a, int b) {
    return from[a][b] == FAR || (floor.isSymmetric() && b < a) ? from[a][b] : from[a][b] / 2;
  }

  private void merge() {
    int[] gaps = new int[count - 2];
    for (int zone = 2; zone < count; zone++) {
      gaps[zone - 2] = FAR;
      for (int earlier = 1; earlier < zone; earlier++) {
        gaps[zone - 2] = Math.min(gaps[zone - 2], gap(zone, earlier));
      }
    }
    Arrays.sort(gaps);
    radius = (int) Math.min(FAR, Math.max(GROWTH * radius, gaps[count / 8]));

    int[] kept = new int[count];
    int[] renumbered = new int[count];
    int keptCount = 1;
    for (int zone = 1; zone < count; zone++) {
      int nearest = 1;
      for (int other = 2; other < keptCount; other++) {
        nearest = gap(zone, kept[other]) < gap(zone, kept[nearest]) ? other : nearest;
      }
      if (keptCount == 1 || gap(zone, kept[nearest]) > radius) {
        nearest = keptCount++;
        kept[nearest] = zone;
      }
      renumbered[zone] = nearest;
    }
    count = keptCount;
    keep(from, kept);
    if (!floor.isSymmetric()) {
      keep(to, kept);
    }
    for (int zone = 1; zone < count; zone++) {
      centres[zone] = centres[kept[zone]];
    }
    zoneOfPlace.replaceAll((place, zone) -> renumbered[zone]);
    generation++;
  }

  private int gap(int a, int b) {
    return Math.min(from[a][b], to[a][b]);
  }

  private void keep(int[][] matrix, int[] kept) {
    for (int a = 1; a < count; a++) {
      matrix[a] = matrix[kept[a]];
      for (int b = 1; b < count; b++) {
        matrix[a][b] = matrix[a][kept[b]];
      }
      Arrays.fill(matrix[a], count, MOST_ZONES, 0);
    }
  }
}
