package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;

/** Gives the walk of carts, exactly or as an estimate. An instance serves one thread. */
interface CartPricer {
  /**
   * Sets the length of every cart in the list. A length depends only on the set of orders.
   *
   * @return the work done, see {@link Budget}
   */
  long price(CartList carts);

  /** How many carts a call should have for each to be priced at full speed. */
  default int lanes() {
    return 1;
  }
}
