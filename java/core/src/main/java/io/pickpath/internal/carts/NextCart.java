package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.DetourTable;
import io.pickpath.internal.costing.InsertionTour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fills one cart around the first order of a wave, on any floor.
 *
 * <p>The cart keeps taking the order whose {@linkplain DeferralCosts cost on a later cart} most
 * exceeds what it adds to this one, for the room that it takes, until none fits. A scan scores
 * every order by a {@link DetourTable}; the best few are then added to the {@link InsertionTour} on
 * trial. The full cart is improved by ruin and recreate (Schrimpf and others, 2000): some orders
 * leave, it is filled again from a shortlist, and the better cart stays.
 *
 * <p>A heuristic. Its work is counted, so without a deadline the same orders give the same cart.
 * Once out of time it only fills the cart up. A step takes O(picks of the wave + stops × zones)
 * time, and there is one for each order taken and a bounded number more.
 */
final class NextCart {
  private static final int TRIALS = 4;
  private static final int SHORTLIST = 300;
  private static final int MOST_LEAVING = 10;
  private static final int MOST_ROUNDS = 24;

  /** It ends the rounds early unless carts are small. */
  private static final int WORK_OF_ROUNDS = 1_300_000;

  private static final int WORK_PER_CANDIDATE = 10;

  /** A cart with many picks changes little with one order, so it takes several for each scan. */
  private static final int PICKS_PER_FURTHER_TAKE = 120;

  /** So that an order which takes next to nothing of a cart still has a finite score. */
  private static final double LEAST_SHARE = 1e-4;

  private final OrderWave wave;
  private final Budget budget;
  private final SplittableRandom random;
  private final double[] shares;
  private final DeferralCosts deferral;
  private final InsertionTour tour;
  private final InsertionTour trial;
  private final DetourTable detours;
  private final long[] room;
  private final boolean[] isAboard;
  private final List<Integer> aboard = new ArrayList<>();

  NextCart(OrderWave wave, long seed, Budget budget) {
    this.wave = wave;
    this.budget = budget;
    random = new SplittableRandom(seed);
    shares = new double[wave.size()];
    Arrays.setAll(shares, order -> Math.max(LEAST_SHARE, wave.share(order)));
    deferral = new DeferralCosts(wave, shares, random);
    tour = wave.model.newTour();
    trial = wave.model.newTour();
    detours = wave.model.newDetourTable();
    room = wave.capacities.clone();
    isAboard = new boolean[wave.size()];
  }

  LoadedCart fill() {
    budget.spend(detours.fill(tour));
    take(0);
    int[] all = IntStream.range(0, wave.size()).toArray();
    fillFrom(all);
    if (aboard.size() > 1 && aboard.size() < all.length && !budget.isOutOfTime()) {
      budget.spend(detours.fill(tour));
      // Those aboard, and the orders that lie best on the tour, whether or not they fit now.
      int[] shortlist =
          IntStream.concat(IntStream.of(best(all, SHORTLIST, false)), ordersAboard()).toArray();
      long until = budget.spent() + WORK_OF_ROUNDS;
      for (int round = 0; round < MOST_ROUNDS && budget.spent() < until; round++) {
        if (!budget.isOutOfTime()) {
          ruinAndRecreate(shortlist);
        }
      }
      if (anyFits(all)) {
        budget.spend(detours.fill(tour));
        fillFrom(all);
      }
    }
    return wave.cart(ordersAboard().toArray());
  }

  private void fillFrom(int[] orders) {
    while (anyFits(orders)) {
      int takes =
          1 + (budget.isOutOfTime() ? aboard.size() : tour.picks() / PICKS_PER_FURTHER_TAKE);
      int[] promising = best(orders, TRIALS * takes, true);
      for (int order; takes-- > 0 && (order = bestOnTrial(promising)) >= 0; ) {
        take(order);
      }
    }
    budget.spend(budget.isOutOfTime() ? 0 : tour.improve());
  }

  private void ruinAndRecreate(int[] shortlist) {
    List<Integer> before = List.copyOf(aboard);
    double savedBefore = savedLater();
    InsertionTour tourBefore = wave.model.newTour();
    tourBefore.copy(tour);
    int leaving = 1 + random.nextInt(Math.min(MOST_LEAVING, aboard.size() - 1));
    List<Integer> left = new ArrayList<>();
    while (left.size() < leaving) {
      int order = aboard.get(1 + random.nextInt(aboard.size() - 1));
      left.add(order);
      setAboard(order, false);
      tour.remove(order);
    }
    budget.spend(tour.improve() + detours.fill(tour));
    // The first to board is a new one, or the same cart would often come back.
    left.forEach(order -> isAboard[order] = true);
    int newcomer = bestOnTrial(best(shortlist, TRIALS, true));
    left.forEach(order -> isAboard[order] = false);
    if (newcomer >= 0) {
      take(newcomer);
      fillFrom(shortlist);
    }
    if (newcomer < 0 || (double) tour.excessOver(tourBefore) >= savedLater() - savedBefore) {
      List.copyOf(aboard).forEach(order -> setAboard(order, false));
      before.forEach(order -> setAboard(order, true));
      tour.copy(tourBefore);
    }
  }

  /** What later carts are spared by the orders aboard. */
  private double savedLater() {
    double saved = 0;
    for (int order : aboard) {
      saved += deferral.ofOrders[order] + deferral.ofFullCart * shares[order];
    }
    return saved;
  }

  private int[] best(int[] orders, int count, boolean mustFit) {
    Shortlist best = new Shortlist(count);
    double toBeat = best.scoreToBeat();
    long picks = 0;
    for (int order : orders) {
      if (!isAboard[order] && (!mustFit || wave.fits(room, order))) {
        double gain = deferral.ofOrders[order] - (double) detours.costOfAdding(order);
        picks += wave.model.sets().picks(order);
        // Few pass this, and the others are spared a division.
        if (gain > toBeat * shares[order]) {
          best.offer(order, gain / shares[order]);
          toBeat = best.scoreToBeat();
        }
      }
    }
    budget.spend(picks + (long) WORK_PER_CANDIDATE * orders.length);
    return best.orders();
  }

  /** Negative if none fits. Among equals, the more urgent. */
  private int bestOnTrial(int[] orders) {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int order : orders) {
      if (!isAboard[order] && wave.fits(room, order)) {
        // Out of time, the first is as good as the scan can tell.
        if (orders.length > TRIALS && budget.isOutOfTime()) {
          return order;
        }
        trial.copy(tour);
        double score = (deferral.ofOrders[order] - (double) add(trial, order)) / shares[order];
        if (score > highest) {
          highest = score;
          best = order;
        }
      }
    }
    return best;
  }

  private long add(InsertionTour to, int order) {
    budget.spend(2L * wave.model.sets().picks(order) * (to.picks() + 2));
    return to.add(order);
  }

  private void take(int order) {
    setAboard(order, true);
    add(tour, order);
    budget.spend(detours.update(tour, order));
  }

  private boolean anyFits(int[] orders) {
    for (int order : orders) {
      if (!isAboard[order] && wave.fits(room, order)) {
        return true;
      }
    }
    return false;
  }

  private IntStream ordersAboard() {
    return aboard.stream().mapToInt(order -> order);
  }

  private void setAboard(int order, boolean boards) {
    isAboard[order] = boards;
    if (boards) {
      aboard.add(order);
    } else {
      aboard.remove(Integer.valueOf(order));
    }
    wave.load(room, order, boards ? 1 : -1);
  }
}
