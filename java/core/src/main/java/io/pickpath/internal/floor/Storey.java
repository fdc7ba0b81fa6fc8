package io.pickpath.internal.floor;

import java.util.function.IntFunction;

/**
 * One storey as it was given.
 *
 * @param name empty for the only storey of a plain layout
 * @param plan its floor alone, on which cost is length
 * @param paces the pace of each edge of the plan's network
 */
public record Storey(String name, Floor plan, IntFunction<WalkwayPace> paces) {}
