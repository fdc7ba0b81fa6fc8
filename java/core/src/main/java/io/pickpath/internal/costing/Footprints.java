package io.pickpath.internal.costing;

import io.pickpath.internal.floor.ChainMap;
import java.util.Arrays;

/**
 * The cheapest estimate of a walk's cost, good on any floor: a count of bits. Immutable.
 *
 * <p>The floor is cut into segments. A walk needs the deepest reach of its sets into each from
 * either end, or traverses the segment if that is less. So a segment is a row of bits as long as
 * its traversal, which a set fills from both ends by what its reaches cost. The footprint of a walk
 * is then the union of its sets', and each bit of it is one {@link #unit} of cost. A stop that many
 * sets could share is a segment too.
 */
public final class Footprints {
  /** A footprint is a whole number of blocks of this many words, which loops take at once. */
  static final int BLOCK = 4;

  private static final int MOST_SHARED_STOPS = 128;

  /** Of one footprint. The work of using it goes by this. */
  public final int words;

  /** In ticks. */
  public final double unit;

  /** By set, then word. */
  final long[] bits;

  private final long[] omitted;

  Footprints(int words, long[] bits, double unit, long[] omitted) {
    this.words = words;
    this.bits = bits;
    this.unit = unit;
    this.omitted = omitted;
  }

  static Footprints of(CostModel model, double setsPerWalk) {
    PickSets sets = model.sets;
    ChainMap map = model.costing.floor.chainMap();
    JunctionTree tree = new JunctionTree(map, model.nearStart());
    int[] chains = new int[sets.picks()];
    long[] offsets = new long[chains.length];
    map.locate(sets.places, chains, offsets);
    int[] sharedStops = numberSharedStops(sets);
    long[] traversalCosts = new long[tree.segments() + 1 + MOST_SHARED_STOPS];
    Arrays.setAll(traversalCosts, tree::traversalCost);
    Reaches reaches = new Reaches(sets, traversalCosts);
    long[] omitted = new long[sets.count()];
    for (int set = 0; set < sets.count(); set++) {
      omitted[set] = model.costing.lineCost * sets.picks(set);
      for (int pick = sets.starts[set]; pick < sets.starts[set + 1]; pick++) {
        if (chains[pick] != ChainMap.NONE) {
          tree.reach(sets.roughPhase(pick), chains[pick], offsets[pick], reaches);
        }
        int location = sets.hasStopCosts() ? sets.locations[pick] : -1;
        if (location >= 0 && sharedStops[location] > 0) {
          reaches.add(0, tree.segments() + sharedStops[location], sets.stopCosts[location], 0);
        } else if (location >= 0) {
          omitted[set] += sets.stopCosts[location];
        }
      }
      reaches.endSet();
    }
    return reaches.toFootprints(setsPerWalk, omitted);
  }

  /** Numbers from 1 the locations that have most picks; the others get 0. */
  private static int[] numberSharedStops(PickSets sets) {
    long[] keys = new long[sets.stopCosts.length];
    Arrays.setAll(keys, location -> location);
    for (int location : sets.locations) {
      keys[location] += 1L << Integer.SIZE;
    }
    Arrays.sort(keys);
    int[] numbers = new int[keys.length];
    for (int number = 1; number <= Math.min(MOST_SHARED_STOPS, keys.length); number++) {
      long key = keys[keys.length - number];
      numbers[(int) key] = key >> Integer.SIZE > 1 ? number : 0;
    }
    return numbers;
  }

  /** The handling of a set that footprints leave out, since it is much the same on any walk. */
  public long omitted(int set) {
    return omitted[set];
  }

  /** The bits that one footprint has and another lacks; each begins at some index of its array. */
  int beyond(long[] one, int from, long[] other, int otherFrom) {
    int count = 0;
    int word = 0;
    do {
      int at = from + word;
      int otherAt = otherFrom + word;
      count +=
          Long.bitCount(one[at + 3] & ~other[otherAt + 3])
              + Long.bitCount(one[at + 2] & ~other[otherAt + 2])
              + Long.bitCount(one[at + 1] & ~other[otherAt + 1])
              + Long.bitCount(one[at] & ~other[otherAt]);
      word += BLOCK;
    } while (word != words);
    return count;
  }

  public Union newUnion() {
    return new Union();
  }

  /** Takes the footprints for the travel, for a search that can afford nothing better. */
  public CostEvaluator evaluator(CostModel model) {
    return new CostEvaluator(model.costing, model.sets, new Union(), 0);
  }

  /** The footprint of a growing walk, with costs in {@link #unit}s. It serves one thread. */
  public final class Union implements Travel {
    private final long[] union = new long[words];

    @Override
    public long evaluate(Walks walks) {
      long work = 0;
      for (int walk = 0; walk < walks.count(); walk++) {
        int cost = 0;
        for (int at = walks.start(walk); at < walks.end(walk); at++) {
          cost += add(walks.set(at));
          work += 4 + words;
        }
        clear();
        walks.setCost(walk, (long) (cost * unit), false);
      }
      return work;
    }

    public int costOfAdding(int set) {
      return beyond(bits, set * words, union, 0);
    }

    /** Returns the added cost. */
    public int add(int set) {
      int added = costOfAdding(set);
      for (int word = 0; word < words; word++) {
        union[word] |= bits[set * words + word];
      }
      return added;
    }

    public void clear() {
      Arrays.fill(union, 0);
    }
  }
}
