package io.pickpath.internal.carts;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fills one cart around the most urgent order, on any floor.
 *
 * <p>The cart keeps taking the order whose worth (see {@link Candidates}) most exceeds its detour,
 * for the room that it takes, until none fits. A scan ranks every order by the detours of its picks
 * taken singly, which is one table look-up a pick; the best few are then inserted into the {@link
 * CartTour} on trial. The full cart is improved by ruin and recreate (Schrimpf and others, 2000):
 * some orders leave, it is filled again from a shortlist, and the better cart stays.
 *
 * <p>A heuristic. Its work is counted, so the same pool gives the same cart. A step costs O(picks
 * of the candidates + stops × zones), and there is one for each order taken and a bounded number
 * more.
 */
final class NextCart {
  private static final int TRIALS = 16;
  private static final int SHORTLIST = 600;
  private static final int LEAVING = 4;
  private static final int ROUNDS = 12;

  /** In table look-ups, about a nanosecond each. Cuts the rounds short where carts are large. */
  private static final long WORK_OF_ROUNDS = 3_000_000;

  /** A cart with many stops changes little with one order, so it takes several for each scan. */
  private static final int STOPS_PER_FURTHER_TAKE = 120;

  private static final int ZONES_PER_WORK = 6;

  private final Candidates candidates;
  private final ZoneMap map;
  private final CartTour tour;
  private final CartTour trial;
  private final long[] room;
  private final boolean[] isAboard;
  private final List<Integer> aboard = new ArrayList<>();
  private final int[] detoursOfLevel = new int[ZoneMap.MOST_ZONES];
  private final int[] detours;
  private long work;

  private NextCart(Candidates candidates, ZoneMap map, CartLimits limits) {
    this.candidates = candidates;
    this.map = map;
    tour = new CartTour(map);
    trial = new CartTour(map);
    room = limits.capacities.clone();
    isAboard = new boolean[candidates.count()];
    detours = new int[candidates.levels * ZoneMap.MOST_ZONES];
  }

  /** The orders of the cart. The first candidate is among them. */
  static List<AdmittedOrder> fill(
      Candidates candidates, ZoneMap map, CartLimits limits, long seed) {
    NextCart cart = new NextCart(candidates, map, limits);
    AdmittedOrder.Group group = candidates.entries.get(0).order.group;
    cart.tour.reset(
        map.member(group.start()).zone, map.member(group.end()).zone, candidates.levels);
    cart.take(0);
    int[] all = IntStream.range(0, candidates.count()).toArray();
    cart.fillFrom(all);
    if (cart.aboard.size() > 1 && cart.aboard.size() < all.length) {
      cart.improve(cart.shortlist(all), new SplittableRandom(seed));
      cart.fillFrom(all);
    }
    return cart.aboard.stream().map(order -> candidates.entries.get(order).order).toList();
  }

  private void fillFrom(int[] orders) {
    while (anyFits(orders)) {
      int[] promising = best(orders, TRIALS, true);
      for (int takes = tour.stops() / STOPS_PER_FURTHER_TAKE; takes >= 0; takes--) {
        int order = bestOnTrial(promising);
        if (order >= 0) {
          take(order);
        }
      }
    }
  }

  /** Those aboard, and the orders that lie best on the tour, whether or not they fit now. */
  private int[] shortlist(int[] all) {
    return IntStream.concat(
            IntStream.of(best(all, SHORTLIST, false)), aboard.stream().mapToInt(order -> order))
        .toArray();
  }

  private void improve(int[] shortlist, SplittableRandom random) {
    CartTour tourBefore = new CartTour(map);
    work = 0;
    for (int round = 0; round < ROUNDS && work < WORK_OF_ROUNDS; round++) {
      List<Integer> before = List.copyOf(aboard);
      double costBefore = cost();
      tourBefore.copy(tour);
      List<Integer> left = new ArrayList<>();
      for (int count = Math.min(LEAVING, 1 + random.nextInt(aboard.size() - 1));
          count > 0;
          count--) {
        left.add(aboard.get(1 + random.nextInt(aboard.size() - 1)));
        setAboard(left.get(left.size() - 1), false);
        tour.remove(left.get(left.size() - 1));
      }
      straighten();
      // The first to board is a new one, or the same cart would often come back.
      left.forEach(order -> isAboard[order] = true);
      int newcomer = bestOnTrial(best(shortlist, TRIALS, true));
      left.forEach(order -> isAboard[order] = false);
      if (newcomer >= 0) {
        take(newcomer);
        fillFrom(shortlist);
      }
      if (newcomer < 0 || cost() >= costBefore) {
        List.copyOf(aboard).forEach(order -> setAboard(order, false));
        before.forEach(order -> setAboard(order, true));
        tour.copy(tourBefore);
      }
    }
  }

  private double cost() {
    double cost = tour.length();
    for (int order : aboard) {
      cost -= candidates.worths[order] + candidates.worthOfRoom * candidates.shares[order];
    }
    return cost;
  }

  private int[] best(int[] orders, int count, boolean mustFit) {
    for (int level = 0; level < candidates.levels; level++) {
      tour.detours(level, detoursOfLevel);
      System.arraycopy(detoursOfLevel, 0, detours, level * ZoneMap.MOST_ZONES, map.count());
    }
    work += (long) tour.stops() * map.count() / ZONES_PER_WORK;
    int[] starts = candidates.starts;
    int[] stops = candidates.stops;
    Ranking ranking = new Ranking(count);
    for (int order : orders) {
      if (!isAboard[order] && (!mustFit || fits(order))) {
        long detour = 0;
        for (int stop = starts[order]; stop < starts[order + 1]; stop++) {
          detour += detours[stops[stop]];
        }
        work += 8 + starts[order + 1] - starts[order];
        ranking.offer(order, score(order, detour));
      }
    }
    return ranking.orders();
  }

  /** Negative if none fits. Among equals, the more urgent. */
  private int bestOnTrial(int[] orders) {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int order : orders) {
      if (!isAboard[order] && fits(order)) {
        trial.copy(tour);
        double score = score(order, insert(trial, order));
        if (score > highest) {
          highest = score;
          best = order;
        }
      }
    }
    return best;
  }

  private double score(int order, long detour) {
    return (candidates.worths[order] - detour) / candidates.shares[order];
  }

  private long insert(CartTour into, int order) {
    long detour = 0;
    for (int stop = candidates.starts[order]; stop < candidates.starts[order + 1]; stop++) {
      detour += into.insert(candidates.stops[stop], order);
      work += 2L * into.stops();
    }
    return detour;
  }

  private void take(int order) {
    setAboard(order, true);
    insert(tour, order);
    straighten();
  }

  private void straighten() {
    if (map.isSymmetric()) {
      tour.uncross();
      work += (long) tour.stops() * tour.stops();
    }
  }

  private boolean anyFits(int[] orders) {
    for (int order : orders) {
      if (!isAboard[order] && fits(order)) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(int order) {
    for (int limit = 0; limit < room.length; limit++) {
      if (candidates.demands[order * room.length + limit] > room[limit]) {
        return false;
      }
    }
    return true;
  }

  private void setAboard(int order, boolean boards) {
    isAboard[order] = boards;
    if (boards) {
      aboard.add(order);
    } else {
      aboard.remove(Integer.valueOf(order));
    }
    for (int limit = 0; limit < room.length; limit++) {
      room[limit] -= (boards ? 1 : -1) * candidates.demands[order * room.length + limit];
    }
  }
}
