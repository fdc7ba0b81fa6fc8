package io.pickpath.internal.carts;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fills one cart around the most urgent order, on any floor.
 *
 * <p>The cart keeps taking the order whose {@link Worths worth} most exceeds its detour, for the
 * room that it takes, until none fits. A scan ranks every order by the detours of its picks taken
 * singly, which is one table look-up a pick; the best few are then inserted into the {@link
 * CartTour} on trial. The full cart is improved by ruin and recreate (Schrimpf and others, 2000):
 * some orders leave, it is filled again from a shortlist, and the better cart stays. Where {@link
 * QuickRoutes} apply, they correct the tour and judge the carts.
 *
 * <p>A heuristic. Its work is counted, so the same pool gives the same cart. A step costs O(picks
 * of the candidates + stops × zones), and there is one for each order taken and a bounded number
 * more.
 */
final class NextCart {
  private static final int TRIALS = 4;
  private static final int SHORTLIST = 300;
  private static final int MOST_LEAVING = 10;
  private static final int MOST_ROUNDS = 24;

  /** In about nanoseconds. It ends the rounds early unless carts are small. */
  private static final int WORK_OF_ROUNDS = 1_300_000;

  private static final int ZONES_PER_WORK = 4;
  private static final int WORK_PER_CANDIDATE = 10;

  /** A cart with many stops changes little with one order, so it takes several for each scan. */
  private static final int STOPS_PER_FURTHER_TAKE = 120;

  private final Candidates candidates;
  private final ZoneMap map;
  private final QuickRoutes routes;
  private final SplittableRandom random;
  private final Worths worths;
  private final CartTour tour;
  private final CartTour trial;
  private final long[] room;
  private final boolean[] isAboard;
  private final List<Integer> aboard = new ArrayList<>();

  /** By level, then by zone. */
  private final int[][] detours;

  private long work;

  NextCart(Candidates candidates, ZoneMap map, QuickRoutes routes, CartLimits limits, long seed) {
    this.candidates = candidates;
    this.map = map;
    this.routes = routes;
    random = new SplittableRandom(seed);
    AdmittedOrder.Group group = candidates.group();
    tour = new CartTour(map);
    tour.reset(map.zone(group.start()), map.zone(group.end()), candidates.levels);
    trial = new CartTour(map);
    worths = new Worths(candidates, map, tour, random);
    room = limits.capacities.clone();
    isAboard = new boolean[candidates.count()];
    detours = new int[candidates.levels][ZoneMap.MOST_ZONES];
    tour.setDetours(detours);
  }

  /** The orders of the cart. The first candidate is among them. */
  List<AdmittedOrder> fill() {
    take(0);
    int[] all = IntStream.range(0, candidates.count()).toArray();
    fillFrom(all);
    if (aboard.size() > 1 && aboard.size() < all.length) {
      setDetours();
      // Those aboard, and the orders that lie best on the tour, whether or not they fit now.
      int[] shortlist =
          IntStream.concat(
                  IntStream.of(best(all, SHORTLIST, false)),
                  aboard.stream().mapToInt(order -> order))
              .toArray();
      work = 0;
      for (int round = 0; round < MOST_ROUNDS && work < WORK_OF_ROUNDS; round++) {
        ruinAndRecreate(shortlist);
      }
      if (anyFits(all)) {
        setDetours();
        fillFrom(all);
      }
    }
    return aboard.stream().map(candidates::order).toList();
  }

  private void fillFrom(int[] orders) {
    while (anyFits(orders)) {
      int takes = 1 + tour.stops() / STOPS_PER_FURTHER_TAKE;
      int[] promising = best(orders, TRIALS * takes, true);
      for (int order; takes-- > 0 && (order = bestOnTrial(promising)) >= 0; ) {
        take(order);
      }
    }
    straighten();
  }

  private void ruinAndRecreate(int[] shortlist) {
    List<Integer> before = List.copyOf(aboard);
    double worthBefore = worth();
    CartTour tourBefore = new CartTour(map);
    tourBefore.copy(tour);
    int leaving = 1 + random.nextInt(Math.min(MOST_LEAVING, aboard.size() - 1));
    List<Integer> left = new ArrayList<>();
    while (left.size() < leaving) {
      int order = aboard.get(1 + random.nextInt(aboard.size() - 1));
      left.add(order);
      setAboard(order, false);
      tour.remove(candidates.starts[order], candidates.starts[order + 1]);
    }
    straighten();
    setDetours();
    // The first to board is a new one, or the same cart would often come back.
    left.forEach(order -> isAboard[order] = true);
    int newcomer = bestOnTrial(best(shortlist, TRIALS, true));
    left.forEach(order -> isAboard[order] = false);
    if (newcomer >= 0) {
      take(newcomer);
      fillFrom(shortlist);
    }
    if (newcomer < 0 || tour.excessOver(tourBefore) >= worth() - worthBefore) {
      List.copyOf(aboard).forEach(order -> setAboard(order, false));
      before.forEach(order -> setAboard(order, true));
      tour.copy(tourBefore);
    }
  }

  private double worth() {
    double worth = 0;
    for (int order : aboard) {
      worth += worths.ofOrders[order] + worths.ofFullCart * candidates.shares[order];
    }
    return worth;
  }

  private int[] best(int[] orders, int count, boolean mustFit) {
    int[] starts = candidates.starts;
    int[] stops = candidates.stops;
    Ranking ranking = new Ranking(count);
    double toBeat = ranking.scoreToBeat();
    long picks = 0;
    for (int order : orders) {
      if (!isAboard[order] && (!mustFit || fits(order))) {
        long detour = 0;
        for (int pick = starts[order]; pick < starts[order + 1]; pick++) {
          detour +=
              detours[stops[pick] >>> ZoneMap.ZONE_BITS][stops[pick] & (ZoneMap.MOST_ZONES - 1)];
        }
        picks += starts[order + 1] - starts[order];
        // Few pass this, and the others are spared a division.
        if (worths.ofOrders[order] - (double) detour > toBeat * candidates.shares[order]) {
          ranking.offer(order, score(order, detour));
          toBeat = ranking.scoreToBeat();
        }
      }
    }
    work += picks + (long) WORK_PER_CANDIDATE * orders.length;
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
    return (worths.ofOrders[order] - (double) detour) / candidates.shares[order];
  }

  private long insert(CartTour into, int order) {
    long detour = 0;
    for (int pick = candidates.starts[order]; pick < candidates.starts[order + 1]; pick++) {
      detour += into.insert(candidates.stops[pick], pick);
      work += 2L * into.stops();
    }
    return detour;
  }

  private void take(int order) {
    setAboard(order, true);
    insert(tour, order);
    int legs = tour.lowerDetours(detours, candidates.starts[order], candidates.starts[order + 1]);
    work += (long) legs * map.count() / ZONES_PER_WORK;
  }

  private void setDetours() {
    tour.setDetours(detours);
    work += (long) tour.stops() * map.count() / ZONES_PER_WORK;
  }

  private void straighten() {
    long nanos = routes.straighten(tour, candidates);
    work += nanos >= 0 ? nanos : tour.uncross();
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
