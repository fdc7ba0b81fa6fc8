/**
 * Chooses the bins for lines that name an item, together with the walk. Start at {@link
 * io.pickpath.internal.stock.PickPlanner}: it turns lines and an {@link
 * io.pickpath.internal.stock.Inventory} into a covering problem, has {@code internal.cover} solve
 * that, and hands the quantities out along the walk.
 */
package io.pickpath.internal.stock;
