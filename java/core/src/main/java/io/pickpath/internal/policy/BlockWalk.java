package io.pickpath.internal.policy;

import io.pickpath.internal.policy.WalkingPolicy.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What tells the policies apart: how they clear one block and reach its front cross aisle. */
final class BlockWalk {
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  private final Walker walker;
  private final Rule rule;

  BlockWalk(Walker walker, Rule rule) {
    this.walker = walker;
    this.rule = rule;
  }

  /** Clears sub-aisles, given from left to right, from the block's back or front cross aisle. */
  void clear(List<SubAisle> block, boolean atBack) {
    List<SubAisle> subAisles = fromNearerEnd(block);
    if (rule != Rule.MIDPOINT && rule != Rule.LARGEST_GAP) {
      inOnePass(subAisles, atBack);
    } else if (atBack) {
      fromBothEnds(subAisles);
    } else if (subAisles.size() == 1) {
      walker.returnTrip(subAisles.get(0), false, subAisles.get(0).size());
    } else {
      walker.traverse(subAisles.remove(0), false);
      fromBothEnds(subAisles);
    }
  }

  private List<SubAisle> fromNearerEnd(List<SubAisle> block) {
    List<SubAisle> subAisles = new ArrayList<>(block);
    if (walker.isNearerToLast(subAisles)) {
      Collections.reverse(subAisles);
    }
    return subAisles;
  }

  /** Along the back cross aisle, through the last sub-aisle, and back along the front one. */
  private void fromBothEnds(List<SubAisle> subAisles) {
    int last = subAisles.size() - 1;
    for (SubAisle subAisle : subAisles.subList(0, last)) {
      walker.returnTrip(subAisle, true, subAisle.size() - haltsForFront(subAisle));
    }
    walker.traverse(subAisles.get(last), true);
    for (int i = last - 1; i >= 0; i--) {
      walker.returnTrip(subAisles.get(i), false, haltsForFront(subAisles.get(i)));
    }
  }

  private int haltsForFront(SubAisle subAisle) {
    return rule == Rule.MIDPOINT ? subAisle.haltsBeforeMiddle() : subAisle.haltsBeforeLargestGap();
  }

  /** Visits each sub-aisle once, and either walks through it or turns back in it. */
  private void inOnePass(List<SubAisle> subAisles, boolean startsAtBack) {
    long[][] rest = rule == Rule.COMBINED ? shortestRests(subAisles) : new long[0][];
    boolean atBack = startsAtBack;
    for (int i = 0; i < subAisles.size(); i++) {
      SubAisle subAisle = subAisles.get(i);
      boolean through =
          switch (rule) {
            case S_SHAPE -> atBack || i < subAisles.size() - 1;
            case COMBINED ->
                afterTraversing(subAisle, atBack, rest[i + 1])
                    < afterTurning(subAisle, atBack, rest[i + 1]);
            default -> atBack;
          };
      if (through) {
        walker.traverse(subAisle, atBack);
        atBack = !atBack;
      } else {
        walker.returnTrip(subAisle, atBack, subAisle.size());
      }
    }
  }

  /** For each sub-aisle, the least walk inside it and those after it: from the front, the back. */
  private static long[][] shortestRests(List<SubAisle> subAisles) {
    long[][] rest = new long[subAisles.size() + 1][];
    rest[subAisles.size()] = new long[] {0, IMPOSSIBLE};
    for (int i = subAisles.size() - 1; i >= 0; i--) {
      SubAisle subAisle = subAisles.get(i);
      long[] next = rest[i + 1];
      rest[i] =
          new long[] {
            Math.min(afterTraversing(subAisle, false, next), afterTurning(subAisle, false, next)),
            Math.min(afterTraversing(subAisle, true, next), afterTurning(subAisle, true, next))
          };
    }
    return rest;
  }

  private static long afterTraversing(SubAisle subAisle, boolean atBack, long[] next) {
    return subAisle.length() + next[atBack ? 0 : 1];
  }

  private static long afterTurning(SubAisle subAisle, boolean atBack, long[] next) {
    return subAisle.returnTrip(atBack) + next[atBack ? 1 : 0];
  }
}
