package io.pickpath.internal.stock;

/** A stop of a line: what to take in one bin. The quantity is 0 for a line without an item. */
public record Pick(Line line, String location, long place, long quantity) {}
