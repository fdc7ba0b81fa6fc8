package io.pickpath.internal.matrix;

import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;

/**
 * A request's lines gathered into visits, each of which some shortest route makes in one go. A
 * visit is entered at the place of its first line and left at that of its last. Points are numbered
 * as they first appear in the list, so that a solver's ties go to the earlier pick.
 */
final class ListVisits {
  static final int NONE = -1;

  private final long[] places;
  private final int[] nextLine;
  private final int[] atStart;
  private final int[] firstLine;
  private final int[] lastLine;
  private final int[] phases;
  private final long innerLength;

  private ListVisits(
      long[] places,
      int[] nextLine,
      int[] atStart,
      int[] firstLine,
      int[] lastLine,
      int[] phases,
      long innerLength) {
    this.places = places;
    this.nextLine = nextLine;
    this.atStart = atStart;
    this.firstLine = firstLine;
    this.lastLine = lastLine;
    this.phases = phases;
    this.innerLength = innerLength;
  }

  /** Merges the lines of a phase that share a point. Those at the start are picked there. */
  static ListVisits of(Request request) {
    long[] places = request.places();
    int[] linePhases = Phases.of(request);
    int[] nextLine = new int[places.length];
    Arrays.fill(nextLine, NONE);
    int[] atStart = new int[places.length];
    int[] first = new int[places.length];
    int[] last = new int[places.length];
    int[] phases = new int[places.length];
    int[] table = new int[4 * Integer.highestOneBit(places.length + 1)];
    int startCount = 0;
    int count = 0;
    int lowestPhase = 1;
    for (int line = 0; line < places.length; line++) {
      int phase = linePhases[line];
      if (phase == 0 && places[line] == request.start()) {
        atStart[startCount++] = line;
        continue;
      }
      int slot =
          (int)
              (((places[line] ^ (long) phase << 20) * 0x9E3779B97F4A7C15L)
                  >>> Long.numberOfLeadingZeros(table.length - 1L));
      while (table[slot] != 0
          && (places[first[table[slot] - 1]] != places[line] || phases[table[slot] - 1] != phase)) {
        slot = (slot + 1) % table.length;
      }
      if (table[slot] == 0) {
        first[count] = line;
        phases[count] = phase;
        lowestPhase = Math.min(lowestPhase, phase);
        table[slot] = ++count;
      } else {
        nextLine[last[table[slot] - 1]] = line;
      }
      last[table[slot] - 1] = line;
    }
    for (int visit = 0; visit < count; visit++) {
      phases[visit] -= lowestPhase;
    }
    return new ListVisits(
        places,
        nextLine,
        Arrays.copyOf(atStart, startCount),
        Arrays.copyOf(first, count),
        Arrays.copyOf(last, count),
        Arrays.copyOf(phases, count),
        0);
  }

  /**
   * Joins visits into longer ones. This object is spent afterwards.
   *
   * @param successor of each visit, the one that follows it at once, or {@link #NONE}
   * @param walked the sum of the walks from visits to their successors
   */
  ListVisits joined(int[] successor, long walked) {
    int[] predecessor = new int[count()];
    Arrays.fill(predecessor, NONE);
    int left = count();
    for (int visit = 0; visit < count(); visit++) {
      if (successor[visit] != NONE) {
        predecessor[successor[visit]] = visit;
        nextLine[lastLine[visit]] = firstLine[successor[visit]];
        left--;
      }
    }
    int[] first = new int[left];
    int[] last = new int[left];
    int[] joinedPhases = new int[left];
    int joined = 0;
    for (int visit = 0; visit < count(); visit++) {
      if (predecessor[visit] == NONE) {
        int end = visit;
        while (successor[end] != NONE) {
          end = successor[end];
        }
        first[joined] = firstLine[visit];
        last[joined] = lastLine[end];
        joinedPhases[joined++] = phases[visit];
      }
    }
    return new ListVisits(
        places, nextLine, atStart, first, last, joinedPhases, innerLength + walked);
  }

  int count() {
    return firstLine.length;
  }

  long entry(int visit) {
    return places[firstLine[visit]];
  }

  long exit(int visit) {
    return places[lastLine[visit]];
  }

  /** Each visit's phase; none is skipped. */
  int[] phases() {
    return phases;
  }

  /** What is walked inside visits, whatever their order. */
  long innerLength() {
    return innerLength;
  }

  /** All lines, for an order of all visits. */
  int[] lines(int[] order) {
    int[] lines = Arrays.copyOf(atStart, places.length);
    int count = atStart.length;
    for (int visit : order) {
      for (int line = firstLine[visit]; line != NONE; line = nextLine[line]) {
        lines[count++] = line;
      }
    }
    return lines;
  }
}
