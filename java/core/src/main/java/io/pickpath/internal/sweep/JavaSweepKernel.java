package io.pickpath.internal.sweep;

import static io.pickpath.internal.Lengths.min;
import static io.pickpath.internal.sweep.SweepWords.NEVER;

import java.util.Arrays;

/** The Java twin of {@code kernel.inc}: for each state, the cost of finishing the route. */
final class JavaSweepKernel {
  private final SweepTables tables;
  private final int[] maps;
  private final long[] price;

  JavaSweepKernel(SweepTables tables) {
    this.tables = tables;
    this.maps = tables.words();
    this.price = new long[2 << tables.rows];
  }

  /** Turns the costs once rows are entered into the costs before that. */
  void enter(int lowestLayer, int highestLayer, long[] costs) {
    relax(SweepTables.ENTER, lowestLayer, highestLayer, costs);
  }

  /**
   * Given the next column's {@code entered}, fills {@code walked} with the costs once this column's
   * blocks are walked and {@code entered} with those before. The three may be one array.
   */
  void step(ProblemView problem, int column, long[] next, long[] walked, long[] entered) {
    long[] words = problem.words;
    int at = problem.column(column);
    int lowest = (int) words[at + SweepWords.COLUMN_LOWEST_LAYER];
    int highest = (int) words[at + SweepWords.COLUMN_HIGHEST_LAYER];

    copy(next, walked);
    enter(lowest, highest, walked);
    cross(words, at, lowest, highest, walked);
    relax(SweepTables.LEAVE, lowest, highest, walked);
    if (column >= problem.lastStopColumn) {
      int end = tables.list(SweepTables.FINISH, SweepTables.MAX_LAYERS);
      for (int entry = tables.list(SweepTables.FINISH, 0); entry < end; entry++) {
        walked[maps[entry]] = 0;
      }
    }

    copy(walked, entered);
    boolean hasTurns = problem.firstTurn(column) < problem.firstTurn(column + 1);
    for (int block = tables.rows - 2; block >= 0; block--) {
      int fields = SweepWords.block(at, block);
      long length = words[fields + SweepWords.BLOCK_LENGTH];
      long dip = words[fields + SweepWords.BOTH];
      for (int layer = lowest; layer <= highest; layer++) {
        if (length != NEVER) {
          walkThrough(block, layer, length - dip, 2 * length - dip, entered);
        }
        if (hasTurns) {
          takeTurns(problem, column, block, layer, entered);
        }
      }
    }
    priceDips(words, at);
    charge(tables.usedRows(), lowest, highest, entered);
  }

  @SuppressWarnings("ReferenceEquality")
  private static void copy(long[] from, long[] to) {
    if (from != to) {
      System.arraycopy(from, 0, to, 0, from.length);
    }
  }

  private void relax(int list, int lowest, int highest, long[] costs) {
    int end = tables.list(list, highest + 1);
    for (int pair = tables.list(list, lowest); pair < end; pair += 2) {
      costs[maps[pair]] = min(costs[maps[pair]], costs[maps[pair + 1]]);
    }
  }

  private void charge(int kinds, int lowest, int highest, long[] costs) {
    int end = tables.layerStart(highest + 1);
    for (int state = tables.layerStart(lowest); state < end; state++) {
      costs[state] = min(costs[state] + price[maps[kinds + state]], NEVER);
    }
  }

  private void cross(long[] words, int column, int lowest, int highest, long[] costs) {
    for (int times = 0; times <= 2 * tables.rows; times++) {
      price[times] = times * words[column + SweepWords.COLUMN_WIDTH];
    }
    charge(tables.crossings(), lowest, highest, costs);
    long closedRows = words[column + SweepWords.COLUMN_CLOSED_ROWS];
    if (closedRows != 0) {
      for (int used = 0; used < 1 << tables.rows; used++) {
        price[used] = (used & closedRows) != 0 ? NEVER : 0;
      }
      charge(tables.usedRows(), lowest, highest, costs);
    }
  }

  private void walkThrough(int block, int layer, long once, long twice, long[] costs) {
    int end = tables.list(SweepTables.apart(block), layer + 1);
    for (int entry = tables.list(SweepTables.apart(block), layer); entry < end; entry += 3) {
      long joined = min(costs[maps[entry + 1]] + once, costs[maps[entry + 2]] + twice);
      costs[maps[entry]] = min(costs[maps[entry]], joined);
    }
    end = tables.list(SweepTables.joined(block), layer + 1);
    for (int entry = tables.list(SweepTables.joined(block), layer); entry < end; entry += 2) {
      long first = costs[maps[entry]];
      long second = costs[maps[entry + 1]];
      costs[maps[entry]] = min(first, second + once);
      costs[maps[entry + 1]] = min(second, first + once);
    }
  }

  private void takeTurns(ProblemView problem, int column, int block, int layer, long[] costs) {
    long[] words = problem.words;
    int from = tables.layerStart(layer);
    int to = tables.layerStart(layer + 1);
    if (problem.requiresTurn(column, block)) {
      Arrays.fill(costs, from, to, NEVER);
    }
    int dips = SweepWords.block(problem.column(column), block);
    int end = problem.firstTurn(column + 1);
    for (int turn = problem.firstTurn(column); turn < end; turn += SweepWords.TURN_FIELDS) {
      long ends =
          words[turn + SweepWords.TURN_LOWER_ENDS] + words[turn + SweepWords.TURN_UPPER_ENDS];
      if (words[turn + SweepWords.TURN_BLOCK] != block || layer + ends >= SweepTables.MAX_LAYERS) {
        continue;
      }
      for (int used = 0; used <= SweepWords.BOTH; used++) {
        long cost = words[turn + SweepWords.TURN_COST + used];
        price[used] = cost == NEVER ? NEVER : cost - words[dips + used];
      }
      for (int state = from; state < to; state++) {
        long extra = price[maps[tables.usedRows() + state] >> block & SweepWords.BOTH];
        costs[state] = min(costs[state], costs[problem.afterTurn(turn, state)] + extra);
      }
    }
  }

  private void priceDips(long[] words, int column) {
    price[0] = 0;
    price[1] = 0;
    for (int block = 0; block < tables.rows - 1; block++) {
      for (int used = (4 << block) - 1; used >= 0; used--) {
        long dip = words[SweepWords.block(column, block) + (used >> block)];
        price[used] = min(price[used & ((2 << block) - 1)] + dip, NEVER);
      }
    }
  }
}
