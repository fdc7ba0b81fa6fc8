package io.pickpath.internal.stock;

import java.util.List;

/** The views of a stock through which orders reserve their goods, and carts collect them. */
public final class Reserving {
  private Reserving() {}

  /**
   * The same stock, where what a route takes is only reserved: a later list that would be short
   * moves it to other rows that its lines permit. The quantity stays the route's until put back.
   */
  public static <S, R> S view(StockBase<S, R> stock) {
    return stock.view(true, List.of());
  }

  /**
   * The same stock, where a list may also draw on what these routes have reserved. They are put
   * back in the instant in which it takes its own rows, and not at all if it fails.
   */
  public static <S, R> S replacing(StockBase<S, R> stock, List<R> reservations) {
    return stock.view(false, List.copyOf(reservations));
  }

  /** Runs some quick steps on a stock with no other thread's in between. */
  public static void atomically(StockBase<?, ?> stock, Runnable steps) {
    synchronized (stock.lock()) {
      steps.run();
    }
  }
}
