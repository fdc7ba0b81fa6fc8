package io.pickpath.internal.costing;

/** One way to find the travel of walks, without their handling. An instance serves one thread. */
interface Travel {
  /** Sets the cost of every walk, none of which is empty, and returns the work done. */
  long evaluate(Walks walks);

  /** How many walks a call should have for each to be costed at full speed. */
  default int lanes() {
    return 1;
  }
}
