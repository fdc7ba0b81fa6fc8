package io.pickpath.internal.costing;

/**
 * The zones of a model's picks and ends.
 *
 * @param count a number above all of these; other models may add further zones
 */
@SuppressWarnings("ArrayRecordComponent")
record ZonedPicks(Zones zones, int count, int[] ofPick, int start, int end) {}
