package io.pickpath.internal.tsp.exact;

/** The steps that change the basis or the solution and keep the relaxation's equations true. */
final class Tableau {
  private static final double NEGLIGIBLE = 1e-11;

  /** Costs are scaled so that a tour is about 2^45, which makes this rounding noise. */
  private static final double DUAL_NOISE = 8;

  /** Vector loops win over a list of slots once one slot in this many is listed. */
  private static final int DENSE = 8;

  final HeldPivots held;
  private final Relaxation lp;

  /** The slots where the line last read is not 0, and how many blocks they fall in. */
  final int[] entries;

  int entryCount;
  int blockCount;

  /** The positions where the slot last read is not 0. */
  final int[] moved;

  int movedCount;
  final double[] factors;

  /** Of a line that cannot be met, or -1. */
  int rayPosition;

  double rayStep;

  Tableau(Relaxation lp) {
    this.lp = lp;
    held = new HeldPivots(lp);
    entries = new int[lp.columnCap];
    moved = new int[lp.rowCap];
    factors = new double[lp.rowCap];
  }

  /** Sheds the line's rounding noise and lists what is left. */
  double[] readLine(int position) {
    double[] line = held.count > 0 ? held.line(position) : lp.lines[position];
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
    return line;
  }

  void readSlot(int slot) {
    double[] withHeld = held.count > 0 ? held.slot(slot) : null;
    int count = 0;
    for (int position = 0; position < lp.positions; position++) {
      double entry = withHeld != null ? withHeld[position] : lp.lines[position][slot];
      moved[count] = position;
      factors[count] = entry;
      count += Math.abs(entry) > NEGLIGIBLE ? 1 : 0;
    }
    movedCount = count;
    lp.budget.spend(lp.positions);
  }

  /** Changes the variable of the slot last read, and the basic ones with it. */
  void move(int slot, double change) {
    for (int i = 0; i < movedCount; i++) {
      lp.value[lp.basic[moved[i]]] -= change * factors[i];
    }
    lp.value[lp.nonbasic[slot]] += change;
    lp.objective += change * lp.reduced[slot];
  }

  /** Pivots on the line and the slot last read. No pivot may be held. */
  void exchange(int position, int slot) {
    eliminate(position, slot);
    lp.swap(position, slot);
    lp.pivots++;
    lp.budget.spend(100 + lp.columns / 4 + (movedCount + 8) * (blockCount + 4));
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
      lp.isSlack[slot] = variable < lp.rowCap ? 1 : 0;
      lp.freedom[slot] = lp.lower[variable] >= upper ? 0 : up ? -1 : 1;
    }
    double objective = lp.baseCost;
    for (int column = 0; column < lp.columns; column++) {
      objective += lp.cost[column] * lp.valueOf(column);
    }
    lp.objective = objective;
    rayPosition = -1;
    lp.budget.spend(3L * lp.columns);
  }

  /** The multiplier of a row, moved along the ray if there is one. */
  double dual(int row) {
    int place = lp.place[row];
    if (place >= 0) {
      return place == rayPosition ? rayStep : 0;
    }
    return (rayPosition < 0 ? 0 : rayStep * lp.lines[rayPosition][~place]) - lp.reduced[~place];
  }

  private void eliminate(int position, int slot) {
    double[] pivot = lp.lines[position];
    scale(pivot, slot);
    clearSlot(lp.reduced, pivot, slot);
    for (int i = 0; i < movedCount; i++) {
      lp.norm[moved[i]] = 0;
      if (moved[i] != position) {
        clearSlot(lp.lines[moved[i]], pivot, slot);
      }
    }
  }

  /** Solves the line last read for the variable of a slot. */
  void scale(double[] line, int slot) {
    double scale = 1 / line[slot];
    for (int i = 0; i < entryCount; i++) {
      line[entries[i]] *= scale;
    }
    line[slot] = scale;
  }

  /** Puts that solution into another line. */
  void clearSlot(double[] line, double[] pivot, int slot) {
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
