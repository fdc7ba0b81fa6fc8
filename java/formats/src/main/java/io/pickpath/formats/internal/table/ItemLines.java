package io.pickpath.formats.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * The hidden base of {@code PickTable}. It hands the items to {@link ItemCells#of} in any package,
 * and adds no member to the public API.
 */
public abstract class ItemLines {
  final @Nullable ItemCells items;

  protected ItemLines(@Nullable ItemCells items) {
    this.items = items;
  }
}
