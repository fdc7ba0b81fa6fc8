package io.pickpath.internal.stock;

import io.pickpath.internal.stock.Needs.Group;
import io.pickpath.internal.stock.Needs.Lot;
import io.pickpath.internal.stock.Needs.Need;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Divides the lots of one item and rank among the priorities that want it, each from the lots that
 * a walk visits in its turn. This is a maximum flow, found by shortest augmenting paths.
 */
final class SharedLots {
  /** No walk will do unless it visits one of these lots in one of these priorities. */
  record Conflict(List<Integer> priorities, List<Lot> lots) {}

  private record Claim(int priority, Need need) {}

  private final List<Claim> claims;
  private final List<Lot> lots;
  private final boolean[][] visits;
  private final long[][] flows;
  private final long[] left;
  private @Nullable Conflict conflict;

  private SharedLots(List<Claim> claims, BiPredicate<Lot, Integer> isVisited) {
    this.claims = claims;
    lots = claims.get(0).need().lots();
    left = lots.stream().mapToLong(Lot::quantity).toArray();
    flows = new long[claims.size()][left.length];
    visits = new boolean[claims.size()][left.length];
    for (int claim = 0; claim < claims.size(); claim++) {
      for (int lot = 0; lot < left.length; lot++) {
        visits[claim][lot] = isVisited.test(lots.get(lot), claims.get(claim).priority());
      }
      for (long open = claims.get(claim).need().quantity(); open > 0 && conflict == null; ) {
        open -= augment(claim, open);
      }
    }
  }

  /** One for each item and rank that several priorities draw on. */
  static List<SharedLots> of(Needs needs, BiPredicate<Lot, Integer> isVisited) {
    Map<Integer, List<Claim>> byFirstLot = new LinkedHashMap<>();
    for (Group group : needs.groups) {
      for (Need need : group.needs()) {
        byFirstLot
            .computeIfAbsent(need.lots().get(0).number(), first -> new ArrayList<>())
            .add(new Claim(group.priority(), need));
      }
    }
    List<SharedLots> shared = new ArrayList<>();
    for (List<Claim> claims : byFirstLot.values()) {
      if (claims.size() > 1) {
        shared.add(new SharedLots(claims, isVisited));
      }
    }
    return shared;
  }

  /** Null if the walk serves every priority. */
  @Nullable Conflict conflict() {
    return conflict;
  }

  /** Adds what the priorities after this one count on, by the number of the lot. */
  void addReserved(int priority, Map<Integer, Long> reserved) {
    for (int claim = 0; claim < claims.size() && conflict == null; claim++) {
      for (int lot = 0; lot < left.length && claims.get(claim).priority() > priority; lot++) {
        reserved.merge(lots.get(lot).number(), flows[claim][lot], Long::sum);
      }
    }
  }

  /** Finds more for a claim, perhaps by moving others to other lots, and returns how much. */
  private long augment(int first, long wanted) {
    int[] claimOfLot = new int[left.length];
    int[] lotOfClaim = new int[claims.size()];
    Arrays.fill(claimOfLot, -1);
    boolean[] reached = new boolean[claims.size()];
    reached[first] = true;
    Deque<Integer> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty()) {
      int claim = queue.remove();
      for (int lot = 0; lot < left.length; lot++) {
        if (!visits[claim][lot] || claimOfLot[lot] >= 0) {
          continue;
        }
        claimOfLot[lot] = claim;
        if (left[lot] > 0) {
          return push(first, lot, Math.min(wanted, left[lot]), claimOfLot, lotOfClaim);
        }
        for (int other = 0; other < reached.length; other++) {
          if (!reached[other] && flows[other][lot] > 0) {
            reached[other] = true;
            lotOfClaim[other] = lot;
            queue.add(other);
          }
        }
      }
    }
    conflict =
        new Conflict(
            IntStream.range(0, reached.length)
                .filter(claim -> reached[claim])
                .mapToObj(claim -> claims.get(claim).priority())
                .toList(),
            IntStream.range(0, left.length)
                .filter(lot -> claimOfLot[lot] < 0)
                .mapToObj(lots::get)
                .toList());
    return 0;
  }

  private long push(int first, int last, long most, int[] claimOfLot, int[] lotOfClaim) {
    long quantity = most;
    for (int claim = claimOfLot[last]; claim != first; claim = claimOfLot[lotOfClaim[claim]]) {
      quantity = Math.min(quantity, flows[claim][lotOfClaim[claim]]);
    }
    left[last] -= quantity;
    flows[claimOfLot[last]][last] += quantity;
    for (int claim = claimOfLot[last]; claim != first; claim = claimOfLot[lotOfClaim[claim]]) {
      int lot = lotOfClaim[claim];
      flows[claim][lot] -= quantity;
      flows[claimOfLot[lot]][lot] += quantity;
    }
    return quantity;
  }
}
