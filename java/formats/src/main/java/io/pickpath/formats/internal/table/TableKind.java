package io.pickpath.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a kind of table holds. A reader declares one, and {@link TableReader} then maps the columns,
 * filters the rows, warns of unused columns and reports what it read:
 *
 * <pre>{@code
 * TableKind SLOTS = TableKind.of(LOCATION).optional(ITEM, TYPE, FIXED);
 * }</pre>
 */
public final class TableKind {
  final List<Role> required = new ArrayList<>();
  final List<Role> optional = new ArrayList<>();
  final List<Role> expected = new ArrayList<>();
  final List<Role> watched = new ArrayList<>();
  final List<Doubt> doubts = new ArrayList<>();

  /** For a required role, an optional one that will do in its place. */
  final Map<Role, Role> substitutes = new HashMap<>();

  private TableKind() {}

  /** A table that must have these roles. The first that holds text is on every row of data. */
  public static TableKind of(Role... required) {
    return new TableKind().required(required);
  }

  /** Returns this kind with further roles that a table must have. */
  public TableKind required(Role... roles) {
    return with(kind -> kind.required.addAll(List.of(roles)));
  }

  /** Returns this kind with two further roles, of which a table must have one. */
  public TableKind either(Role role, Role substitute) {
    return required(role).optional(substitute).with(kind -> kind.substitutes.put(role, substitute));
  }

  /** Returns this kind with further roles that a table may have. */
  public TableKind optional(Role... roles) {
    return with(kind -> kind.optional.addAll(List.of(roles)));
  }

  /**
   * As {@link #optional}, for a number that tables rarely lack. Any header with the role's name
   * among its words is taken for it, with a warning.
   */
  public TableKind expected(Role role) {
    return optional(role).with(kind -> kind.expected.add(role));
  }

  /**
   * As {@link #optional}, for roles that this run hardly needs: no header of theirs is at fault.
   */
  public TableKind watched(Role... roles) {
    return with(kind -> kind.watched.addAll(List.of(roles)));
  }

  /** Returns this kind with further doubts, which are raised in order after the last row. */
  public TableKind doubting(Doubt... more) {
    return with(kind -> kind.doubts.addAll(List.of(more)));
  }

  private TableKind with(Consumer<TableKind> change) {
    TableKind copy = new TableKind();
    copy.required.addAll(required);
    copy.optional.addAll(optional);
    copy.expected.addAll(expected);
    copy.watched.addAll(watched);
    copy.doubts.addAll(doubts);
    copy.substitutes.putAll(substitutes);
    change.accept(copy);
    return copy;
  }

  /** Returns the roles by which a header is recognised. */
  List<Role> roles() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  List<Role> allRoles() {
    return Stream.concat(roles().stream(), watched.stream()).toList();
  }
}
