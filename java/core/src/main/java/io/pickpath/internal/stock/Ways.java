package io.pickpath.internal.stock;

/**
 * How a walk can use a chain, the stretch between two junctions. It goes through once or twice, or
 * else dips in from either end. A dip is walked twice, or once if a free end of the route lies in
 * it; it may have no depth, and needs its junction to be on the route.
 */
final class Ways {
  static final int ONCE = 9;
  static final int TWICE = 10;
  static final int COUNT = 11;

  /** Sets of ways, as bits. */
  static final int THROUGH = 1 << ONCE | 1 << TWICE;

  static final int ALL = (1 << COUNT) - 1;
  static final int TAIL_DIPS = 0b111_111_000;
  static final int HEAD_DIPS = 0b110_110_110;

  private Ways() {}

  /** The way whose dips are walked so many times: 0 where there is none, else 1 or 2. */
  static int dips(int fromTail, int fromHead) {
    return 3 * fromTail + fromHead;
  }

  static int fromTail(int way) {
    return way / 3;
  }

  static int fromHead(int way) {
    return way % 3;
  }

  /** The ways whose dip from the tail is walked so many times. */
  static int withTail(int times) {
    return 0b111 << (3 * times);
  }

  static int withHead(int times) {
    return 0b001_001_001 << times;
  }
}
