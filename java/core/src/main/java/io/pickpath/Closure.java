package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.ClosedPiece;
import io.pickpath.internal.floor.ClosedPiece.Kind;
import io.pickpath.internal.floor.ClosureBase;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of walkway that one pick list may not use. The crossings or nodes at its ends and along
 * it stay open to the other walkways that meet there. Names are checked when the list is routed.
 */
@SuppressWarnings("exports")
public final class Closure extends ClosureBase {
  private Closure(Kind kind, String name, @Nullable String from, @Nullable String to) {
    super(new ClosedPiece(kind, name, from, to, null));
  }

  private Closure(ClosedPiece piece) {
    super(piece);
  }

  /** A whole aisle. */
  public static Closure aisle(String name) {
    return new Closure(Kind.AISLE, named(name), null, null);
  }

  /** An aisle between two cross aisles, given in either order. */
  public static Closure aisle(String name, String fromCrossAisle, String toCrossAisle) {
    return new Closure(Kind.AISLE, named(name), named(fromCrossAisle), named(toCrossAisle));
  }

  /** A whole cross aisle. */
  public static Closure crossAisle(String name) {
    return new Closure(Kind.CROSS_AISLE, named(name), null, null);
  }

  /** A cross aisle between two aisles, given in either order. */
  public static Closure crossAisle(String name, String fromAisle, String toAisle) {
    return new Closure(Kind.CROSS_AISLE, named(name), named(fromAisle), named(toAisle));
  }

  /** Every edge between two nodes of a {@link GraphLayout}, in both directions. */
  public static Closure edge(String from, String to) {
    return new Closure(Kind.EDGE, "", named(from), named(to));
  }

  /** Every {@link Link} of that name, in both directions: the lift is out of order. */
  public static Closure link(String name) {
    return new Closure(Kind.LINK, named(name), null, null);
  }

  /** This closure on one storey. That must be said where several storeys have its walkway. */
  public Closure onStorey(String storey) {
    return new Closure(piece().onStorey(named(storey)));
  }

  ClosedPiece piece() {
    return ClosedPiece.of(this);
  }

  private static String named(String name) {
    return Limits.requireName(name, "name in a closure");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Closure that && piece().equals(that.piece());
  }

  @Override
  public int hashCode() {
    return piece().hashCode();
  }

  @Override
  public String toString() {
    return piece().toString();
  }
}
