package io.pickpath.internal.tsp.exact;

import org.jspecify.annotations.Nullable;

/**
 * Zero-half cuts (Caprara and Fischetti), found by Gaussian elimination modulo 2 as by Koster,
 * Zymolka and Kutschka. Half a sum of degree and subtour inequalities with an odd right-hand side
 * can be rounded down. That yields blossoms, combs and their directed kin.
 */
final class ParityCuts {
  private static final int MAX_FOUND = 48;
  private static final int MAX_ADDED = 6;
  private static final double MAX_PRICE = 0.9;

  private final Relaxation lp;
  private final SubtourSets sets;
  private final ParitySystem system;
  private final Constraint[] found = new Constraint[MAX_FOUND];
  private final double[] foundKey = new double[MAX_FOUND];
  private final double[] foundPrint = new double[MAX_FOUND];
  private int foundCount;

  private ParityCuts(Relaxation lp, SubtourSets sets) {
    this.lp = lp;
    this.sets = sets;
    system = new ParitySystem(lp, sets);
  }

  /** Expects the sets of the present solution. Returns how many cuts were added. */
  static int addViolated(Relaxation lp, SubtourSets sets) {
    return sets.supportSize > lp.rowCap + lp.size ? 0 : new ParityCuts(lp, sets).addDeepest();
  }

  private int addDeepest() {
    for (int edge = 0; edge < system.columns.length && !lp.budget.mustStop(); edge++) {
      system.eliminate(edge);
    }
    for (int row = 0; row < system.rowCount && foundCount < MAX_FOUND; row++) {
      if (system.odd[row] && system.priceOf(row, 0) <= MAX_PRICE) {
        lp.budget.charge(10 * lp.size + 4 * system.columns.length);
        Constraint cut = cutOf(row);
        if (cut != null) {
          keepIfViolated(cut);
        }
      }
    }
    int[] order = Vectors.sortedBy(foundKey, foundCount);
    int added = 0;
    while (added < Math.min(foundCount, MAX_ADDED) && lp.addCut(found[order[added]]) >= 0) {
      added++;
    }
    return added;
  }

  /** Null if the cut has more sets than a mask has bits. */
  private @Nullable Constraint cutOf(int row) {
    long[] masks = new long[lp.size];
    int rhs = writeHandle(row, masks);
    long bit = 1L << Constraint.FIRST_SET_BIT;
    for (int other = lp.degreeRows; other < system.rowCount; other++) {
      if (system.sums(row, other)) {
        if (bit == 0) {
          return null;
        }
        long[] members = sets.members[system.source[other]];
        for (int node = 0; node < lp.size; node++) {
          masks[node] |= Vectors.bit(members, node) ? bit : 0;
        }
        rhs += Vectors.bitCount(members) - 1;
        bit <<= 1;
      }
    }
    for (int edge = 0; edge < system.columns.length; edge++) {
      if (system.hasEdge(row, edge) && system.roundsUp(edge)) {
        if (bit == 0) {
          return null;
        }
        masks[lp.tail[system.columns[edge]]] |= bit;
        masks[lp.head[system.columns[edge]]] |= bit;
        rhs++;
        bit <<= 1;
      }
    }
    return new Constraint(Constraint.Kind.PARITY, rhs / 2, masks);
  }

  /** Returns the sum of the degree rows' right-hand sides. */
  private int writeHandle(int row, long[] masks) {
    int rhs = 0;
    for (int node = 0; node < lp.size; node++) {
      masks[node] =
          (system.sums(row, node) ? Constraint.LEAVING : 0)
              | (system.sums(row, lp.headRow(node)) ? Constraint.ENTERING : 0);
      rhs += Long.bitCount(masks[node]);
    }
    if (rhs <= lp.size) {
      return rhs;
    }
    for (int node = 0; node < lp.size; node++) {
      masks[node] ^= Constraint.LEAVING | Constraint.ENTERING; // the same cut with fewer edges
    }
    return 2 * lp.size - rhs;
  }

  private void keepIfViolated(Constraint cut) {
    double violation = -cut.rhs;
    double print = 0;
    int squares = 0;
    for (int edge = 0; edge < system.columns.length; edge++) {
      int column = system.columns[edge];
      int coefficient = cut.coefficient(lp.tail[column], lp.head[column]);
      violation += coefficient * lp.valueOf(column);
      squares += coefficient * coefficient;
      print += coefficient * (edge + 1.0) * (edge + 7.0) * (edge + 131.0);
    }
    for (int other = 0; other < foundCount; other++) {
      if (foundPrint[other] == print) {
        return;
      }
    }
    if (violation > SubtourSets.MIN_VIOLATION) {
      found[foundCount] = cut;
      foundPrint[foundCount] = print;
      foundKey[foundCount++] = -violation * violation / squares;
    }
  }
}
