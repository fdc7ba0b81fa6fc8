package io.pickpath.internal;

import io.pickpath.internal.policy.WalkingPolicy;
import io.pickpath.internal.sweep.SweepListing;
import io.pickpath.internal.tsp.concorde.ConcordeSolver;
import io.pickpath.internal.tsp.exact.AutoSolver;
import io.pickpath.internal.tsp.exact.BranchAndBound;
import io.pickpath.internal.tsp.lk.LinKernighan;
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.internal.tsp.simple.TwoOpt;
import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.Solver;
import java.util.ArrayList;
import java.util.List;

/** The solvers that ship in the core, in the order in which they are listed. */
public final class BuiltInSolvers {
  private BuiltInSolvers() {}

  /** Cheap to call: no solver does any set-up before it is used. */
  public static List<Solver> all() {
    List<Solver> solvers = new ArrayList<>();
    solvers.add(new AutoSolver());
    solvers.add(new SweepListing());
    solvers.add(new BranchAndBound());
    solvers.add(new SubsetDp());
    solvers.add(LinKernighan.inC());
    solvers.add(LinKernighan.inJava());
    solvers.add(new TwoOpt());
    solvers.add(new NearestNeighbour());
    solvers.add(ConcordeSolver.exact());
    solvers.add(ConcordeSolver.linkern());
    solvers.addAll(WalkingPolicy.all());
    return solvers;
  }
}
