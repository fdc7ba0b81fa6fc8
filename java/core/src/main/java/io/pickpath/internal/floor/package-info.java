/**
 * The floor: what the cheapest walk between two places costs, and where it leads. This package
 * alone knows whether cost is length or time.
 *
 * <p>Start with {@link io.pickpath.internal.floor.Floor}, which every solver works on. {@link
 * io.pickpath.internal.floor.Site} compiles a layout's storeys, links and times into one. A
 * complete two-way grid answers by closed forms. Every other floor is a {@link
 * io.pickpath.internal.floor.Network}, shrunk to its junctions and then tabulated or searched.
 */
package io.pickpath.internal.floor;
