package io.pickpath.internal.batch;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact lengths of tours in one block, by the recurrence of Ratliff and Rosenthal (1983) written
 * out. Each place of the wave is a bit, in rising order along its aisle, so a cart's stops are the
 * union of its orders' words and need no sorting. That is over ten times as quick as the general
 * sweep. O(orders × aisles + stops) time for a cart. Thread-safe.
 */
final class OneBlockPricer implements CartPricer {
  private static final int MOST_WORDS = Long.SIZE;
  private static final int MOST_WORDS_OF_WAVE = 1 << 22;

  /** Above any tour, and twice it still fits an int. */
  private static final int NEVER = 1 << 29;

  /** Ticks in the unit of the ints below. */
  private final long unit;

  private final int aisleLength;

  /** By word. An aisle has as many words as its places need. */
  private final int[] xs;

  /** By word and bit. */
  private final int[] offsets;

  /** By order, then word. Every order also has the start. */
  private final long[] stops;

  /** By order, a bit for each of its words that has a stop. */
  private final long[] usedWords;

  private OneBlockPricer(OrderWave wave, GridFloor floor, long[] places, int[] bits, long unit) {
    this.unit = unit;
    aisleLength = (int) ((floor.crossAisleY(1) - floor.crossAisleY(0)) / unit);
    xs = new int[bits[bits.length - 1] / Long.SIZE + 1];
    offsets = new int[xs.length * Long.SIZE];
    for (int at = 0; at < places.length; at++) {
      xs[bits[at] / Long.SIZE] = (int) ((floor.x(places[at]) - floor.aisleX(0)) / unit);
      offsets[bits[at]] = (int) (GridPlace.coordinate(places[at]) / unit);
    }
    stops = new long[wave.orders() * xs.length];
    usedWords = new long[wave.orders()];
    for (int order = 0; order < wave.orders(); order++) {
      mark(order, bits[Arrays.binarySearch(places, wave.start)]);
      for (int pick = wave.starts[order]; pick < wave.starts[order + 1]; pick++) {
        mark(order, bits[Arrays.binarySearch(places, wave.places[pick])]);
      }
    }
  }

  private void mark(int order, int bit) {
    stops[order * xs.length + bit / Long.SIZE] |= 1L << bit;
    usedWords[order] |= 1L << (bit / Long.SIZE);
  }

  /** Null unless the carts make tours, with all stops in the aisles of one whole two-way block. */
  static @Nullable OneBlockPricer of(OrderWave wave) {
    if (!(wave.floor instanceof GridFloor floor)
        || floor.crossAisleCount() != 2
        || !floor.isComplete()
        || !floor.isSymmetric()
        || !wave.routesJoin()) {
      return null;
    }
    long[] places = wave.distinctPlaces(wave.start);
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
            && words * wave.orders() <= MOST_WORDS_OF_WAVE
            && (2 * words * depth + 4 * (floor.x(last) - floor.aisleX(0))) / unit < NEVER;
    return suits ? new OneBlockPricer(wave, floor, places, bits, unit) : null;
  }

  long work(int orders) {
    return 20 + xs.length * (8L + orders);
  }

  @Override
  public long price(CartList carts) {
    long work = 0;
    for (int cart = 0; cart < carts.count(); cart++) {
      carts.setLength(cart, unit * length(carts, carts.start(cart), carts.end(cart)));
      work += work(carts.end(cart) - carts.start(cart));
    }
    return work;
  }

  private int length(CartList carts, int from, int to) {
    long words = 0;
    for (int at = from; at < to; at++) {
      words |= usedWords[carts.order(at)];
    }
    if (words == 0) {
      return 0;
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
        long bits = union(carts, from, to, word);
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

  private long union(CartList carts, int from, int to, int word) {
    long bits = 0;
    for (int at = from; at < to; at++) {
      bits |= stops[carts.order(at) * xs.length + word];
    }
    return bits;
  }
}
