/**
 * What all jobs share. Start at {@link io.pickpath.app.internal.job.Option}, from which each
 * adapter makes its flag, member or key, and at {@link io.pickpath.app.internal.job.WarehouseJob}.
 */
package io.pickpath.app.internal.job;
