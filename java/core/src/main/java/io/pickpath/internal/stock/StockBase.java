package io.pickpath.internal.stock;

import java.util.List;

/**
 * The hidden base of {@code Stock}, through which {@link Reserving} serves the facade's other
 * packages. It adds no member to the public API.
 *
 * @param <S> the stock
 * @param <R> a route
 */
public abstract class StockBase<S, R> {
  protected StockBase() {}

  protected abstract S view(boolean reserves, List<R> replaced);

  protected abstract Object lock();
}
