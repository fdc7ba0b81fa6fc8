package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A closure by its names. Without ends it is the whole aisle or cross aisle; an edge has no name.
 */
public record ClosedPiece(
    Kind kind, String name, @Nullable String from, @Nullable String to, @Nullable String storey) {
  /** What is closed. */
  public enum Kind {
    AISLE,
    CROSS_AISLE,
    EDGE,
    LINK
  }

  public ClosedPiece onStorey(@Nullable String name) {
    return new ClosedPiece(kind, this.name, from, to, name);
  }

  /** How messages name it, on a layout without storeys; throws if it needs them. */
  String ownerOnOneStorey() {
    if (kind == Kind.LINK || storey != null) {
      throw new InvalidInputException(
          "the " + this + " needs a layout with storeys; name a walkway of this layout alone");
    }
    return "the " + this;
  }

  @Override
  public String toString() {
    String what =
        switch (kind) {
          case AISLE -> "aisle '" + name + "'";
          case CROSS_AISLE -> "cross aisle '" + name + "'";
          case EDGE -> "the edge";
          case LINK -> "link '" + name + "'";
        };
    return ("closure of " + what + (from == null ? "" : " from '" + from + "' to '" + to + "'"))
        + (storey == null ? "" : " on storey '" + storey + "'");
  }

  public static ClosedPiece of(ClosureBase closure) {
    return closure.piece;
  }
}
