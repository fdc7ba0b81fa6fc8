package io.pickpath.internal.sweep;

/**
 * The states of the sweep, each packed into the low 60 bits of a {@code long}. A state says what
 * the route built so far looks like at the junctions that are open. Each has a slot, and is unused
 * or belongs to a connected part of the route. A used one has a surplus: its arrivals less its
 * departures, modulo the modulus of the {@link Choices}. A part is labelled by its first slot plus
 * one, so equal states are equal numbers.
 */
public final class Frontier {
  /** The route has not begun. */
  public static final long EMPTY = 0;

  /** The route is complete, and nothing may be added. */
  public static final long DONE = 1;

  public static final long NONE = -1;

  static final int STATE_BITS = 60;
  private static final int LABEL_BITS = 4;

  /** A slot is its label above its surplus; slot 0 is the most significant. */
  private final int surplusBits;

  private final int slotBits;
  private final int slots;
  private final long surplusMask;
  private final long slotMask;
  private final long lowBits;

  /** By the position of a slot's lowest bit: the label of a part that begins there. */
  private final long[] labels = new long[Long.SIZE];

  Frontier(int modulus) {
    surplusBits = Integer.numberOfTrailingZeros(modulus);
    slotBits = LABEL_BITS + surplusBits;
    slots = STATE_BITS / slotBits;
    surplusMask = modulus - 1L;
    slotMask = (1L << slotBits) - 1;
    long low = 0;
    for (int slot = 0; slot < slots; slot++) {
      low |= bit(slot);
      labels[shift(slot)] = (slot + 1L) << surplusBits;
    }
    lowBits = low;
  }

  /** 12 for the modulus 2, then 10, 8 and 7. */
  public int slots() {
    return slots;
  }

  public boolean isUsed(long state, int slot) {
    return label(state, slot) != 0;
  }

  int surplus(long state, int slot) {
    return (int) (state >>> shift(slot) & surplusMask);
  }

  /** Makes an unused slot a part of its own. */
  public long use(long state, int slot) {
    return asOnePart(state, bit(slot));
  }

  /** The state after a choice, or {@link #NONE} unless that uses just the slots that are used. */
  public long after(long state, int tail, int head, Choice choice) {
    if ((isUsed(state, tail) ? Choice.TAIL : 0) + (isUsed(state, head) ? Choice.HEAD : 0)
        != choice.used()) {
      return NONE;
    }
    long joined = choice.isTraversal() ? join(state, tail, head) : state;
    if (choice.tailFlow() + choice.headFlow() == 0) {
      return joined;
    }
    return arrive(arrive(joined, tail, -choice.tailFlow()), head, choice.headFlow());
  }

  /** Adds arrivals to a used slot; departures are negative. A route's start is one arrival. */
  public long arrive(long state, int slot, int arrivals) {
    long surplus = state >>> shift(slot);
    return state ^ ((surplus ^ (surplus + arrivals)) & surplusMask) << shift(slot);
  }

  /** Unites the parts of two used slots. */
  public long join(long state, int first, int second) {
    return label(state, first) == label(state, second)
        ? state
        : asOnePart(state, part(state, first) | part(state, second));
  }

  /**
   * Closes a junction, which must then have no surplus. If it is the last of its part, nothing can
   * join that part any more, so it must be the whole route.
   */
  public long close(long state, int slot, boolean mayFinish) {
    if (state == NONE || !isUsed(state, slot)) {
      return state;
    }
    if (surplus(state, slot) != 0) {
      return NONE;
    }
    long others = part(state, slot) & ~bit(slot);
    long rest = state & ~(slotMask << shift(slot));
    if (others != 0) {
      return asOnePart(rest, others);
    }
    return rest == EMPTY && mayFinish ? DONE : NONE;
  }

  /** Moves a junction to an unused slot. */
  long move(long state, int from, int to) {
    if (state == NONE || !isUsed(state, from)) {
      return state;
    }
    long field = state >>> shift(from) & slotMask;
    long moved = (state & ~(slotMask << shift(from))) | (field << shift(to));
    return asOnePart(moved, part(moved, to));
  }

  /** Moves the last of so many slots to the front, and all others one slot on. */
  long rotate(long state, int width) {
    if (state == NONE || state == DONE) {
      return state;
    }
    long last = state >>> shift(width - 1) & slotMask;
    long turned = (state ^ last << shift(width - 1)) >>> slotBits | last << shift(0);
    long used = ((turned >>> surplusBits & 15 * lowBits) + 15 * lowBits) >>> LABEL_BITS & lowBits;
    long renumbered = turned + (used << surplusBits);
    return last == 0 ? renumbered : asOnePart(renumbered, part(renumbered, 0));
  }

  /** Whether the surpluses cancel out, as they must once a route has its start and its end. */
  boolean isBalanced(long state) {
    long sum = 0;
    for (int slot = 0; slot < slots; slot++) {
      sum += state >>> shift(slot);
    }
    return state == DONE || (sum & surplusMask) == 0;
  }

  private int shift(int slot) {
    return slotBits * (slots - 1 - slot);
  }

  private long bit(int slot) {
    return 1L << shift(slot);
  }

  private int label(long state, int slot) {
    return (int) (state >>> (shift(slot) + surplusBits)) & 15;
  }

  /** The low bit of each slot with the same label. Adding 15 carries wherever labels differ. */
  private long part(long state, int slot) {
    long differences = ((state >>> surplusBits) ^ (label(state, slot) * lowBits)) & (15 * lowBits);
    return ~(differences + 15 * lowBits) >>> LABEL_BITS & lowBits;
  }

  private long asOnePart(long state, long members) {
    long label = labels[63 - Long.numberOfLeadingZeros(members)];
    return (state & ~((15 * members) << surplusBits)) | (label * members);
  }
}
