package io.pickpath.internal.floor;

import org.jspecify.annotations.Nullable;

/**
 * A closure by its names. Without ends it is the whole aisle or cross aisle; an edge has no name.
 */
public record ClosedPiece(Kind kind, String name, @Nullable String from, @Nullable String to) {
  /** What is closed. */
  public enum Kind {
    AISLE,
    CROSS_AISLE,
    EDGE
  }

  @Override
  public String toString() {
    String what =
        kind == Kind.EDGE
            ? "the edge"
            : (kind == Kind.AISLE ? "aisle '" : "cross aisle '") + name + "'";
    return "closure of " + what + (from == null ? "" : " from '" + from + "' to '" + to + "'");
  }

  public static ClosedPiece of(ClosureBase closure) {
    return closure.piece;
  }
}
