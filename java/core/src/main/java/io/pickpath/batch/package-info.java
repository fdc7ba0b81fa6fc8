/**
 * Groups orders into carts. Start with {@link io.pickpath.batch.OrderBatcher}, which plans a whole
 * wave, or makes an {@link io.pickpath.batch.OrderPool} that hands out the next cart.
 */
package io.pickpath.batch;
