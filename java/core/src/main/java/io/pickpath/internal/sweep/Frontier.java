package io.pickpath.internal.sweep;

/**
 * A state of the sweep, packed into a {@code long}: what the route built so far looks like at the
 * junctions that are open. Each has a slot, and is unused or belongs to a connected part of the
 * route, with odd or even degree. A part is labelled by its first slot plus one, so equal states
 * are equal numbers.
 */
public final class Frontier {
  /** The route has not begun. */
  public static final long EMPTY = 0;

  /** The route is complete, and nothing may be added. */
  public static final long DONE = 1;

  public static final long NONE = -1;

  public static final int SLOTS = 12;

  /** A slot is four bits of label above one of parity; slot 0 is the most significant. */
  private static final int BITS = 5;

  private static final long LOW_BITS = 0x0084_2108_4210_8421L;

  private Frontier() {}

  public static boolean isUsed(long state, int slot) {
    return label(state, slot) != 0;
  }

  /** Makes an unused slot a part of its own. */
  public static long use(long state, int slot) {
    return asOnePart(state, bit(slot));
  }

  public static long flipParity(long state, int slot) {
    return state ^ bit(slot);
  }

  /** Unites the parts of two used slots. */
  public static long join(long state, int first, int second) {
    return asOnePart(state, part(state, first) | part(state, second));
  }

  /**
   * Closes a junction, whose degree must then be even. If it is the last of its part, nothing can
   * join that part any more, so it must be the whole route.
   */
  public static long close(long state, int slot, boolean mayFinish) {
    if (state == NONE || !isUsed(state, slot)) {
      return state;
    }
    if ((state & bit(slot)) != 0) {
      return NONE;
    }
    long others = part(state, slot) & ~bit(slot);
    long rest = state & ~(31 * bit(slot));
    if (others != 0) {
      return asOnePart(rest, others);
    }
    return rest == EMPTY && mayFinish ? DONE : NONE;
  }

  /** Moves a junction to an unused slot. */
  public static long move(long state, int from, int to) {
    if (state == NONE || !isUsed(state, from)) {
      return state;
    }
    long field = state >>> shift(from) & 31;
    long moved = (state & ~(31 * bit(from))) | (field << shift(to));
    return asOnePart(moved, part(moved, to));
  }

  private static int shift(int slot) {
    return BITS * (SLOTS - 1 - slot);
  }

  private static long bit(int slot) {
    return 1L << shift(slot);
  }

  private static int label(long state, int slot) {
    return (int) (state >>> (shift(slot) + 1)) & 15;
  }

  /** The low bit of each slot with the same label. Adding 15 carries wherever labels differ. */
  private static long part(long state, int slot) {
    long differences = ((state >>> 1) ^ (label(state, slot) * LOW_BITS)) & (15 * LOW_BITS);
    return ~(differences + 15 * LOW_BITS) >>> 4 & LOW_BITS;
  }

  private static long asOnePart(long state, long members) {
    int label = SLOTS - (63 - Long.numberOfLeadingZeros(members)) / BITS;
    return (state & ~(30 * members)) | (2L * label * members);
  }
}
