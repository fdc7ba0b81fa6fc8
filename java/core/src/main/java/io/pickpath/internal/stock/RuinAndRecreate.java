package io.pickpath.internal.stock;

import io.pickpath.internal.Budget;
import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.SplittableRandom;

/**
 * Finds short covering tours on any floor, without a guarantee.
 *
 * <p>Each round takes some stops out of the tour and covers their items anew, each from the bins
 * with the least detour for what they give, and mostly the remotest items first. Noise on the
 * detours lets a round open an aisle that pays only once other items follow, and a longer tour is
 * accepted now and then, as in simulated annealing. A round costs the removed items' bins times the
 * tour's stops. The scheme is that of Smith and Imeson (2017) for the generalised travelling
 * salesman problem, with quantities added.
 */
final class RuinAndRecreate {
  private static final int MOST_REMOVED = 20;
  private static final int STEPS_PER_STOP = 25;

  /** The temperature at the start of a run, as a share of the mean leg. */
  private static final double HEAT = 0.6;

  private final CoverProblem problem;
  private final Distances distances;
  private final Remoteness remoteness;
  private final SplittableRandom random;
  private final CoverTour best;
  private final CoverTour current;
  private final CoverTour trial;

  /** The items to cover anew, and as {@code ~visit} the required visits to put back. */
  private final int[] pending;

  private final boolean[] isPending;
  private int pendingCount;
  private long steps;

  /** Starts from visits, in walking order, that cover the demand. */
  RuinAndRecreate(CoverProblem problem, int[] visits, long seed) {
    this.problem = problem;
    distances = new Distances(problem, visits.length);
    remoteness = new Remoteness(problem, distances);
    random = new SplittableRandom(seed);
    best = new CoverTour(problem, distances);
    current = new CoverTour(problem, distances);
    trial = new CoverTour(problem, distances);
    pending = new int[problem.demands.length + problem.size()];
    isPending = new boolean[problem.demands.length];
    best.set(visits);
    best.dropSpareVisits();
    current.copy(best);
  }

  CoverTour best() {
    return best;
  }

  Distances distances() {
    return distances;
  }

  /** Anneals from the best tour for so many rounds. */
  void improve(int rounds, Budget budget) {
    current.copy(best);
    anneal(rounds, HEAT, budget);
  }

  /** Makes a covering tour out of visits in walking order, and improves it for so many rounds. */
  void repair(int[] visits, int rounds, Budget budget) {
    trial.set(visits);
    trial.dropSpareVisits();
    for (int item = 0; item < isPending.length; item++) {
      await(item);
    }
    recreate(0);
    settle(Double.POSITIVE_INFINITY, budget);
    anneal(rounds, HEAT / 4, budget);
  }

  /** Where an item is split but one bin on the way holds all of it, takes that bin in as well. */
  void joinSplits() {
    for (int item = 0; item < isPending.length && distances.areCheap(); item++) {
      Offer whole = null;
      boolean isSplit = true;
      for (Offer offer : problem.offersOfItem[item]) {
        isSplit &= offer.quantity() < problem.demands[item] || !best.has(offer.visit());
      }
      for (Offer offer : isSplit ? problem.offersOfItem[item] : new Offer[0]) {
        if (offer.quantity() == problem.demands[item] && best.detour(offer.visit()) <= 0) {
          whole = offer;
        }
      }
      if (whole != null) {
        best.insertCheaply(whole.visit());
      }
    }
  }

  private void anneal(int rounds, double heat, Budget budget) {
    long atFirst = budget.left();
    long left = atFirst;
    for (int round = 0; round < rounds && left > 0; round++, left = budget.left()) {
      trial.copy(current);
      ruin();
      recreate(random.nextInt(3) == 0 ? 0 : random.nextDouble());
      double meanLeg = Math.min(best.length(), Distances.BARRED) / (best.size() + 1.0);
      // The run must have cooled when it ends, be that by its rounds or by its budget.
      double ahead = Math.min(1 - (double) round / rounds, (double) left / atFirst);
      double temperature = heat * meanLeg * ahead;
      // On a long list each stop is met too seldom to recover from a step uphill.
      boolean isLong = rounds < 4 * best.size();
      settle(isLong ? 0 : -temperature * StrictMath.log(random.nextDouble()), budget);
    }
  }

  private void settle(double tolerance, Budget budget) {
    trial.dropSpareVisits();
    trial.twoOpt();
    if (trial.length() <= current.length() + tolerance) {
      current.copy(trial);
    }
    if (trial.length() < best.length()) {
      best.copy(trial);
    }
    budget.spend(steps + distances.takeSteps() + (long) STEPS_PER_STOP * trial.size());
    steps = 0;
  }

  /**
   * Removes all stops past some remoteness, or one or two strings of stops, or scattered stops of
   * which the costly are likelier.
   */
  private void ruin() {
    if (trial.size() <= 3 * MOST_REMOVED && random.nextInt(3) == 0) {
      long limit = remoteness.ofVisit(trial.visitAt(1 + random.nextInt(trial.size())));
      for (int stop = trial.size(); stop > 0; stop--) {
        if (remoteness.ofVisit(trial.visitAt(stop)) >= limit) {
          remove(stop);
        }
      }
      return;
    }
    int count = 1 + random.nextInt(Math.min(trial.size(), MOST_REMOVED));
    int kind = random.nextInt(3);
    if (kind == 0) {
      for (int i = 0; i < count; i++) {
        int one = 1 + random.nextInt(trial.size());
        int other = 1 + random.nextInt(trial.size());
        remove(trial.saving(one) > trial.saving(other) ? one : other);
      }
    } else {
      removeString(count / kind);
      removeString(count - count / kind);
    }
  }

  private void removeString(int count) {
    int first = 1 + random.nextInt(trial.size() - count + 1);
    for (int i = 0; i < count; i++) {
      remove(first);
    }
  }

  private void remove(int stop) {
    int visit = trial.visitAt(stop);
    trial.remove(stop);
    if (problem.required[visit]) {
      pending[pendingCount++] = ~visit;
    }
    for (Offer offer : problem.offersAtVisit[visit]) {
      await(offer.item());
    }
  }

  private void await(int item) {
    if (!isPending[item] && trial.missing(item) > 0) {
      isPending[item] = true;
      pending[pendingCount++] = item;
    }
  }

  private void recreate(double noise) {
    boolean isBlind = noise > 0 && random.nextBoolean();
    boolean isRemoteFirst = random.nextInt(3) > 0;
    while (pendingCount > 0) {
      int drawn = isRemoteFirst ? remotestPending() : random.nextInt(pendingCount);
      int next = pending[drawn];
      if (next < 0 && !trial.has(~next)) {
        trial.insertCheaply(~next);
        steps += trial.size();
      } else if (next >= 0 && trial.missing(next) > 0) {
        takeBin(next, isBlind ? 20 : noise);
        isBlind = false;
      }
      if (next < 0 || trial.missing(next) <= 0) {
        pending[drawn] = pending[--pendingCount];
        if (next >= 0) {
          isPending[next] = false;
        }
      }
    }
  }

  /** A required visit goes before any item, since it leaves no choice. */
  private int remotestPending() {
    int remotest = 0;
    for (int i = 0; i < pendingCount; i++) {
      if (pending[i] < 0) {
        return i;
      }
      remotest =
          remoteness.ofItem(pending[i]) > remoteness.ofItem(pending[remotest]) ? i : remotest;
    }
    return remotest;
  }

  private void takeBin(int item, double noise) {
    double least = Double.POSITIVE_INFINITY;
    int chosen = 0;
    int leg = 0;
    for (Offer offer : problem.offersOfItem[item]) {
      if (!trial.has(offer.visit())) {
        double cost = (trial.detour(offer.visit()) + 1.0) / shareCovered(offer.visit());
        if (noise > 0) {
          double draw = random.nextDouble();
          cost *= 1 + noise * draw;
        }
        if (cost < least) {
          least = cost;
          chosen = offer.visit();
          leg = trial.cheapestLeg();
        }
      }
    }
    steps += problem.offersOfItem[item].length * (trial.size() + 10L);
    trial.insert(chosen, leg);
  }

  private double shareCovered(int visit) {
    double share = 0;
    for (Offer offer : problem.offersAtVisit[visit]) {
      long missing = trial.missing(offer.item());
      if (missing > 0) {
        share += offer.quantity() >= missing ? 1 : (double) offer.quantity() / missing;
      }
    }
    return share;
  }
}
