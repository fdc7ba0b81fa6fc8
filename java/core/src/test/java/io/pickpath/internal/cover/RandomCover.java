package io.pickpath.internal.cover;

import io.pickpath.RandomRequests;
import io.pickpath.internal.cover.CoverProblem.Offer;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Small random covering problems, and their optima by trying every set of visits in every order.
 */
final class RandomCover {
  private static final int MOST_VISITS = 11;

  private final Random random;
  private final long[] places;
  private final boolean hasHandling;
  private final CoverProblem.Builder builder;
  private final Map<List<Integer>, Integer> visits = new HashMap<>();
  private final long[] binCosts;

  private RandomCover(Random random, Request request, boolean hasHandling) {
    this.random = random;
    this.hasHandling = hasHandling;
    places = request.places();
    binCosts = random.longs(2L * places.length, 0, 12).map(cost -> 500 * cost).toArray();
    long[] starts = terminals(request.start());
    builder =
        new CoverProblem.Builder(new Terminals(request.floor(), starts, terminals(starts[0])));
  }

  /** On a two-way floor for odd seeds and on any for even ones. It need not have a walk. */
  static CoverProblem problem(int seed, int phases, boolean hasHandling) {
    Random random = new Random(seed * 7919L);
    int places = random.nextInt(4, 14);
    Request request =
        seed % 2 == 1
            ? RandomRequests.twoWay(random, places)
            : RandomRequests.anyFloor(random, 4, places);
    return new RandomCover(random, request, hasHandling)
        .build(phases, random.nextInt(1, 7), MOST_VISITS);
  }

  /** A problem of one phase that is too large to enumerate. */
  static CoverProblem large(int seed, boolean hasHandling) {
    Random random = new Random(seed * 7919L);
    return new RandomCover(random, RandomRequests.anyFloor(random, 6, 60), hasHandling)
        .build(1, 12, 60);
  }

  private CoverProblem build(int phases, int items, int mostVisits) {
    if (random.nextInt(3) == 0) {
      builder.require(visit(random.nextInt(phases), -1));
    }
    for (int item = 0; item < items; item++) {
      int phase = random.nextInt(phases);
      Map<Integer, Long> held = new TreeMap<>();
      for (int bin = random.nextInt(2, items < 7 ? 5 : 9);
          bin > 0 && visits.size() < mostVisits;
          bin--) {
        held.put(visit(phase, item / 2), random.nextLong(1, 5));
      }
      long total = held.values().stream().mapToLong(Long::longValue).sum();
      if (total > 0) {
        builder.demand(Math.min(total, random.nextLong(1, 7)), held);
      }
    }
    return builder.build();
  }

  /** With handling, each place has two bins, and a bin may have a visit for each line. */
  private int visit(int phase, int line) {
    int bin = random.nextInt(binCosts.length);
    return visits.computeIfAbsent(
        hasHandling ? List.of(bin, phase, line) : List.of(bin / 2, phase),
        first ->
            builder.addVisit(
                places[bin / 2],
                phase,
                hasHandling ? new Handling(bin, binCosts[bin], 700) : Handling.NONE));
  }

  private long[] terminals(long usual) {
    long one = places[random.nextInt(places.length)];
    return switch (random.nextInt(6)) {
      case 0 -> new long[] {one};
      case 1 -> new long[] {one, places[random.nextInt(places.length)]};
      case 2 -> new long[] {Request.ANYWHERE};
      default -> new long[] {usual};
    };
  }

  /** Every visit, phase by phase: a poor walk that covers the demand. */
  static int[] allVisits(CoverProblem problem) {
    return IntStream.range(0, problem.size())
        .boxed()
        .sorted((a, b) -> problem.phases[a] - problem.phases[b])
        .mapToInt(visit -> visit)
        .toArray();
  }

  /** {@link Floor#UNREACHABLE} if no walk covers the demand. */
  static long optimum(CoverProblem problem) {
    int size = problem.size();
    long[] walks = problem.floor.distances(problem.places);
    long[] first = problem.terminals.fromStart(problem.places);
    long[] last = problem.terminals.toEnd(problem.places);
    long[][] costs = new long[1 << size][size];
    long optimum = Floor.UNREACHABLE;
    for (int set = 1; set < costs.length; set++) {
      Arrays.fill(costs[set], Floor.UNREACHABLE);
      boolean covers = covers(problem, set);
      for (int visit = 0; visit < size; visit++) {
        int rest = set & ~(1 << visit);
        Handling own = problem.handling[visit];
        long least = rest == 0 ? first[visit] + own.binCost() : Floor.UNREACHABLE;
        for (int other = 0; other < size && rest != set && rest != 0; other++) {
          if (problem.phases[other] <= problem.phases[visit]) {
            long stop = problem.handling[other].bin() == own.bin() ? 0 : own.binCost();
            least = Math.min(least, costs[rest][other] + walks[other * size + visit] + stop);
          }
        }
        costs[set][visit] = least + own.ownCost();
        optimum = covers ? Math.min(optimum, costs[set][visit] + last[visit]) : optimum;
      }
    }
    return optimum;
  }

  /** The cost of a walk, worked out from the floor alone. */
  static long cost(CoverProblem problem, Walk walk) {
    int[] inOrder = IntStream.range(0, walk.visits.length).toArray();
    long cost = problem.request(walk.visits, walk.start, walk.end).length(inOrder);
    for (int stop = 0; stop < inOrder.length; stop++) {
      Handling own = problem.handling[walk.visits[stop]];
      boolean stays = stop > 0 && problem.handling[walk.visits[stop - 1]].bin() == own.bin();
      cost += own.ownCost() + (stays ? 0 : own.binCost());
    }
    return cost;
  }

  static boolean covers(CoverProblem problem, int set) {
    for (int item = 0; item < problem.demands.length; item++) {
      long held = 0;
      for (Offer offer : problem.offersOfItem[item]) {
        held += ((set >> offer.visit()) & 1) * offer.quantity();
      }
      if (held < problem.demands[item]) {
        return false;
      }
    }
    return Arrays.stream(problem.requiredVisits()).allMatch(visit -> ((set >> visit) & 1) != 0);
  }
}
