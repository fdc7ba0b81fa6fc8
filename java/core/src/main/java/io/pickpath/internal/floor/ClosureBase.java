package io.pickpath.internal.floor;

/** The hidden base of {@code Closure}, through which any package of the facade reads it. */
public abstract class ClosureBase {
  final ClosedPiece piece;

  protected ClosureBase(ClosedPiece piece) {
    this.piece = piece;
  }
}
