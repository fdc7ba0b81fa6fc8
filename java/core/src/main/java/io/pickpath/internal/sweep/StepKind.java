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
record StepKind(
    int tailSlot, int headSlot, int opens, int closes, boolean isLoop, Traffic traffic) {
  /** Equal for equal kinds. A record's own hash code is slow to link in a cold JVM. */
  int code() {
    int way = traffic == Traffic.TWO_WAY ? 0 : traffic == Traffic.FORWARD ? 1 : 2;
    return way << 14 | tailSlot << 9 | headSlot << 5 | opens << 3 | closes << 1 | (isLoop ? 1 : 0);
  }

  /** Which of the chain's junctions a state has in the route, as {@link Choice#used}. */
  int used(Frontier frontier, long state) {
    int tail = frontier.isUsed(state, tailSlot) ? Choice.TAIL : 0;
    return tail | (frontier.isUsed(state, headSlot) ? Choice.HEAD : 0);
  }

  /**
   * Writes for each value of {@link #used} a bit for each choice of a group that agrees with it.
   */
  void findPossibleChoices(Choices choices, int group, int[] possible) {
    int decided = isLoop && opens != 0 ? 0 : Choice.BOTH & ~opens;
    for (int used = Choice.NEITHER; used <= Choice.BOTH; used++) {
      possible[used] = 0;
      for (int choice = 0; choice < choices.size(group); choice++) {
        int wanted = choices.get(group * Choices.GROUP + choice).used();
        possible[used] |= ((wanted ^ used) & decided) == 0 ? 1 << choice : 0;
      }
    }
  }

  /** The state after a possible choice for the chain, or {@link Frontier#NONE}. */
  long after(Frontier frontier, long before, Choice choice, boolean mayFinish) {
    int used = choice.used();
    if (before == Frontier.DONE) {
      return used == Choice.NEITHER ? before : Frontier.NONE;
    }
    // The two commonest cases come first, since a cold JVM is slow on all that follows.
    if (used == Choice.NEITHER || (opens + closes + choice.ends() == 0 && !choice.isTraversal())) {
      return before;
    }
    if ((closes & ~opens & Choice.TAIL) != 0
        && !isLoop
        && frontier.surplus(before, tailSlot) != choice.tailFlow()) {
      return Frontier.NONE;
    }
    // A junction that opens waits in one of the last two slots until the step is over.
    int newTail = frontier.slots() - 2;
    int newHead = newTail + 1;
    int tail = has(opens, Choice.TAIL) ? newTail : tailSlot;
    int head = isLoop ? tail : has(opens, Choice.HEAD) ? newHead : headSlot;
    long state = has(opens & used, Choice.TAIL) ? frontier.use(before, tail) : before;
    state = has(opens & used, Choice.HEAD) ? frontier.use(state, head) : state;
    state = frontier.after(state, tail, head, choice);
    state = has(closes, Choice.TAIL) ? frontier.close(state, tail, mayFinish) : state;
    state = has(closes, Choice.HEAD) ? frontier.close(state, head, mayFinish) : state;
    state = tail == newTail ? frontier.move(state, newTail, tailSlot) : state;
    return head == newHead ? frontier.move(state, newHead, headSlot) : state;
  }

  private static boolean has(int bits, int bit) {
    return (bits & bit) != 0;
  }
}
