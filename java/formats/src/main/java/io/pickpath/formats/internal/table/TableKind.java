package io.pickpath.formats.internal.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a kind of table holds. A reader declares one, and {@link TableReader} does the rest:
 *
 * <pre>{@code
 * TableKind SLOTS = TableKind.of(LOCATION).optional(ITEM, TYPE, FIXED);
 * }</pre>
 */
public final class TableKind {
  final List<Role> required;
  final List<Role> optional;

  private TableKind(List<Role> required, List<Role> optional) {
    this.required = required;
    this.optional = optional;
  }

  /** A table that must have these roles. The first that holds text is on every row of data. */
  public static TableKind of(Role... required) {
    return new TableKind(List.of(required), List.of());
  }

  /** Returns this kind with further roles that a table must have. */
  public TableKind required(Role... roles) {
    return new TableKind(joined(required, List.of(roles)), optional);
  }

  /** Returns this kind with further roles that a table may have. */
  public TableKind optional(Role... roles) {
    return new TableKind(required, joined(optional, List.of(roles)));
  }

  List<Role> roles() {
    return joined(required, optional);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
