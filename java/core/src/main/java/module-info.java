/** The shortest walk through a warehouse pick list. Start at {@code io.pickpath.PickRouter}. */
module io.pickpath {
  requires com.sun.jna;
  requires static java.logging;
  requires org.jgrapht.core;
  requires transitive org.jspecify;

  exports io.pickpath;
  exports io.pickpath.batch;
  exports io.pickpath.slotting;
  exports io.pickpath.spi;
  exports io.pickpath.internal to
      io.pickpath.formats,
      io.pickpath.ortools;
  exports io.pickpath.internal.names to
      io.pickpath.formats;
  exports io.pickpath.internal.natives to
      io.pickpath.app,
      io.pickpath.ortools;

  uses io.pickpath.spi.Solver;
}
