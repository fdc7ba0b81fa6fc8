package io.pickpath.internal.stock;

import java.util.List;

/**
 * A stop of a line: what to take in one bin.
 *
 * @param quantity 0 for a line without an item
 * @param takes the rows that give the quantity; none if the line's bin is taken on trust
 */
public record Pick(Line line, String location, long place, long quantity, List<Take> takes) {}
