package io.pickpath.formats;

/**
 * What a reader made of one column of a table.
 *
 * @param header as in the file; empty for a role that no column has
 * @param role such as {@code location}; {@code filter} if the column only chooses rows; empty if it
 *     is not used
 * @param sample one of its values as it was understood, such as 2024-03-01 for 01.03.24
 * @see TableOptions.Builder#columnRoles
 */
public record ColumnRole(String header, String role, String sample) {}
