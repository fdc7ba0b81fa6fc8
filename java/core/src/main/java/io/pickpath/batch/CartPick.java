package io.pickpath.batch;

import io.pickpath.Stop;

/** A stop on a cart's route, with the order line that is picked there and the tote it goes in. */
public final class CartPick {
  private final Stop stop;
  private final Order order;
  private final int lineIndex;
  private final int tote;

  CartPick(Stop stop, Order order, int lineIndex, int tote) {
    this.stop = stop;
    this.order = order;
    this.lineIndex = lineIndex;
    this.tote = tote;
  }

  /** The stop: its sequence number, location and leg. */
  public Stop stop() {
    return stop;
  }

  /** The order that the line belongs to. */
  public Order order() {
    return order;
  }

  /** Which of its order's lines this is, from 0. */
  public int lineIndex() {
    return lineIndex;
  }

  /** The tote on the cart that the line goes in, from 1. */
  public int tote() {
    return tote;
  }

  @Override
  public String toString() {
    return stop.location() + " into tote " + tote + " (" + order.id() + ")";
  }
}
