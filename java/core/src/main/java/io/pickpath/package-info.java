/**
 * Puts a warehouse's pick lists into their best walking order.
 *
 * <p>A {@link io.pickpath.Layout} and its locations make a {@link io.pickpath.Warehouse}. A {@link
 * io.pickpath.PickRouter} for that turns each {@link io.pickpath.PickList} into a {@link
 * io.pickpath.Route}, and with a {@link io.pickpath.Stock} it chooses the bins too. Start with the
 * router. Orders are grouped into carts in {@link io.pickpath.batch}.
 */
package io.pickpath;
