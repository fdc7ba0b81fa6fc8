package io.pickpath.internal.tsp.exact;

import org.jspecify.annotations.Nullable;

/**
 * Strong branching on edges and on sets. A tour enters a set either once or more often; among
 * clustered stops with many equal distances, that splits far better than any one edge does.
 */
final class Branching {
  private static final int TRIED_EDGES = 3;
  private static final int TRIED_SETS = 5;
  private static final int TRIAL_PIVOTS = 15;

  /** The variable is 0 in one child and at least 1 in the other. */
  record Choice(int variable, boolean upFirst) {}

  private final Relaxation lp;
  private final DualSimplex simplex;
  private final SubtourSets sets;
  private final Basis saved;
  private final int[] choices = new int[TRIED_EDGES + TRIED_SETS];
  private int count;

  Branching(Relaxation lp, DualSimplex simplex, SubtourSets sets) {
    this.lp = lp;
    this.simplex = simplex;
    this.sets = sets;
    saved = new Basis(lp.rowCap, lp.columnCap);
  }

  /** Expects an optimal basis and its sets. Null if every edge in use is fixed. */
  @Nullable Choice choose(double cutoff) {
    count = 0;
    addEdgeChoices();
    addSetChoices();
    saved.copyFrom(lp.basis, lp);
    Choice choice = null;
    double best = 0;
    double gap = cutoff - lp.basis.objective;
    for (int i = count - 1; i >= 0 && !lp.budget.mustStop(); i--) {
      int variable = choices[i];
      double down = trial(variable, 0, 0, cutoff);
      double up = trial(variable, 1, lp.upper[variable], cutoff);
      double score = (down + 0.01 * gap) * (up + 0.01 * gap);
      if (score > best) {
        best = score;
        choice = new Choice(variable, up < down);
      }
      if (down >= gap && up >= gap) {
        break;
      }
    }
    for (int i = 0; i < count; i++) {
      if (choices[i] < lp.rowCap && (choice == null || choices[i] != choice.variable())) {
        lp.clearRow(choices[i]);
      }
    }
    return choice != null ? choice : usedEdge();
  }

  /** How far a value between 0 and 1 is from both. */
  private static double indecision(double value) {
    return 0.5 - Math.abs(value - 0.5);
  }

  /** How much the objective rises within a few pivots once a basic variable is boxed in. */
  private double trial(int variable, int lower, int upper, double cutoff) {
    int oldLower = lp.lower[variable];
    int oldUpper = lp.upper[variable];
    lp.lower[variable] = lower;
    lp.upper[variable] = upper;
    simplex.run(cutoff, TRIAL_PIVOTS);
    double rise = (lp.basis.objective < cutoff ? lp.basis.objective : cutoff) - saved.objective;
    lp.lower[variable] = oldLower;
    lp.upper[variable] = oldUpper;
    lp.basis.copyFrom(saved, lp);
    return rise > 1 ? rise : 1;
  }

  private void addEdgeChoices() {
    double[] key = new double[sets.supportSize];
    for (int i = 0; i < key.length; i++) {
      double open = indecision(lp.valueOf(sets.support[i]));
      key[i] =
          open > 10 * Relaxation.EPSILON ? -open * (Math.abs(lp.cost[sets.support[i]]) + 1) : 0;
    }
    int[] order = Vectors.sortedBy(key, key.length);
    for (int i = 0; i < Math.min(TRIED_EDGES, key.length) && key[order[i]] < 0; i++) {
      choices[count++] = lp.variable(sets.support[order[i]]);
    }
  }

  private void addSetChoices() {
    double[] key = new double[sets.count];
    for (int set = 0; set < key.length; set++) {
      double slack = sets.slack[set];
      key[set] = slack > 0.1 ? -indecision(slack) * borderCost(sets.members[set]) : 0;
    }
    int[] order = Vectors.sortedBy(key, key.length);
    for (int i = 0; i < Math.min(TRIED_SETS, key.length) && key[order[i]] < 0; i++) {
      int row = sets.addRow(order[i]);
      if (row >= 0) {
        choices[count++] = row;
      }
    }
    lp.budget.charge(2 * sets.count * sets.supportSize);
  }

  /** Sets with long edges across their border matter most. */
  private double borderCost(long[] members) {
    double cost = 1;
    for (int i = 0; i < sets.supportSize; i++) {
      int column = sets.support[i];
      if (Vectors.bit(members, lp.tail[column]) != Vectors.bit(members, lp.head[column])) {
        cost += lp.valueOf(column) * Math.abs(lp.cost[column]);
      }
    }
    return cost;
  }

  /** A whole solution that the bound fails to confirm is split on one of its edges. */
  private @Nullable Choice usedEdge() {
    for (int i = 0; i < sets.supportSize; i++) {
      int variable = lp.variable(sets.support[i]);
      if (lp.lower[variable] < lp.upper[variable]) {
        return new Choice(variable, false);
      }
    }
    return null;
  }
}
