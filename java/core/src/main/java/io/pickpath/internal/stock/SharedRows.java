package io.pickpath.internal.stock;

import io.pickpath.internal.stock.Needs.Group;
import io.pickpath.internal.stock.Needs.Need;
import io.pickpath.internal.stock.Needs.Row;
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
 * Divides the rows of one item and rank among the phases that want it, each from the rows that a
 * walk visits in that phase. This is a maximum flow, found by shortest augmenting paths.
 */
final class SharedRows {
  /** No walk will do unless it visits one of these rows in one of these phases. */
  record Conflict(List<Integer> phases, List<Row> rows) {}

  private record Claim(int phase, Need need) {}

  private final List<Claim> claims;
  private final List<Row> rows;
  private final boolean[][] visits;
  private final long[][] flows;
  private final long[] left;
  private @Nullable Conflict conflict;

  private SharedRows(List<Claim> claims, BiPredicate<Row, Integer> isVisited) {
    this.claims = claims;
    rows = claims.get(0).need().rows();
    left = rows.stream().mapToLong(Row::quantity).toArray();
    flows = new long[claims.size()][left.length];
    visits = new boolean[claims.size()][left.length];
    for (int claim = 0; claim < claims.size(); claim++) {
      for (int row = 0; row < left.length; row++) {
        visits[claim][row] = isVisited.test(rows.get(row), claims.get(claim).phase());
      }
      for (long open = claims.get(claim).need().quantity(); open > 0 && conflict == null; ) {
        open -= augment(claim, open);
      }
    }
  }

  /** One for each item and rank that several phases draw on. */
  static List<SharedRows> of(Needs needs, BiPredicate<Row, Integer> isVisited) {
    Map<Integer, List<Claim>> byFirstRow = new LinkedHashMap<>();
    for (Group group : needs.groups) {
      for (Need need : group.needs()) {
        byFirstRow
            .computeIfAbsent(need.rows().get(0).number(), first -> new ArrayList<>())
            .add(new Claim(group.phase(), need));
      }
    }
    List<SharedRows> shared = new ArrayList<>();
    for (List<Claim> claims : byFirstRow.values()) {
      if (claims.size() > 1) {
        shared.add(new SharedRows(claims, isVisited));
      }
    }
    return shared;
  }

  /** Null if the walk serves every phase. */
  @Nullable Conflict conflict() {
    return conflict;
  }

  /** Adds what the phases after this one count on, by the number of the row. */
  void addReserved(int phase, Map<Integer, Long> reserved) {
    for (int claim = 0; claim < claims.size() && conflict == null; claim++) {
      for (int row = 0; row < left.length && claims.get(claim).phase() > phase; row++) {
        reserved.merge(rows.get(row).number(), flows[claim][row], Long::sum);
      }
    }
  }

  /** Finds more for a claim, perhaps by moving others to other rows, and returns how much. */
  private long augment(int first, long wanted) {
    int[] claimOfRow = new int[left.length];
    int[] rowOfClaim = new int[claims.size()];
    Arrays.fill(claimOfRow, -1);
    boolean[] reached = new boolean[claims.size()];
    reached[first] = true;
    Deque<Integer> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty()) {
      int claim = queue.remove();
      for (int row = 0; row < left.length; row++) {
        if (!visits[claim][row] || claimOfRow[row] >= 0) {
          continue;
        }
        claimOfRow[row] = claim;
        if (left[row] > 0) {
          return push(first, row, Math.min(wanted, left[row]), claimOfRow, rowOfClaim);
        }
        for (int other = 0; other < reached.length; other++) {
          if (!reached[other] && flows[other][row] > 0) {
            reached[other] = true;
            rowOfClaim[other] = row;
            queue.add(other);
          }
        }
      }
    }
    conflict =
        new Conflict(
            IntStream.range(0, reached.length)
                .filter(claim -> reached[claim])
                .mapToObj(claim -> claims.get(claim).phase())
                .toList(),
            IntStream.range(0, left.length)
                .filter(row -> claimOfRow[row] < 0)
                .mapToObj(rows::get)
                .toList());
    return 0;
  }

  private long push(int first, int last, long most, int[] claimOfRow, int[] rowOfClaim) {
    long quantity = most;
    for (int claim = claimOfRow[last]; claim != first; claim = claimOfRow[rowOfClaim[claim]]) {
      quantity = Math.min(quantity, flows[claim][rowOfClaim[claim]]);
    }
    left[last] -= quantity;
    flows[claimOfRow[last]][last] += quantity;
    for (int claim = claimOfRow[last]; claim != first; claim = claimOfRow[rowOfClaim[claim]]) {
      int row = rowOfClaim[claim];
      flows[claim][row] -= quantity;
      flows[claimOfRow[row]][row] += quantity;
    }
    return quantity;
  }
}
