package io.pickpath.internal.costing;

import io.pickpath.internal.floor.Floor;

/**
 * Costs many walks at once: travel and handling. A cost depends only on the walk's sets, not on
 * their sequence, the engine or earlier calls. An instance serves one thread.
 */
public final class CostEvaluator {
  private static final int LOOKUP_WORK = 20;

  private final Costing costing;
  private final PickSets sets;
  private final Travel travel;

  /** Pairs of a walk's hash and twice its cost, plus one if that is exact. The newer one wins. */
  private final long[] cache;

  private final Walks misses = new Walks();
  private int[] missedWalks = new int[0];
  private long[] missedKeys = new long[0];

  // By location: the latest walk that stopped there, and in which phase it first did.
  private final long[] lastVisits;
  private final int[] firstPhases;
  private long visit;

  /** Remembers so many costs: a power of two, or none. */
  CostEvaluator(Costing costing, PickSets sets, Travel travel, int remembered) {
    this.costing = costing;
    this.sets = sets;
    this.travel = travel;
    cache = new long[2 * remembered];
    lastVisits = new long[sets.stopCosts.length];
    firstPhases = new int[sets.stopCosts.length];
  }

  /** How many walks a call should have for each to be costed at full speed. */
  public int lanes() {
    return travel.lanes();
  }

  /** Sets the cost of every walk, and returns the work done, for the caller to spend. */
  public long evaluate(Walks walks) {
    if (missedWalks.length < walks.count()) {
      missedWalks = new int[2 * walks.count()];
      missedKeys = new long[missedWalks.length];
    }
    misses.clear();
    for (int walk = 0; walk < walks.count(); walk++) {
      lookUp(walks, walk);
    }
    long work = misses.count() == 0 ? 0 : travel.evaluate(misses);
    for (int miss = 0; miss < misses.count(); miss++) {
      if (costing.hasHandling() || sets.hasStopCosts()) {
        work += addHandling(miss);
      }
      walks.setCost(missedWalks[miss], misses.cost(miss), misses.isExact(miss));
      if (cache.length > 0) {
        int slot = (int) missedKeys[miss] & (cache.length - 2);
        cache[slot] = missedKeys[miss];
        cache[slot + 1] = 2 * misses.cost(miss) + (misses.isExact(miss) ? 1 : 0);
      }
    }
    return work + (cache.length == 0 ? 0 : (long) LOOKUP_WORK * walks.count());
  }

  private void lookUp(Walks walks, int walk) {
    if (walks.start(walk) == walks.end(walk)) {
      walks.setCost(walk, 0, true);
      return;
    }
    long key = 0;
    if (cache.length > 0) {
      for (int at = walks.start(walk); at < walks.end(walk); at++) {
        key += Walks.key(walks.set(at));
      }
      int slot = (int) key & (cache.length - 2);
      if (cache[slot] == key) {
        walks.setCost(walk, cache[slot + 1] >> 1, (cache[slot + 1] & 1) != 0);
        return;
      }
    }
    for (int at = walks.start(walk); at < walks.end(walk); at++) {
      misses.add(walks.set(at));
    }
    missedKeys[misses.count()] = key;
    missedWalks[misses.close()] = walk;
  }

  /** Returns the work done. */
  private long addHandling(int walk) {
    if (misses.cost(walk) >= Floor.UNREACHABLE) {
      return 0;
    }
    visit++;
    long stops = 0;
    long picks = 0;
    boolean isExact = misses.isExact(walk);
    for (int at = misses.start(walk); at < misses.end(walk); at++) {
      int set = misses.set(at);
      picks += sets.picks(set);
      for (int pick = sets.starts[set];
          sets.hasStopCosts() && pick < sets.starts[set + 1];
          pick++) {
        int location = sets.locations[pick];
        if (lastVisits[location] != visit) {
          lastVisits[location] = visit;
          firstPhases[location] = sets.phases[pick];
          stops += sets.stopCosts[location];
        }
        // Whether a location in two phases takes one stop or two depends on the route.
        isExact &= firstPhases[location] == sets.phases[pick] || sets.stopCosts[location] == 0;
      }
    }
    long handling = costing.listCost + picks * costing.lineCost + stops;
    misses.setCost(walk, misses.cost(walk) + handling, isExact);
    return 2 * picks;
  }
}
