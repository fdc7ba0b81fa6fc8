package io.pickpath.internal.costing;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact lengths of tours in one block, by the recurrence of Ratliff and Rosenthal (1983) written
 * out. Each place in use is a bit, in rising order along its aisle, so a walk's stops are the union
 * of its sets' words and need no sorting. That is over ten times as quick as the general sweep.
 * O(sets × aisles + stops) time for a walk. Thread-safe.
 */
final class OneBlockTravel implements Travel {
  private static final int MOST_WORDS = Long.SIZE;
  private static final int MOST_WORDS_OF_ALL_SETS = 1 << 22;

  /** Above any tour, and twice it still fits an int. */
  private static final int NEVER = 1 << 29;

  /** Ticks in the unit of the ints below. */
  private final long unit;

  private final int aisleLength;

  /** By word. An aisle has as many words as its places need. */
  private final int[] xs;

  /** By word and bit. */
  private final int[] offsets;

  /** By set, then word. Every set also has the start. */
  private final long[] stops;

  /** By set, a bit for each of its words that has a stop. */
  private final long[] usedWords;

  private OneBlockTravel(CostModel model, GridFloor floor, long[] places, int[] bits, long unit) {
    this.unit = unit;
    aisleLength = (int) ((floor.crossAisleY(1) - floor.crossAisleY(0)) / unit);
    xs = new int[bits[bits.length - 1] / Long.SIZE + 1];
    offsets = new int[xs.length * Long.SIZE];
    for (int at = 0; at < places.length; at++) {
      xs[bits[at] / Long.SIZE] = (int) ((floor.x(places[at]) - floor.aisleX(0)) / unit);
      offsets[bits[at]] = (int) (GridPlace.coordinate(places[at]) / unit);
    }
    stops = new long[model.sets.count() * xs.length];
    usedWords = new long[model.sets.count()];
    for (int set = 0; set < model.sets.count(); set++) {
      mark(set, bits[Arrays.binarySearch(places, model.start)]);
      for (int pick = model.sets.starts[set]; pick < model.sets.starts[set + 1]; pick++) {
        mark(set, bits[Arrays.binarySearch(places, model.sets.places[pick])]);
      }
    }
  }

  private void mark(int set, int bit) {
    stops[set * xs.length + bit / Long.SIZE] |= 1L << bit;
    usedWords[set] |= 1L << (bit / Long.SIZE);
  }

  /** Null unless the walks make tours, with all stops in the aisles of one whole two-way block. */
  static @Nullable OneBlockTravel of(CostModel model) {
    if (!(model.costing.floor instanceof GridFloor floor)
        || floor.crossAisleCount() != 2
        || !floor.isComplete()
        || !floor.isSymmetric()
        || !model.walksJoin()) {
      return null;
    }
    long[] places =
        LongStream.concat(LongStream.of(model.start), Arrays.stream(model.sets.places))
            .sorted()
            .distinct()
            .toArray();
    long depth = floor.crossAisleY(1) - floor.crossAisleY(0);
    long unit = depth;
    int[] bits = new int[places.length];
    for (int at = 0; at < places.length; at++) {
      if (at > 0) {
        boolean isSameAisle = GridPlace.walkway(places[at]) == GridPlace.walkway(places[at - 1]);
        bits[at] = (isSameAisle ? bits[at - 1] : bits[at - 1] | (Long.SIZE - 1)) + 1;
      }
      unit = Lengths.gcd(unit, GridPlace.coordinate(places[at]));
      unit = Lengths.gcd(unit, floor.x(places[at]) - floor.aisleX(0));
    }
    long last = places[places.length - 1];
    long words = bits[bits.length - 1] / Long.SIZE + 1L;
    boolean suits =
        GridPlace.isOnAisle(last)
            && words <= MOST_WORDS
            && words * model.sets.count() <= MOST_WORDS_OF_ALL_SETS
            && (2 * words * depth + 4 * (floor.x(last) - floor.aisleX(0))) / unit < NEVER;
    return suits ? new OneBlockTravel(model, floor, places, bits, unit) : null;
  }

  long work(int sets) {
    return 20 + xs.length * (8L + sets);
  }

  @Override
  public long evaluate(Walks walks) {
    long work = 0;
    for (int walk = 0; walk < walks.count(); walk++) {
      walks.setCost(walk, unit * length(walks, walks.start(walk), walks.end(walk)), true);
      work += work(walks.end(walk) - walks.start(walk));
    }
    return work;
  }

  private int length(Walks walks, int from, int to) {
    long words = 0;
    for (int at = from; at < to; at++) {
      words |= usedWords[walks.set(at)];
    }
    // The least walk so far, by how it leaves for the next aisle: once along each cross aisle,
    // twice along one, or twice along both as one piece or as two. Every tour goes there and back
    // between its outer aisles, which is added last.
    int once = NEVER;
    int front = 0;
    int back = 0;
    int joined = NEVER;
    int apart = NEVER;
    int leftmost = xs[Long.numberOfTrailingZeros(words)];
    for (int x = leftmost; ; ) {
      int word = Long.numberOfTrailingZeros(words);
      int nearest = aisleLength;
      int deepest = 0;
      int gap = 0;
      do {
        long bits = union(walks, from, to, word);
        nearest = Math.min(nearest, offsets[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
        for (; bits != 0; bits &= bits - 1) {
          int offset = offsets[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
          gap = Math.max(gap, offset - deepest);
          deepest = offset;
        }
        words &= words - 1;
        word = Long.numberOfTrailingZeros(words);
      } while (words != 0 && xs[word] == x);
      if (words == 0 && x == leftmost) {
        return 2 * (deepest - nearest);
      }
      int fromBothEnds = 2 * Math.min(aisleLength - gap, deepest);
      int notJoined = Math.min(apart, Math.min(front, back));
      int even = Math.min(joined, notJoined);
      joined =
          Math.min(once + aisleLength, Math.min(joined + fromBothEnds, even + 2 * aisleLength));
      once = Math.min(once + fromBothEnds, even + aisleLength);
      apart = notJoined + fromBothEnds;
      front = Math.min(joined, front + 2 * deepest);
      back = Math.min(joined, back + 2 * (aisleLength - nearest));
      if (words == 0) {
        return Math.min(front, back) + 2 * (x - leftmost);
      }
      joined += 2 * (xs[word] - x);
      apart += 2 * (xs[word] - x);
      x = xs[word];
    }
  }

  private long union(Walks walks, int from, int to, int word) {
    long bits = 0;
    for (int at = from; at < to; at++) {
      bits |= stops[walks.set(at) * xs.length + word];
    }
    return bits;
  }
}
