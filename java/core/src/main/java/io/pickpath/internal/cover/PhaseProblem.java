package io.pickpath.internal.cover;

import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One phase of a problem, as a problem of its own. A walk through all phases is a walk through each
 * of them and a leg between each two, so the parts' bounds add up to a bound for the whole, and
 * their best visits are a good start for local search.
 */
final class PhaseProblem {
  private static final long[] ANYWHERE = {Request.ANYWHERE};
  private static final long MOST_DISTANCES = 1_000_000;

  /** Only the first phase keeps the list's starts, and only the last its ends. */
  final CoverProblem problem;

  /** For each of its visits, the number in the whole. */
  private final int[] visits;

  private PhaseProblem(CoverProblem whole, int phase, Terminals terminals) {
    visits = IntStream.range(0, whole.size()).filter(v -> whole.phases[v] == phase).toArray();
    problem = whole.part(visits, terminals);
  }

  /** In walking order. */
  static List<PhaseProblem> of(CoverProblem whole) {
    int[] numbers = Arrays.stream(whole.phases).sorted().distinct().toArray();
    List<PhaseProblem> phases = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      long[] starts = i == 0 ? whole.terminals.starts : ANYWHERE;
      long[] ends = i == numbers.length - 1 ? whole.terminals.ends : ANYWHERE;
      phases.add(new PhaseProblem(whole, numbers[i], new Terminals(whole.floor, starts, ends)));
    }
    return phases;
  }

  /** The visits that it has of a walk through the whole, by its own numbers. */
  int[] ownVisits(int[] walk) {
    return Arrays.stream(walk)
        .map(visit -> Arrays.binarySearch(visits, visit))
        .filter(own -> own >= 0)
        .toArray();
  }

  IntStream visitsInWhole(Walk own) {
    return Arrays.stream(own.visits).map(visit -> visits[visit]);
  }

  /**
   * No leg from a visit of this phase to one of the next is shorter; 0 if that is costly to say.
   */
  long gapTo(PhaseProblem next) {
    long steps = (long) problem.size() * (next.problem.size() + problem.floor.searchSize());
    long walk =
        steps > MOST_DISTANCES
            ? 0
            : Arrays.stream(problem.floor.distances(problem.places, next.problem.places))
                .min()
                .orElse(0);
    // Where the phases meet, the second may save the cost of a bin.
    return walk > 0
        ? walk
        : -Arrays.stream(problem.handling).mapToLong(Handling::binCost).max().orElse(0);
  }
}
