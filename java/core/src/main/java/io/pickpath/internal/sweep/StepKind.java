package io.pickpath.internal.sweep;

/**
 * What one chain is to the frontier: the slots of its junctions, and which of them it opens or
 * closes. Steps of one kind from equal states share a table. A junction that opens may take the
 * slot of one that closes.
 *
 * @param opens the junctions whose first chain this is, as {@link Choice#TAIL} and {@link
 *     Choice#HEAD} bits
 * @param closes likewise those whose last chain it is
 * @param isLoop whether tail and head are one junction, which the tail's bits then speak for
 */
record StepKind(int tailSlot, int headSlot, int opens, int closes, boolean isLoop) {
  /** A junction that opens waits in one of the last two slots until the step is over. */
  private static final int NEW_TAIL = Frontier.SLOTS - 2;

  private static final int NEW_HEAD = Frontier.SLOTS - 1;

  /** Equal for equal kinds. A record's own hash code is slow to link in a cold JVM. */
  int code() {
    return tailSlot << 9 | headSlot << 5 | opens << 3 | closes << 1 | (isLoop ? 1 : 0);
  }

  /** The state after serving the chain in that way, or {@link Frontier#NONE}. */
  long after(long before, int choice, boolean mayFinish) {
    if (before == Frontier.DONE) {
      return choice == Choice.NEITHER ? before : Frontier.NONE;
    }
    int tail = has(opens, Choice.TAIL) ? NEW_TAIL : tailSlot;
    int head = isLoop ? tail : has(opens, Choice.HEAD) ? NEW_HEAD : headSlot;
    int used = Choice.used(choice);
    long state = has(opens & used, Choice.TAIL) ? Frontier.use(before, tail) : before;
    state = has(opens & used, Choice.HEAD) ? Frontier.use(state, head) : state;
    if (Frontier.isUsed(state, tail) != has(used, Choice.TAIL)
        || Frontier.isUsed(state, head) != has(used, Choice.HEAD)) {
      return Frontier.NONE;
    }
    state = Choice.walksThrough(choice) ? Frontier.join(state, tail, head) : state;
    state = has(Choice.odd(choice), Choice.TAIL) ? Frontier.flipParity(state, tail) : state;
    state = has(Choice.odd(choice), Choice.HEAD) ? Frontier.flipParity(state, head) : state;
    state = has(closes, Choice.TAIL) ? Frontier.close(state, tail, mayFinish) : state;
    state = has(closes, Choice.HEAD) ? Frontier.close(state, head, mayFinish) : state;
    return Frontier.move(Frontier.move(state, NEW_TAIL, tailSlot), NEW_HEAD, headSlot);
  }

  private static boolean has(int bits, int bit) {
    return (bits & bit) != 0;
  }
}
