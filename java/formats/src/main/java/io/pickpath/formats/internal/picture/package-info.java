/**
 * Draws floors as SVG, and writes the pages that hold them. Start at {@code FloorPicture}, which
 * shows routes and heat maps, or at {@code BinPicture}, which shows bins and measures. Both draw
 * one {@code Panel} for each storey, layer by layer.
 */
package io.pickpath.formats.internal.picture;
