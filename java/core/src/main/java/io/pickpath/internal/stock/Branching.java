package io.pickpath.internal.stock;

import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.List;

/**
 * Splits a branch on what its mean walk leaves most in doubt. The shape of the walk comes first:
 * whether it meets a junction, or goes through a chain. A mean of one long walk and several short
 * ones is what keeps the bound low, and only those decisions rule it out, the remote ones soonest.
 * Then come single visits, the deep ones first.
 */
final class Branching {
  /** A shape that less of the mean walk departs from counts as decided. */
  private static final double LEAST_DOUBT = 0.1;

  private static final int[] SHAPES = {
    Ways.THROUGH | Ways.TAIL_DIPS, Ways.THROUGH | Ways.HEAD_DIPS, Ways.THROUGH
  };

  private Branching() {}

  /** Two children, the likelier first. The branch must be settled and not yet covered. */
  static List<Branch> split(
      CoverProblem problem, ChainView chains, Branch branch, Relaxation mean) {
    Branch with = new Branch(branch);
    Branch without = new Branch(branch);
    double share = splitShape(chains, branch, mean, with, without);
    if (share < 0) {
      int at = mostDoubtfulVisit(problem, chains, branch, mean);
      with.pass(at);
      without.avoid(at);
      share = mean.shareOfVisit(at);
    }
    return share > 0.5 ? List.of(with, without) : List.of(without, with);
  }

  /** Returns the share of the mean walk that goes to the first child; negative if it made none. */
  private static double splitShape(
      ChainView chains, Branch branch, Relaxation mean, Branch with, Branch without) {
    double most = -1;
    int chosen = -1;
    int chosenShape = 0;
    for (int chain = 0; chain < branch.ways.length; chain++) {
      for (int shape : SHAPES) {
        if ((branch.ways[chain] & shape) != 0 && (branch.ways[chain] & ~shape) != 0) {
          double doubt = doubt(mean.shareOfWays(chain, shape));
          if (doubt > LEAST_DOUBT && doubt * chains.remoteness[chain] > most) {
            most = doubt * chains.remoteness[chain];
            chosen = chain;
            chosenShape = shape;
          }
        }
      }
    }
    if (chosen < 0) {
      return -1;
    }
    with.ways[chosen] &= chosenShape;
    without.ways[chosen] &= ~chosenShape;
    return mean.shareOfWays(chosen, chosenShape);
  }

  private static int mostDoubtfulVisit(
      CoverProblem problem, ChainView chains, Branch branch, Relaxation mean) {
    double most = Double.NEGATIVE_INFINITY;
    int chosen = -1;
    for (int item = 0; item < branch.missing.length; item++) {
      for (int i = 0; branch.missing[item] > 0 && i < problem.offersOfItem[item].length; i++) {
        Offer offer = problem.offersOfItem[item][i];
        int at = chains.positionOf[offer.visit()];
        if (!branch.passed[at] && branch.mayPass(at)) {
          long offset = chains.offsetAt[at];
          long depth = Math.min(offset, chains.length[chains.chainAt[at]] - offset);
          double score = doubt(mean.shareOfVisit(at)) * Math.sqrt(1.0 + depth);
          if (score > most) {
            most = score;
            chosen = at;
          }
        }
      }
    }
    return chosen;
  }

  private static double doubt(double share) {
    return Math.min(share, 1 - share);
  }
}
