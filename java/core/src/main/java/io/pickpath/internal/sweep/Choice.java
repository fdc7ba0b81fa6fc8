package io.pickpath.internal.sweep;

/**
 * One thing that a route can do with a chain. It either traverses the chain, or makes return trips
 * into it from its junctions and leaves one gap unwalked. A return trip may have no depth.
 *
 * <p>The flow at a point of the chain is how often the route passes it towards the head, less how
 * often towards the tail, modulo the modulus of the {@link Choices}. It rises by one where the
 * route starts and falls by one where it ends.
 *
 * @param used which junctions are part of the route, as {@link #TAIL} and {@link #HEAD} bits
 * @param ends how many of the route's two ends lie in the chain
 * @param endSides for return trips, which of them hold an end, as the same bits
 * @param tailFlow the flow at the tail
 * @param headFlow the flow at the head
 */
public record Choice(
    boolean isTraversal, int used, int ends, int endSides, int tailFlow, int headFlow) {
  /** Sets of junctions. Each is also the number of the choice of plain return trips from them. */
  public static final int NEITHER = 0;

  public static final int TAIL = 1;
  public static final int HEAD = 2;
  public static final int BOTH = 3;

  /** What each end of a route adds to the flow beyond it. */
  public static final int START = 1;

  public static final int END = -1;
}
