package io.pickpath.internal.tsp.exact;

/** The steps that change the basis or the solution and keep the relaxation's equations true. */
final class Tableau {
  private static final double NEGLIGIBLE = 1e-11;

  /** Costs are scaled so that a tour is about 2^45, which makes this rounding noise. */
  private static final double DUAL_NOISE = 8;

  /** Vector loops win over a list of slots once one slot in this many is listed. */
  private static final int DENSE = 8;

  private final Relaxation lp;

  /** The slots where the line last read is not 0, and how many blocks they fall in. */
  final int[] entries;

  int entryCount;
  int blockCount;

  /** The positions where the slot last read is not 0. */
  final int[] moved;

  int movedCount;
  private final double[] factors;

  /** Since the tableau was last computed afresh. */
  int pivots;

  /** Of a line that cannot be met, or -1. */
  int rayPosition;

  double rayStep;

  Tableau(Relaxation lp) {
    this.lp = lp;
    entries = new int[lp.columnCap];
    moved = new int[lp.rowCap];
    factors = new double[lp.rowCap];
  }

  /** Sheds the line's rounding noise and lists what is left. */
  void readLine(int position) {
    double[] line = lp.lines[position];
    int count = 0;
    int blocks = 0;
    for (int slot = 0, block = -1; slot < lp.columns; slot++) {
      if (Math.abs(line[slot]) > NEGLIGIBLE) {
        entries[count++] = slot;
        blocks += slot / Vectors.BLOCK == block ? 0 : 1;
        block = slot / Vectors.BLOCK;
      } else {
        line[slot] = 0;
      }
    }
    entryCount = count;
    blockCount = blocks;
  }

  void readSlot(int slot) {
    int count = 0;
    for (int position = 0; position < lp.positions; position++) {
      double entry = lp.lines[position][slot];
      moved[count] = position;
      factors[count] = entry;
      count += Math.abs(entry) > NEGLIGIBLE ? 1 : 0;
    }
    movedCount = count;
    lp.budget.charge(lp.positions);
  }

  /** Changes the variable of the slot last read, and the basic ones with it. */
  void move(int slot, double change) {
    for (int i = 0; i < movedCount; i++) {
      lp.value[lp.basic[moved[i]]] -= change * factors[i];
    }
    lp.value[lp.nonbasic[slot]] += change;
    lp.objective += change * lp.reduced[slot];
  }

  /** Swaps the variables of the line and the slot last read. */
  void exchange(int position, int slot) {
    eliminate(position, slot);
    int entering = lp.nonbasic[slot];
    int leaving = lp.basic[position];
    lp.basic[position] = entering;
    lp.place[entering] = position;
    lp.nonbasic[slot] = leaving;
    lp.place[leaving] = ~slot;
    double value = lp.value[leaving];
    lp.freedom[slot] = (value < lp.upper[leaving] ? 1 : 0) - (value > lp.lower[leaving] ? 1 : 0);
    pivots++;
    lp.budget.charge(100 + lp.columns / 4 + (movedCount + 8) * (blockCount + 4));
  }

  /** Puts each nonbasic variable on the bound that its reduced cost asks for. */
  void settle() {
    for (int slot = 0; slot < lp.columns; slot++) {
      int variable = lp.nonbasic[slot];
      int upper = lp.upper[variable];
      double value = lp.value[variable];
      double reduced = lp.reduced[slot];
      boolean up = reduced < -DUAL_NOISE || (reduced <= DUAL_NOISE && value > upper - 0.5);
      double bound = up ? upper : lp.lower[variable];
      if (value != bound) {
        readSlot(slot);
        move(slot, bound - value);
        lp.value[variable] = bound;
      }
      lp.freedom[slot] = lp.lower[variable] >= upper ? 0 : up ? -1 : 1;
    }
    double objective = lp.baseCost;
    for (int column = 0; column < lp.columns; column++) {
      objective += lp.cost[column] * lp.valueOf(column);
    }
    lp.objective = objective;
    rayPosition = -1;
    lp.budget.charge(3 * lp.columns);
  }

  /** The multiplier of a row, moved along the ray if there is one. */
  double dual(int row) {
    int place = lp.place[row];
    if (place >= 0) {
      return place == rayPosition ? rayStep : 0;
    }
    return (rayPosition < 0 ? 0 : rayStep * lp.lines[rayPosition][~place]) - lp.reduced[~place];
  }

  /** Computes the tableau afresh to shed rounding errors. Dependent columns leave the basis. */
  void rebuild(Rows rows) {
    boolean[] wasBasic = new boolean[lp.variable(lp.columns)];
    for (int variable = 0; variable < wasBasic.length; variable++) {
      wasBasic[variable] = lp.place[variable] >= 0;
    }
    lp.startDegreeLines();
    for (int column = 0; column < lp.columns; column++) {
      lp.place[lp.variable(column)] = ~column;
      lp.nonbasic[column] = lp.variable(column);
      lp.reduced[column] = lp.cost[column];
      for (int row : new int[] {lp.tail[column], lp.headRow(lp.head[column])}) {
        lp.lines[row][column] = 1;
        lp.value[row] -= lp.valueOf(column);
      }
    }
    for (int row = lp.degreeRows; row < lp.rows; row++) {
      if (lp.least[row] > 0) {
        rows.addCutLine(row);
      }
    }
    for (int slot = 0; slot < lp.columns && !lp.budget.mustStop(); slot++) {
      if (wasBasic[lp.variable(slot)]) {
        restore(slot, wasBasic);
      }
    }
    pivots = 0;
  }

  private void restore(int slot, boolean[] wasBasic) {
    readSlot(slot);
    int best = -1;
    double largest = Relaxation.EPSILON;
    for (int i = 0; i < movedCount; i++) {
      if (!wasBasic[lp.basic[moved[i]]] && Math.abs(factors[i]) > largest) {
        largest = Math.abs(factors[i]);
        best = moved[i];
      }
    }
    if (best >= 0) {
      readLine(best);
      exchange(best, slot);
    }
  }

  private void eliminate(int position, int slot) {
    double[] pivot = lp.lines[position];
    double scale = 1 / pivot[slot];
    for (int i = 0; i < entryCount; i++) {
      pivot[entries[i]] *= scale;
    }
    pivot[slot] = scale;
    clearSlot(lp.reduced, pivot, slot);
    for (int i = 0; i < movedCount; i++) {
      lp.norm[moved[i]] = 0;
      if (moved[i] != position) {
        clearSlot(lp.lines[moved[i]], pivot, slot);
      }
    }
  }

  private void clearSlot(double[] line, double[] pivot, int slot) {
    double factor = -line[slot];
    if (entryCount * DENSE > lp.columns) {
      Vectors.addMultiple(line, pivot, factor, entries[0], entries[entryCount - 1] + 1);
    } else {
      for (int i = 0; i < entryCount; i++) {
        line[entries[i]] += factor * pivot[entries[i]];
      }
    }
    line[slot] = factor * pivot[slot];
  }
}
