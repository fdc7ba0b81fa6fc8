package io.pickpath.internal.sweep;

/**
 * The ways in which a route can serve one chain. It either walks through, or dips in from the tail
 * and the head and leaves one gap unwalked. Each end of an open route that lies in the chain turns
 * a stretch walked twice into one walked once, or the reverse.
 *
 * <p>Choices stand in groups of {@link #GROUP}, by the number of ends that they place.
 */
public final class Choice {
  /** The price of what cannot be done. Two of them add up without overflow. */
  public static final long NEVER = 1L << 61;

  public static final int GROUP_BITS = 3;
  public static final int GROUP = 1 << GROUP_BITS;

  /** The last position in each group, which is no choice and always costs {@link #NEVER}. */
  public static final int NONE = GROUP - 1;

  /** Dips, by which of the chain's two junctions are part of the route. */
  public static final int NEITHER = 0;

  public static final int TAIL = 1;
  public static final int HEAD = 2;
  public static final int BOTH = 3;

  /** Through the chain. */
  public static final int ONCE = 4;

  public static final int TWICE = 5;

  /** Dips with an end on the tail's side of the gap; the head is not part of the route, or is. */
  public static final int TAIL_END = 8;

  public static final int TAIL_END_BOTH = 9;
  public static final int HEAD_END = 10;
  public static final int HEAD_END_BOTH = 11;

  /** Through the chain and past one end: how often each stretch is walked, from the tail. */
  public static final int ONCE_TWICE = 12;

  public static final int TWICE_ONCE = 13;

  /** Dips with both ends on one side of the gap, or one on each. */
  public static final int TAIL_ENDS = 16;

  public static final int TAIL_ENDS_BOTH = 17;
  public static final int HEAD_ENDS = 18;
  public static final int HEAD_ENDS_BOTH = 19;
  public static final int END_ON_EACH_SIDE = 20;

  /** Through the chain and past both ends. */
  public static final int ONCE_TWICE_ONCE = 21;

  public static final int TWICE_ONCE_TWICE = 22;

  private static final int[] USED = {
    0, 1, 2, 3, 3, 3, 0, 0, 1, 3, 2, 3, 3, 3, 0, 0, 1, 3, 2, 3, 3, 3, 3
  };
  private static final int[] ODD = {
    0, 0, 0, 0, 3, 0, 0, 0, 1, 1, 2, 2, 1, 2, 0, 0, 0, 0, 0, 0, 3, 3, 0
  };

  private Choice() {}

  /** How many choices place so many ends. */
  public static int count(int ends) {
    return ends == 2 ? 7 : 6;
  }

  public static int ends(int choice) {
    return choice >> GROUP_BITS;
  }

  /** Which junctions are part of the route, as {@link #TAIL} and {@link #HEAD} bits. */
  public static int used(int choice) {
    return USED[choice];
  }

  /** At which junctions the chain is walked an odd number of times, as the same bits. */
  public static int odd(int choice) {
    return ODD[choice];
  }

  public static boolean walksThrough(int choice) {
    return (choice & NONE) >= count(ends(choice)) - 2;
  }
}
