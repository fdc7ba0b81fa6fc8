package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.TableRow;

/**
 * The row that names a table's columns.
 *
 * @param index among the file's rows that are not blank
 * @param match how surely it names the required columns
 */
record Header(int index, TableRow row, HeaderMatch match) {}
