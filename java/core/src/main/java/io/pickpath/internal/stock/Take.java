package io.pickpath.internal.stock;

/** A quantity from one row of an {@link Inventory}. */
public record Take(int row, long quantity) {}
