package io.pickpath.internal.tsp.exact;

/** Computes the tableau afresh to shed rounding errors. Dependent columns leave the basis. */
final class Rebuild {
  private Rebuild() {}

  static void run(Relaxation lp, Tableau tableau, Rows rows) {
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
        restore(lp, tableau, slot, wasBasic);
      }
    }
    lp.pivots = 0;
  }

  private static void restore(Relaxation lp, Tableau tableau, int slot, boolean[] wasBasic) {
    tableau.readSlot(slot);
    int best = -1;
    double largest = Relaxation.EPSILON;
    for (int i = 0; i < tableau.movedCount; i++) {
      if (!wasBasic[lp.basic[tableau.moved[i]]] && Math.abs(tableau.factors[i]) > largest) {
        largest = Math.abs(tableau.factors[i]);
        best = tableau.moved[i];
      }
    }
    if (best >= 0) {
      tableau.readLine(best);
      tableau.exchange(best, slot);
    }
  }
}
