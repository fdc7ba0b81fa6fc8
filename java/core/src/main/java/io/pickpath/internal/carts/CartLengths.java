package io.pickpath.internal.carts;

import java.util.List;

/** Routes carts on trial. */
public interface CartLengths {
  /**
   * The walk of each cart in ticks: negated if it is not proven shortest, and {@link
   * io.pickpath.internal.floor.Floor#UNREACHABLE} if there is none.
   */
  long[] of(List<List<AdmittedOrder>> carts);
}
