package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.SplittableRandom;

/**
 * Finds cheap covering tours on any floor, without a guarantee, by simulated annealing on two
 * moves.
 *
 * <p>Most rounds <i>divert</i> the tour to a random visit, take in all that then lie on the way,
 * and drop the stops that this makes spare. So an aisle is opened that pays only for several items
 * together. The others <i>ruin and recreate</i>: they remove strings of stops and cover their items
 * anew, each from the bins with the least detour for what they give, as Smith and Imeson (2017) do
 * for the generalised travelling salesman problem.
 */
final class RuinAndRecreate {
  private static final int MOST_REMOVED = 20;

  /** Their share of the rounds; it is less with one-way walkways, phases or handling. */
  private static final double DIVERSIONS = 0.75;

  private static final double FEWER_DIVERSIONS = 0.5;

  /** The temperature at the start of a run, as a share of the mean leg. */
  private static final double HEAT = 1.2;

  /** A tour is given up once it costs this share of the mean leg more than would be accepted. */
  private static final double SLACK = 0.5;

  /** The most by which noise multiplies a detour. */
  private static final double NOISE = 2;

  private static final double ROUNDS_WITHOUT_NOISE = 0.33;

  private static final int DRAWS_PER_DIVERSION = 8;
  private static final int WORK_PER_CHANGE = 25;

  private final CoverProblem problem;
  private final VisitLegs distances;
  private final SplittableRandom random;
  private final CoverTour best;
  private final CoverTour current;
  private final CoverTour trial;

  /** The items to cover anew, and as {@code ~visit} the required visits to put back. */
  private final int[] pending;

  private final boolean[] isPending;
  private int pendingCount;

  private final double diversions;
  private long work;

  /** Starts from visits, in walking order, that cover the demand. */
  RuinAndRecreate(CoverProblem problem, int[] visits, long seed) {
    this.problem = problem;
    distances = new VisitLegs(problem, visits.length);
    random = new SplittableRandom(seed);
    best = new CoverTour(problem, distances);
    current = new CoverTour(problem, distances);
    trial = new CoverTour(problem, distances);
    pending = new int[problem.demands.length + problem.size()];
    isPending = new boolean[problem.demands.length];
    diversions = distances.isSymmetric && !problem.hasHandling ? DIVERSIONS : FEWER_DIVERSIONS;
    best.set(visits);
    best.dropSpareVisits();
    current.copy(best);
  }

  CoverTour best() {
    return best;
  }

  VisitLegs distances() {
    return distances;
  }

  /** Anneals from the best tour for so many rounds. */
  void improve(long rounds, Budget budget) {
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
    if (recreate(0, Double.POSITIVE_INFINITY, budget)) {
      settle(Double.POSITIVE_INFINITY);
    }
    spend(budget);
    anneal(rounds, HEAT / 8, budget);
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

  private void anneal(long rounds, double heat, Budget budget) {
    // On a long list each stop is met too seldom to recover from a step uphill.
    boolean isLong = Math.min(rounds, budget.left() / problem.size() / 10) < 4L * best.size();
    double begun = budget.progress();
    double progress = begun;
    for (long round = 0; round < rounds && progress < 1; round++, progress = budget.progress()) {
      double meanLeg = Math.min(best.cost(), VisitLegs.BARRED) / (best.size() + 1.0);
      // The run must have cooled when it ends, be that by its rounds or by its budget.
      double ahead = Math.min(1 - (double) round / rounds, (1 - progress) / (1 - begun));
      double temperature = isLong ? 0 : heat * meanLeg * ahead;
      double draw = random.nextDouble();
      double accepted = current.cost() + 3 * temperature * draw * draw;
      trial.copy(current);
      double noise = 0;
      if (!distances.areCheap() || random.nextDouble() >= diversions || !divert()) {
        int count = 1 + random.nextInt(Math.min(trial.size(), MOST_REMOVED));
        int inFirstString = random.nextBoolean() ? count : count / 2;
        removeString(inFirstString);
        removeString(count - inFirstString);
        noise = random.nextDouble() < ROUNDS_WITHOUT_NOISE ? 0 : NOISE * random.nextDouble();
      }
      if (recreate(noise, accepted + SLACK * meanLeg, budget)) {
        settle(accepted);
      }
      spend(budget);
    }
  }

  private void settle(double accepted) {
    trial.dropSpareVisits();
    work += trial.twoOpt() + 6L * trial.size();
    if (trial.cost() <= accepted) {
      current.copy(trial);
    }
    if (trial.cost() < best.cost()) {
      best.copy(trial);
    }
  }

  private void spend(Budget budget) {
    budget.spend(work + distances.takeWork() + 100 + 3L * trial.size());
    work = 0;
  }

  /** Returns false if it finds no visit to go to. */
  private boolean divert() {
    int visit = -1;
    for (int tries = 0; visit < 0; tries++) {
      if (tries == DRAWS_PER_DIVERSION) {
        return false;
      }
      int drawn = random.nextInt(problem.size());
      long detour = trial.has(drawn) ? VisitLegs.BARRED : trial.detour(drawn);
      visit = detour > 0 && detour < VisitLegs.BARRED / 2 ? drawn : -1;
      work += trial.size();
    }
    int first = trial.cheapestLeg();
    int last = first + 1;
    trial.insert(visit, first);
    long[] fromBefore = distances.from(trial.visitAt(first));
    long[] toAfter = distances.to(trial.visitAt(first + 2));
    long[] there = distances.to(visit);
    long[] onward = distances.from(visit);
    for (int other = 0; other < problem.size(); other++) {
      boolean isOnTheWay =
          fromBefore[other] + there[other] <= fromBefore[visit]
              || onward[other] + toAfter[other] <= toAfter[visit];
      if (isOnTheWay
          && !trial.has(other)
          && trial.detour(other, first, last) <= problem.handling[other].cost()) {
        trial.insert(other, trial.cheapestLeg());
        last++;
        work += 2 * WORK_PER_CHANGE;
      }
    }
    for (int stop = trial.size(); stop > 0; stop--) {
      if ((stop <= first || stop > last) && trial.isSpare(trial.visitAt(stop))) {
        remove(stop);
      }
    }
    if (problem.hasHandling) {
      trial.dropSpareVisits();
    }
    work += problem.size() + 8L * trial.size();
    return true;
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
    work += WORK_PER_CHANGE;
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

  /** Gives up, and returns false, once the tour costs more than the limit or the time is over. */
  private boolean recreate(double noise, double limit, Budget budget) {
    boolean goesOn = trial.cost() <= limit;
    while (pendingCount > 0) {
      int drawn = random.nextInt(pendingCount);
      int next = pending[drawn];
      pending[drawn] = pending[--pendingCount];
      if (next >= 0) {
        isPending[next] = false;
      } else if (goesOn && !trial.has(~next)) {
        trial.insertCheaply(~next);
        work += trial.size() + WORK_PER_CHANGE;
      }
      while (goesOn && next >= 0 && trial.missing(next) > 0) {
        takeBin(next, noise);
      }
      boolean readsClock = pendingCount % 16 == 15 || !distances.areCheap();
      goesOn &= trial.cost() <= limit && !(readsClock && budget.isOutOfTime());
    }
    return goesOn;
  }

  private void takeBin(int item, double noise) {
    double least = Double.POSITIVE_INFINITY;
    int chosen = 0;
    int leg = 0;
    for (Offer offer : problem.offersOfItem[item]) {
      if (!trial.has(offer.visit())) {
        long detour = trial.detour(offer.visit());
        double cost = (detour + 1.0) / shareCovered(offer.visit());
        if (noise > 0) {
          double draw = random.nextDouble();
          cost *= 1 + noise * draw;
        }
        if (cost < least) {
          least = cost;
          chosen = offer.visit();
          leg = trial.cheapestLeg();
        }
        work += trial.size() + 10L;
        if (detour <= 0 && offer.quantity() >= trial.missing(item)) {
          break;
        }
      }
    }
    work += WORK_PER_CHANGE;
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
