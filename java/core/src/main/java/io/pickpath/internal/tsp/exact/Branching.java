package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Relaxation.EPSILON;

import io.pickpath.internal.tsp.exact.DualSimplex.Status;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Strong branching on edges and on sets. A tour enters a set either once or more often; among
 * clustered stops with many equal distances, that splits far better than any one edge does.
 */
final class Branching {
  /** The variable is 0 in one child and at least 1 in the other. */
  record Split(int variable, boolean upFirst) {}

  private static final int TRIED_EDGES = 4;
  private static final int TRIED_SETS = 8;

  private final Node node;
  private final Relaxation lp;
  private final Support support;
  private final int[] choices = new int[TRIED_EDGES + TRIED_SETS];
  private int count;

  private Branching(Node node) {
    this.node = node;
    lp = node.lp;
    support = node.support;
  }

  /** Expects an optimal basis and its sets. Null if every edge in use is fixed. */
  static @Nullable Split choose(Node node) {
    return new Branching(node).choose();
  }

  private @Nullable Split choose() {
    addEdgeChoices();
    addSetChoices();
    node.tableau.settle();
    double[] solution = Arrays.copyOf(lp.value, lp.variable(lp.columns));
    double[] reduced = Arrays.copyOf(lp.reduced, lp.columns);
    double gap = node.cutoff() - lp.objective;
    double best = 0;
    Split split = null;
    for (int i = count - 1; i >= 0 && !lp.budget.mustStop(); i--) {
      double down = trial(choices[i], 0, 0, solution, reduced);
      double up = trial(choices[i], 1, lp.upper[choices[i]], solution, reduced);
      double score = (down + 0.01 * gap) * (up + 0.01 * gap);
      if (score > best) {
        best = score;
        split = new Split(choices[i], up < down);
      }
      if (down >= gap && up >= gap) {
        break;
      }
    }
    for (int i = 0; i < count; i++) {
      if (choices[i] < lp.rowCap && (split == null || choices[i] != split.variable)) {
        node.rows.free(choices[i]);
      }
    }
    return split != null ? split : usedEdge();
  }

  /** How far the objective rises in a few pivots once a basic variable is boxed in. Undoes them. */
  private double trial(int variable, int lower, int upper, double[] solution, double[] reduced) {
    Tableau tableau = node.tableau;
    int oldLower = lp.lower[variable];
    int oldUpper = lp.upper[variable];
    lp.lower[variable] = lower;
    lp.upper[variable] = upper;
    double objective = lp.objective;
    double cutoff = node.cutoff();
    boolean met = node.simplex.trial(cutoff) != Status.INFEASIBLE;
    double rise = (met && lp.objective < cutoff ? lp.objective : cutoff) - objective;
    lp.lower[variable] = oldLower;
    lp.upper[variable] = oldUpper;
    System.arraycopy(solution, 0, lp.value, 0, solution.length);
    System.arraycopy(reduced, 0, lp.reduced, 0, reduced.length);
    tableau.held.forget();
    tableau.settle();
    return rise > 1 ? rise : 1;
  }

  private void addEdgeChoices() {
    double[] key = new double[support.edges];
    for (int edge = 0; edge < key.length; edge++) {
      double indecision = indecision(lp.valueOf(support.column[edge]));
      key[edge] = indecision > 10 * EPSILON ? -indecision * (lengthOf(edge) + 1) : 0;
    }
    int[] order = Keys.order(key, key.length);
    for (; count < Math.min(TRIED_EDGES, key.length) && key[order[count]] < 0; count++) {
      choices[count] = lp.variable(support.column[order[count]]);
    }
  }

  private void addSetChoices() {
    SubtourSets sets = node.sets;
    double[] key = new double[sets.count];
    for (int set = 0; set < key.length; set++) {
      key[set] = sets.slack[set] > 0.1 ? -indecision(sets.slack[set]) * borderCost(set) : 0;
    }
    int[] order = Keys.order(key, key.length);
    for (int i = 0; i < Math.min(TRIED_SETS, key.length) && key[order[i]] < 0; i++) {
      int row = sets.addRow(node.rows, order[i]);
      if (row >= 0) {
        choices[count++] = row;
      }
    }
    lp.budget.spend(2L * sets.count * support.edges);
  }

  /** Sets with long edges across their border matter most. */
  private double borderCost(int set) {
    double cost = 1;
    for (int edge = 0; edge < support.edges; edge++) {
      if (node.sets.isCrossedBy(set, edge)) {
        cost += lp.valueOf(support.column[edge]) * lengthOf(edge);
      }
    }
    return cost;
  }

  /** A whole solution that the bound fails to confirm is split on one of its edges. */
  private @Nullable Split usedEdge() {
    for (int variable = lp.rowCap; variable < lp.variable(lp.columns); variable++) {
      if (lp.value[variable] > EPSILON && lp.lower[variable] < lp.upper[variable]) {
        return new Split(variable, false);
      }
    }
    return null;
  }

  private double lengthOf(int edge) {
    return (double)
        node.best.distance(lp.tail[support.column[edge]], lp.head[support.column[edge]]);
  }

  /** How far a value between 0 and 1 is from both. */
  private static double indecision(double value) {
    return 0.5 - Math.abs(value - 0.5);
  }
}
