package io.pickpath.internal.dispatch;

import io.pickpath.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the solvers that other jars provide. */
final class AddOns {
  private AddOns() {}

  /**
   * Those that the thread's context class loader offers, then those installed beside pickpath. A
   * server's pooled thread may have any context loader, so that one alone will not do. A solver
   * that both know comes twice.
   */
  static List<Solver> solvers() {
    List<Solver> solvers = new ArrayList<>();
    ClassLoader own = Solver.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context != null && !context.equals(own) && seesThisPickpath(context)) {
      ServiceLoader.load(Solver.class, context).forEach(solvers::add);
    }
    ServiceLoader.load(Solver.class, own).forEach(solvers::add);
    return solvers;
  }

  /** Another application's loader may hold a pickpath of its own, whose solvers are not ours. */
  private static boolean seesThisPickpath(ClassLoader loader) {
    try {
      return Class.forName(Solver.class.getName(), false, loader) == Solver.class;
    } catch (ClassNotFoundException unrelated) {
      return false;
    }
  }
}
