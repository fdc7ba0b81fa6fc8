package io.pickpath.internal.stock;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Divides the rows of one item among claims that may each draw on only some of them. This is a
 * maximum flow, found by shortest augmenting paths: a claim that lacks a free row moves others to
 * further rows of theirs. No claim ever loses a quantity that it has drawn, so the earlier draws go
 * first when there is too little.
 *
 * <p>Whatever keeps a line from a row is only a shorter list of rows here: its restriction, its
 * bin, a rank, or a walk that does not pass the row in the line's phase.
 */
final class RowFlow {
  /** Someone who draws on these rows, and prefers the earlier ones. */
  static final class Claim {
    final int[] rows;

    Claim(int[] rows) {
      this.rows = rows;
    }
  }

  private final long[] free;
  private final Map<Integer, Map<Claim, Long>> drawnOn = new HashMap<>();

  /** The last search: the claim from which it came to each row, and the row to each claim. */
  private final Map<Integer, Claim> cameToRow = new HashMap<>();

  private final Map<Claim, Integer> cameToClaim = new LinkedHashMap<>();

  RowFlow(long[] quantities) {
    free = quantities.clone();
  }

  /** What no claim has drawn of a row. */
  long free(int row) {
    return free[row];
  }

  /** Draws up to this much more for a claim, and returns how much it got. */
  long draw(Claim claim, long wanted) {
    long open = wanted;
    for (int i = 0; i < claim.rows.length && open > 0; i++) {
      long quantity = Math.min(open, free[claim.rows[i]]);
      add(claim, claim.rows[i], quantity);
      open -= quantity;
    }
    for (long more = 1; open > 0 && more > 0; open -= more) {
      more = augment(claim, open);
    }
    return wanted - open;
  }

  /** Moves a quantity of a row to a claim, or back if it is negative. */
  void add(Claim claim, int row, long quantity) {
    if (quantity != 0) {
      free[row] -= quantity;
      drawnOn
          .computeIfAbsent(row, first -> new LinkedHashMap<>())
          .merge(claim, quantity, (had, more) -> had + more == 0 ? null : had + more);
    }
  }

  long drawn(Claim claim, int row) {
    return drawnOn.getOrDefault(row, Map.of()).getOrDefault(claim, 0L);
  }

  /** Frees all that a claim has drawn. */
  void release(Claim claim) {
    for (int row : claim.rows) {
      add(claim, row, -drawn(claim, row));
    }
  }

  /** After a draw that fell short: the claims that together want more than their rows hold. */
  List<Claim> rivals() {
    return List.copyOf(cameToClaim.keySet());
  }

  /** Whether a row is one of those that the {@link #rivals} have emptied. */
  boolean isContested(int row) {
    return cameToRow.containsKey(row);
  }

  private long augment(Claim first, long wanted) {
    cameToRow.clear();
    cameToClaim.clear();
    cameToClaim.put(first, -1);
    Deque<Claim> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty()) {
      Claim claim = queue.remove();
      for (int row : claim.rows) {
        if (cameToRow.putIfAbsent(row, claim) != null) {
          continue;
        }
        if (free[row] > 0) {
          return push(row, Math.min(wanted, free[row]));
        }
        for (Claim other : drawnOn.getOrDefault(row, Map.of()).keySet()) {
          if (cameToClaim.putIfAbsent(other, row) == null) {
            queue.add(other);
          }
        }
      }
    }
    return 0;
  }

  /** Each claim on the path to a free row takes of the next row what it gives up of the last. */
  private long push(int last, long most) {
    long quantity = most;
    for (int row = last; givenUpFor(row) >= 0; row = givenUpFor(row)) {
      quantity = Math.min(quantity, drawn(takerOf(row), givenUpFor(row)));
    }
    for (int row = last; row >= 0; row = givenUpFor(row)) {
      add(takerOf(row), row, quantity);
      if (givenUpFor(row) >= 0) {
        add(takerOf(row), givenUpFor(row), -quantity);
      }
    }
    return quantity;
  }

  private Claim takerOf(int row) {
    return Objects.requireNonNull(cameToRow.get(row));
  }

  private int givenUpFor(int row) {
    return cameToClaim.getOrDefault(takerOf(row), -1);
  }
}
