package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * Pivots that the lines do not show yet. Each takes from every line a multiple of one vector. To
 * apply several in one pass costs little more than one, and those of a trial are never applied.
 */
final class HeldPivots {
  private static final int MOST = 14;

  int count;

  /** Of each position: an estimate of what they add to its norm. */
  final double[] growth;

  /** Of each position: whether that is all of its norm. */
  final boolean[] replaced;

  private final Relaxation lp;

  // Of each pivot. The next one's room holds the line and the slot last read.
  private final int[] positions = new int[MOST];
  private final int[] slots = new int[MOST];
  private final double[][] vectors = new double[MOST][0];
  private final double[][] multiples = new double[MOST][0];

  HeldPivots(Relaxation lp) {
    this.lp = lp;
    growth = new double[lp.rowCap];
    replaced = new boolean[lp.rowCap];
  }

  boolean isFull() {
    return count == MOST;
  }

  /** The line at a position, as it is with these pivots. */
  double[] line(int position) {
    double[] shown = lp.lines[position];
    if (vectors[count].length < shown.length) {
      vectors[count] = new double[shown.length];
    }
    System.arraycopy(shown, 0, vectors[count], 0, Vectors.padded(lp.columns));
    update(vectors[count], position);
    return vectors[count];
  }

  /** What each position holds at a slot, with these pivots. */
  double[] slot(int slot) {
    double[] entries = nextMultiples();
    for (int position = 0; position < lp.positions; position++) {
      entries[position] = lp.lines[position][slot];
    }
    int touching = 0;
    for (int pivot = 0; pivot < count; pivot++) {
      if (vectors[pivot][slot] != 0) {
        Vectors.addMultiple(entries, multiples[pivot], -vectors[pivot][slot], 0, lp.positions);
        touching++;
      }
    }
    lp.budget.spend((touching + 32) * lp.positions / 32);
    return entries;
  }

  /**
   * Pivots on the line and the slot that the tableau last read. With the vector one more at the
   * slot, and the multiple one less at the position, the pivot is the same everywhere.
   */
  void hold(Tableau tableau, int position, int slot) {
    double[] vector = count > 0 ? vectors[count] : line(position);
    double pivot = vector[slot];
    tableau.scale(vector, slot);
    lp.swap(position, slot);
    double norm = lp.normOf(vector);
    tableau.clearSlot(lp.reduced, vector, slot);
    vector[slot] += 1;
    double[] ofPivot = nextMultiples();
    Arrays.fill(ofPivot, 0, lp.positions, 0);
    for (int i = 0; i < tableau.movedCount; i++) {
      ofPivot[tableau.moved[i]] = tableau.factors[i];
      growth[tableau.moved[i]] += tableau.factors[i] * tableau.factors[i] * norm;
    }
    ofPivot[position] = pivot - 1;
    growth[position] = norm;
    replaced[position] = true;
    positions[count] = position;
    slots[count++] = slot;
    lp.budget.spend(100 + lp.columns / 2 + 2 * tableau.movedCount);
  }

  void apply() {
    if (count == 0) {
      return;
    }
    for (int position = 0; position < lp.positions; position++) {
      if (update(lp.lines[position], position) || replaced[position]) {
        lp.norm[position] = 0;
      }
    }
    lp.pivots += count;
    lp.budget.spend((long) lp.positions * count);
    clear();
  }

  /** Goes back to the basis that the lines show. The caller mends values and reduced costs. */
  void forget() {
    for (int pivot = count - 1; pivot >= 0; pivot--) {
      lp.swap(positions[pivot], slots[pivot]);
    }
    clear();
  }

  private double[] nextMultiples() {
    if (multiples[count].length == 0) {
      multiples[count] = new double[lp.rowCap];
    }
    return multiples[count];
  }

  /** Takes the pivots from the line of a position or a copy of it. False if none touches it. */
  private boolean update(double[] line, int position) {
    int touching = 0;
    for (int pivot = 0; pivot < count; pivot++) {
      if (multiples[pivot][position] != 0) {
        Vectors.addMultiple(line, vectors[pivot], -multiples[pivot][position], 0, lp.columns);
        touching++;
      }
    }
    lp.budget.spend(touching == 0 ? 0 : (touching + 4) * lp.columns / 32);
    return touching > 0;
  }

  private void clear() {
    Arrays.fill(growth, 0, lp.positions, 0);
    Arrays.fill(replaced, 0, lp.positions, false);
    count = 0;
  }
}
