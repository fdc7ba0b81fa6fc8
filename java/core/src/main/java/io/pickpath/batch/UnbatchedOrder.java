package io.pickpath.batch;

import io.pickpath.PickpathException;

/** An order that can go on no cart, and why. */
public final class UnbatchedOrder {
  private final Order order;
  private final PickpathException error;

  UnbatchedOrder(Order order, PickpathException error) {
    this.order = order;
    this.error = error;
  }

  /** The order. */
  public Order order() {
    return order;
  }

  /**
   * An {@link io.pickpath.InvalidInputException} if the order alone passes a limit of every cart or
   * tote; otherwise what routing it threw, such as an {@link io.pickpath.UnknownLocationException}.
   */
  public PickpathException error() {
    return error;
  }

  @Override
  public String toString() {
    return order.id() + ": " + error.getMessage();
  }
}
