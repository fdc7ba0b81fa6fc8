/**
 * Chooses which orders share a cart: for a whole wave, or only the next cart. It only searches;
 * every cost comes from {@link io.pickpath.internal.costing}.
 *
 * <p>{@link io.pickpath.internal.carts.CartLimits} turns an order into a {@link
 * io.pickpath.internal.carts.Load}. Start with {@link io.pickpath.internal.carts.WavePlanner} for a
 * wave, and with {@link io.pickpath.internal.carts.OrderQueue} for the next cart.
 */
package io.pickpath.internal.carts;
