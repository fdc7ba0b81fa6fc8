/**
 * Reads a table as systems export it and people save it, and maps its columns to roles.
 *
 * <p>Start at {@link io.pickpath.formats.internal.table.TableReader}. A reader declares a {@code
 * TableKind}, which lists its {@code Role}s. {@code TableFormats} opens the file, {@code
 * HeaderFinder} finds the header, {@code RoleFinder} gives each role its column, and {@code
 * DataRows} leaves out the titles and totals around the data.
 */
package io.pickpath.formats.internal.table;
