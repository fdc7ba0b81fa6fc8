package io.pickpath.internal.stock;

import org.jspecify.annotations.Nullable;

/**
 * A line of a list: a location, an item with its quantity, or both.
 *
 * @param index its index in the list as given
 * @param location empty if the bins are to be chosen
 * @param place that of the location, if there is one
 * @param priority its class: 0, 1, 2 and so on
 */
public record Line(
    int index, String location, long place, @Nullable String item, long quantity, int priority) {}
